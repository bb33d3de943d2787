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
