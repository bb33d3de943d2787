namespace DesignAsCode.Runtime;

/// <summary>An analogue-to-digital converter, in volts of the converter's output. It rounds to the nearest step.</summary>
/// <param name="Step">One count.</param>
/// <param name="Min">The lowest reading; null for no limit.</param>
/// <param name="Max">The highest reading; null for no limit.</param>
public sealed record Adc(Volts Step, Volts? Min = null, Volts? Max = null);

/// <summary>Gaussian noise on the measurement: white, or shaped by a stable and proper transfer function.</summary>
/// <param name="Rms">Of the samples, after shaping. So the gain of the shape does not matter.</param>
/// <param name="Seed">The same seed gives the same noise.</param>
public sealed record SensorNoise(Volts Rms, long Seed = 1)
{
    /// <summary>Noise with a shape, given in falling powers of s.</summary>
    public SensorNoise(Volts rms, long seed, IReadOnlyList<double> numerator, IReadOnlyList<double> denominator)
        : this(rms, seed) => (Numerator, Denominator) = (numerator, denominator);

    /// <summary>Of the shape, in falling powers of s.</summary>
    public IReadOnlyList<double> Numerator { get; init => field = new ValueList<double>(value); } = new ValueList<double>([1]);

    /// <summary>Of the shape, in falling powers of s.</summary>
    public IReadOnlyList<double> Denominator { get; init => field = new ValueList<double>(value); } = new ValueList<double>([1]);
}
