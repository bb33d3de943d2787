namespace DesignAsCode.Language.Designs;

public enum Topology
{
    Buck,
    Boost,
    BuckBoost,
    Flyback,
}

public enum Rectifier
{
    Diode,
    Synchronous,
}

public enum LoadKind
{
    Resistance,
    Current,
    Power,
}

/// <summary>A load in ohm, amps or watts, as its kind says.</summary>
public readonly record struct Load(LoadKind Kind, double Value);

/// <summary>A converter's values at one operating point. Per-phase lists have one entry for each phase.</summary>
public sealed record Circuit
{
    public required Topology Topology { get; init; }

    public int Phases { get; init; } = 1;

    public Rectifier Rectifier { get; init; }

    public double Vin { get; init; }

    /// <summary>A magnitude, also for the inverting buck-boost.</summary>
    public double Vout { get; init; }

    public Load Load { get; init; }

    /// <summary>For a flyback, the magnetising inductance seen from the primary.</summary>
    public IReadOnlyList<double> Inductance { get; init; } = [];

    public IReadOnlyList<double> InductorResistance { get; init; } = [];

    public IReadOnlyList<double> SwitchResistance { get; init; } = [];

    public double Capacitance { get; init; }

    public double CapacitorEsr { get; init; }

    /// <summary>In Hz, of each phase.</summary>
    public double SwitchingFrequency { get; init; }

    public double DiodeDrop { get; init; }

    /// <summary>Primary turns over secondary turns; 1 unless this is a flyback.</summary>
    public double TurnsRatio { get; init; } = 1;

    /// <summary>
    /// This circuit with one value changed. The reference and the duty are no part of a circuit, and change nothing.
    /// </summary>
    public Circuit With(Setting setting) => setting.Parameter switch
    {
        Parameter.Vin => this with { Vin = setting.Value },
        Parameter.Vout => this with { Vout = setting.Value },
        Parameter.Load => this with { Load = new Load(setting.LoadKind, setting.Value) },
        Parameter.Inductance => this with { Inductance = EachPhase(setting) },
        Parameter.InductorResistance => this with { InductorResistance = EachPhase(setting) },
        Parameter.SwitchResistance => this with { SwitchResistance = EachPhase(setting) },
        Parameter.Capacitance => this with { Capacitance = setting.Value },
        Parameter.CapacitorEsr => this with { CapacitorEsr = setting.Value },
        Parameter.SwitchingFrequency => this with { SwitchingFrequency = setting.Value },
        Parameter.DiodeDrop => this with { DiodeDrop = setting.Value },
        Parameter.TurnsRatio => this with { TurnsRatio = setting.Value },
        _ => this,
    };

    internal IReadOnlyList<double> ValuesOf(Parameter parameter) => parameter switch
    {
        Parameter.Vin => new[] { Vin },
        Parameter.Vout => new[] { Vout },
        Parameter.Load => new[] { Load.Value },
        Parameter.Inductance => Inductance,
        Parameter.InductorResistance => InductorResistance,
        Parameter.SwitchResistance => SwitchResistance,
        Parameter.Capacitance => new[] { Capacitance },
        Parameter.CapacitorEsr => new[] { CapacitorEsr },
        Parameter.SwitchingFrequency => new[] { SwitchingFrequency },
        Parameter.DiodeDrop => new[] { DiodeDrop },
        Parameter.TurnsRatio => new[] { TurnsRatio },
        _ => throw new ArgumentOutOfRangeException(nameof(parameter)),
    };

    /// <summary>Whether the setting would change nothing, rounding aside.</summary>
    internal bool Has(Setting setting)
    {
        var values = ValuesOf(setting.Parameter);
        for (var i = 0; i < values.Count; i++)
        {
            if (Math.Abs(values[i] - setting.Values[Math.Min(i, setting.Values.Count - 1)]) > 1e-12 * Math.Abs(values[i]))
            {
                return false;
            }
        }

        return setting.Parameter != Parameter.Load || setting.LoadKind == Load.Kind;
    }

    private double[] EachPhase(Setting setting)
    {
        var values = new double[Phases];
        for (var i = 0; i < Phases; i++)
        {
            values[i] = setting.Values[Math.Min(i, setting.Values.Count - 1)];
        }

        return values;
    }
}
