namespace DesignAsCode.Control.Loops;

/// <summary>How a loop is clocked.</summary>
/// <param name="SampleRate">In Hz; null for a continuous loop.</param>
/// <param name="Delay">The total delay in seconds. In a sampled loop the hold's half sample is part of it.</param>
public sealed record LoopTiming(double? SampleRate, double Delay)
{
    public static LoopTiming Continuous { get; } = new(null, 0);

    /// <summary>In rad/s; infinite for a continuous loop.</summary>
    public double Nyquist => Math.PI * (SampleRate ?? double.PositiveInfinity);

    /// <summary>A hold and one sample of computation.</summary>
    public static LoopTiming Sampled(double sampleRate) => new(sampleRate, 1.5 / sampleRate);

    /// <summary>
    /// The frequency at which a continuous design responds as its Tustin image does at <paramref name="omega"/>.
    /// </summary>
    public double Warp(double omega) =>
        SampleRate is { } rate ? 2 * rate * Math.Tan(Math.Min(omega / (2 * rate), Math.PI / 2)) : omega;

    public double Unwarp(double warped) => SampleRate is { } rate ? 2 * rate * Math.Atan(warped / (2 * rate)) : warped;
}
