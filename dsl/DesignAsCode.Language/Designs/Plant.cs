namespace DesignAsCode.Language.Designs;

/// <summary>What a controller can be for: a <see cref="Converter"/> or a <see cref="Plant"/>.</summary>
public abstract class Controllable : Declaration;

/// <summary>A <see cref="FormulaPlant"/> or an <see cref="ArmaxPlant"/>.</summary>
public abstract class Plant : Controllable;

/// <summary>A plant written as formulas or read from sweeps. No loop signal occurs in them.</summary>
public sealed class FormulaPlant : Plant
{
    public required Expression G { get; init; }

    public Expression? Gv { get; init; }

    public Expression? Gi { get; init; }

    /// <summary>How many right-half-plane poles a swept G is taken to have.</summary>
    public Located<int>? UnstablePoles { get; init; }

    /// <summary>
    /// The one converter with several corners whose responses the formulas use, directly or through other plants.
    /// The plant has the same corners: at each, that converter's members are read at that corner.
    /// </summary>
    public Converter? VariesWith { get; init; }
}

/// <summary>A plant to identify. It has either a <see cref="Source"/> or a <see cref="Record"/>.</summary>
public sealed class ArmaxPlant : Plant
{
    /// <summary>The converter on whose switching model, at its nominal point, the PRBS is run.</summary>
    public Converter? Source { get; init; }

    public DataFile? Record { get; init; }

    public Located<int>? Order { get; init; }

    public Located<int>? Samples { get; init; }

    public int? Seed { get; init; }

    /// <summary>Sensor noise, in volts rms.</summary>
    public Located<double>? Noise { get; init; }

    /// <summary>In Hz.</summary>
    public Located<double>? SampleRate { get; init; }

    /// <summary>Of the PRBS, as a fraction.</summary>
    public Located<double>? Amplitude { get; init; }
}
