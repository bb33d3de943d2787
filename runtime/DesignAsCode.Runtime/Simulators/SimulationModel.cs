namespace DesignAsCode.Runtime;

/// <summary>How closely the circuit is followed.</summary>
public enum SimulationModel
{
    /// <summary>Every edge of every switch and diode, with the ripple.</summary>
    Switching,

    /// <summary>Means over a switching period, in continuous and discontinuous conduction.</summary>
    Averaged,
}
