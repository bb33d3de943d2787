namespace DesignAsCode.Runtime;

/// <summary>How the switch, the inductor and the rectifier are connected.</summary>
public enum Topology
{
    /// <summary>Steps down.</summary>
    Buck,

    /// <summary>Steps up.</summary>
    Boost,

    /// <summary>The inverting buck-boost. Its output is given and reported as a magnitude.</summary>
    BuckBoost,

    /// <summary>
    /// A buck-boost through an ideal transformer. Inductance, resistances and phase currents are referred to the primary.
    /// </summary>
    Flyback,
}

/// <summary>
/// Where the inductor is connected in one state of the switch. It sees Input * vin - Output * vout, and by
/// the balance of power its current i draws Input * i from the supply and feeds Output * i to the output.
/// </summary>
internal readonly record struct Connection(double Input, double Output);

/// <summary>
/// All that is known of a topology. The operating point, both simulators and the small-signal model follow from it.
/// </summary>
internal readonly record struct SwitchedCircuit(Connection On, Connection Off)
{
    public static SwitchedCircuit Of(Topology topology, double turnsRatio) => topology switch
    {
        Topology.Buck => new(On: new(Input: 1, Output: 1), Off: new(Input: 0, Output: 1)),
        Topology.Boost => new(On: new(Input: 1, Output: 0), Off: new(Input: 1, Output: 1)),
        Topology.BuckBoost => new(On: new(Input: 1, Output: 0), Off: new(Input: 0, Output: 1)),
        Topology.Flyback => new(On: new(Input: 1, Output: 0), Off: new(Input: 0, Output: turnsRatio)),
        _ => throw new ArgumentException($"There is no topology {topology}."),
    };
}
