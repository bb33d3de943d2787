namespace DesignAsCode.Language.Designs;

/// <summary>The numbers that a corner or an event can change.</summary>
public enum Parameter
{
    Vin,
    Vout,
    Load,
    Inductance,
    InductorResistance,
    SwitchResistance,
    Capacitance,
    CapacitorEsr,
    SwitchingFrequency,
    DiodeDrop,
    TurnsRatio,

    /// <summary>In events only.</summary>
    Reference,

    /// <summary>In events only.</summary>
    Duty,
}

/// <summary>A new value for a parameter.</summary>
/// <param name="Values">One value; for a per-phase parameter, either one for all phases or one for each.</param>
/// <param name="Text">For labels: "vin = 46 V".</param>
/// <param name="LoadKind">Matters for <see cref="Parameter.Load"/> alone.</param>
public sealed record Setting(
    Parameter Parameter, IReadOnlyList<double> Values, string Text, LoadKind LoadKind = LoadKind.Resistance)
{
    public double Value => Values[0];
}
