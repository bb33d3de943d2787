namespace DesignAsCode.Runtime;

/// <summary>Whether the inductor currents rest at zero for a part of each period.</summary>
public enum Conduction
{
    /// <summary>None does.</summary>
    Continuous,

    /// <summary>All do.</summary>
    Discontinuous,

    /// <summary>Those of some phases do.</summary>
    Mixed,
}

/// <summary>Whether a circuit can give the output that is asked of it.</summary>
public enum Reach
{
    /// <summary>It can.</summary>
    Reached,

    /// <summary>No duty gives so much.</summary>
    TooHigh,

    /// <summary>Even zero duty gives more.</summary>
    TooLow,
}

/// <summary>The steady state of a converter, averaged over a switching period.</summary>
public sealed record OperatingPoint
{
    internal OperatingPoint()
    {
    }

    /// <summary>Unless <see cref="Reach.Reached"/>, this point is the most, or the least, that the circuit can do.</summary>
    public Reach Reach { get; internal init; }

    /// <summary>The same for every phase. Where two duties give the output, it is the lower, efficient one.</summary>
    public Duty Duty { get; internal init; }

    /// <summary>The output voltage.</summary>
    public Volts Output { get; internal init; }

    /// <summary>The conduction mode.</summary>
    public Conduction Conduction { get; internal init; }

    /// <summary>The mean current of each inductor.</summary>
    public IReadOnlyList<Amps> PhaseCurrents { get; internal init; } = [];

    /// <summary>Finds the point at which a converter gives its <see cref="Converter.OutputVoltage"/>.</summary>
    /// <exception cref="ArgumentException">A component value is not physical.</exception>
    public static OperatingPoint Of(Converter converter)
    {
        var circuit = new Circuit(converter);
        var found = Equilibrium.AtOutput(circuit, converter.OutputVoltage.Value);
        var resting = 0;
        var currents = new Amps[circuit.Phases];
        for (var k = 0; k < currents.Length; k++)
        {
            currents[k] = new(found.Currents[k]);
            resting += found.Regions[k] == Region.Continuous ? 0 : 1;
        }

        return new()
        {
            Reach = found.Reach,
            Duty = new(found.Duty),
            Output = new(found.Output),
            Conduction =
                resting == 0 ? Conduction.Continuous : resting == currents.Length ? Conduction.Discontinuous : Conduction.Mixed,
            PhaseCurrents = new ValueList<Amps>(currents),
        };
    }
}
