namespace DesignAsCode.Runtime;

/// <summary>The output, reference, duty and currents of a run, on one time axis. Thinning keeps the extremes of each.</summary>
public sealed class Waveforms
{
    internal Waveforms()
    {
    }

    /// <summary>In seconds, never falling.</summary>
    public IReadOnlyList<double> Time { get; internal init; } = [];

    /// <summary>In volts, with its ripple.</summary>
    public IReadOnlyList<double> Output { get; internal init; } = [];

    /// <summary>In volts; null in open loop.</summary>
    public IReadOnlyList<double>? Reference { get; internal init; }

    /// <summary>As the first phase applies it.</summary>
    public IReadOnlyList<double> Duty { get; internal init; } = [];

    /// <summary>In amperes, one list for each phase.</summary>
    public IReadOnlyList<IReadOnlyList<double>> PhaseCurrents { get; internal init; } = [];
}
