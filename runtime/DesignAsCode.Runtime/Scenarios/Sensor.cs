namespace DesignAsCode.Runtime;

/// <summary>An analogue-to-digital converter, in volts of the converter's output. It rounds to the nearest step.</summary>
/// <param name="Step">One count.</param>
/// <param name="Min">The lowest reading; null for no limit.</param>
/// <param name="Max">The highest reading; null for no limit.</param>
public sealed record Adc(Volts Step, Volts? Min = null, Volts? Max = null);

/// <summary>Gaussian noise on the measurement: white, or shaped by a stable and proper transfer function.</summary>
public sealed record SensorNoise
{
    /// <summary>Each argument sets the property of its name. With no coefficients the noise is white.</summary>
    public SensorNoise(
        Volts rms, long seed = 1, IReadOnlyList<double>? numerator = null, IReadOnlyList<double>? denominator = null) =>
        (Rms, Seed, Numerator, Denominator) = (rms, seed, numerator ?? [1], denominator ?? [1]);

    /// <summary>Of the samples, after shaping. So the gain of the shape does not matter.</summary>
    public Volts Rms { get; init; }

    /// <summary>The same seed gives the same noise.</summary>
    public long Seed { get; init; }

    /// <summary>Of the shape, in falling powers of s.</summary>
    public IReadOnlyList<double> Numerator { get; init => field = new ValueList<double>(value); }

    /// <summary>Of the shape, in falling powers of s.</summary>
    public IReadOnlyList<double> Denominator { get; init => field = new ValueList<double>(value); }
}
