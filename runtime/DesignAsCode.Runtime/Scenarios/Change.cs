namespace DesignAsCode.Runtime;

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
