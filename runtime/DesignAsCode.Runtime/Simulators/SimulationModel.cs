namespace DesignAsCode.Runtime;

/// <summary>How closely the circuit is followed.</summary>
public enum SimulationModel
{
    /// <summary>Every edge of every switch and diode, with the ripple.</summary>
    Switching,

    /// <summary>Means over a switching period, in continuous and discontinuous conduction.</summary>
    Averaged,
}

/// <summary>The state in which a simulation begins.</summary>
public enum StartFrom
{
    /// <summary>Running, in the periodic steady state.</summary>
    Steady,

    /// <summary>At rest with the supply on and zero duty. A boost then passes its input to its output.</summary>
    Off,
}

/// <summary>When a new duty takes effect. Each phase's pulse is centred in its own period, which begins at counter zero.</summary>
public enum PwmUpdate
{
    /// <summary>At once, in every phase.</summary>
    Immediate,

    /// <summary>Each phase latches the newest duty at its own counter zero, as a shadowed ePWM compare register does.</summary>
    AtCounterZero,
}
