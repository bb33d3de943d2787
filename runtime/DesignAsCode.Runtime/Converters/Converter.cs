using System.Diagnostics.CodeAnalysis;

namespace DesignAsCode.Runtime;

/// <summary>What carries the inductor's current while the switch is off.</summary>
public enum Rectifier
{
    /// <summary>It has a forward drop and blocks reverse current, so conduction is discontinuous at light load.</summary>
    Diode,

    /// <summary>A second switch, with the resistance of the first and no dead time. The current may reverse.</summary>
    Synchronous,
}

/// <summary>One of a converter's interleaved legs.</summary>
/// <param name="Inductance">For a flyback, the magnetising inductance.</param>
/// <param name="InductorResistance">In series with the inductor at all times.</param>
/// <param name="SwitchResistance">Of a switch that is on.</param>
public sealed record Phase(Henries Inductance, Ohms InductorResistance = default, Ohms SwitchResistance = default);

/// <summary>A power stage. It is immutable: make a variant with <c>with</c>.</summary>
public sealed record Converter
{
    /// <summary>The most phases that a converter can have.</summary>
    public const int MaxPhases = 6;

    /// <summary>For an object initializer.</summary>
    public Converter()
    {
    }

    /// <summary>For versions of C# that have no <c>init</c>. Each argument sets the property of its name.</summary>
    [SetsRequiredMembers]
    public Converter(
        Topology topology,
        IReadOnlyList<Phase> phases,
        Volts inputVoltage,
        Volts outputVoltage,
        Load load,
        Farads capacitance,
        Hertz switchingFrequency,
        Ohms capacitorEsr = default,
        Rectifier rectifier = default,
        Volts diodeDrop = default,
        double turnsRatio = 1)
    {
        (Topology, Phases, InputVoltage, OutputVoltage, Load) = (topology, phases, inputVoltage, outputVoltage, load);
        (Capacitance, SwitchingFrequency, CapacitorEsr) = (capacitance, switchingFrequency, capacitorEsr);
        (Rectifier, DiodeDrop, TurnsRatio) = (rectifier, diodeDrop, turnsRatio);
    }

    /// <summary>The circuit of each phase.</summary>
    public required Topology Topology { get; init; }

    /// <summary>From 1 to <see cref="MaxPhases"/>. Phase k of N lags the first by k/N of a period.</summary>
    public required IReadOnlyList<Phase> Phases { get; init => field = new ValueList<Phase>(value); }

    /// <summary>The supply.</summary>
    public required Volts InputVoltage { get; init; }

    /// <summary>The output that is wanted. It fixes the operating point, and is a scenario's first reference.</summary>
    public required Volts OutputVoltage { get; init; }

    /// <summary>What the output feeds.</summary>
    public required Load Load { get; init; }

    /// <summary>Of the output capacitor.</summary>
    public required Farads Capacitance { get; init; }

    /// <summary>The output capacitor's series resistance.</summary>
    public Ohms CapacitorEsr { get; init; }

    /// <summary>Of each phase.</summary>
    public required Hertz SwitchingFrequency { get; init; }

    /// <summary>A diode unless set.</summary>
    public Rectifier Rectifier { get; init; }

    /// <summary>The diode's forward drop. A synchronous rectifier has none.</summary>
    public Volts DiodeDrop { get; init; }

    /// <summary>Primary turns over secondary turns. Only a flyback uses it.</summary>
    public double TurnsRatio { get; init; } = 1;
}
