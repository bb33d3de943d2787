namespace DesignAsCode.Runtime;

/// <summary>A value that an event can set.</summary>
public enum Setting
{
    /// <summary>What the controller is asked for, in volts. Closed loop only.</summary>
    Reference,

    /// <summary>From 0 to 1. Open loop only.</summary>
    Duty,

    /// <summary>In volts.</summary>
    InputVoltage,

    /// <summary>Makes the load a resistor of so many ohms.</summary>
    LoadResistance,

    /// <summary>Makes the load a sink of so many amperes.</summary>
    LoadCurrent,

    /// <summary>Makes the load draw so many watts.</summary>
    LoadPower,

    /// <summary>In henries, for one phase or for all.</summary>
    Inductance,

    /// <summary>In ohms, for one phase or for all.</summary>
    InductorResistance,

    /// <summary>In ohms, for one phase or for all.</summary>
    SwitchResistance,

    /// <summary>In farads.</summary>
    Capacitance,

    /// <summary>In ohms.</summary>
    CapacitorEsr,

    /// <summary>In hertz.</summary>
    SwitchingFrequency,

    /// <summary>In volts.</summary>
    DiodeDrop,

    /// <summary>Primary turns over secondary turns.</summary>
    TurnsRatio,
}

/// <summary>A new value for one setting. Inductor currents and the capacitor's voltage carry over it.</summary>
/// <param name="Setting">What changes.</param>
/// <param name="Value">In the setting's SI unit.</param>
/// <param name="Ramp">How long the value takes to get there, in a straight line. Zero is a step.</param>
/// <param name="Phase">For a value that each phase has: which one, counted from 0, or null for all.</param>
public sealed record Change(Setting Setting, double Value, Seconds Ramp = default, int? Phase = null)
{
    internal bool IsPerPhase => Setting is Setting.Inductance or Setting.InductorResistance or Setting.SwitchResistance;

    /// <summary>A new reference.</summary>
    public static Change Reference(Volts reference) => new(Setting.Reference, reference.Value);

    /// <summary>A new open-loop duty.</summary>
    public static Change Duty(Duty duty) => new(Setting.Duty, duty.Value);

    /// <summary>A new supply voltage.</summary>
    public static Change InputVoltage(Volts input) => new(Setting.InputVoltage, input.Value);

    /// <summary>A new load, of any kind.</summary>
    public static Change Load(Load load) => new(load.Setting, load.Value);

    /// <summary>The same change as a ramp.</summary>
    public Change Over(Seconds ramp) => this with { Ramp = ramp };
}

/// <summary>Changes that begin together, and are measured together up to the next event.</summary>
public sealed record ScenarioEvent
{
    /// <summary>Makes an event. The steps of one at 0 s set the starting conditions.</summary>
    public ScenarioEvent(Seconds time, params IEnumerable<Change> changes) => (Time, Changes) = (time, new ValueList<Change>(changes));

    /// <summary>From the start of the scenario.</summary>
    public Seconds Time { get; }

    /// <summary>What it sets.</summary>
    public IReadOnlyList<Change> Changes { get; }
}
