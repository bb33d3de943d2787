namespace DesignAsCode.Runtime;

/// <summary>How a run ended. Anything but <see cref="Completed"/> is a failure.</summary>
public enum Outcome
{
    /// <summary>It ran to the end.</summary>
    Completed,

    /// <summary>There is no steady state to start from: the circuit, or the controller's clamp, does not allow it.</summary>
    Unreachable,

    /// <summary>The output or the duty left all bounds.</summary>
    Diverged,

    /// <summary>It would take more than <see cref="Scenario.MaxSteps"/> steps.</summary>
    TooLong,
}

/// <summary>What a run of a scenario showed.</summary>
public sealed record ScenarioResult
{
    internal ScenarioResult()
    {
    }

    /// <summary>How it ended.</summary>
    public Outcome Outcome { get; internal init; }

    /// <summary>Why it did not complete, as a sentence; null if it did.</summary>
    public string? Failure { get; internal init; }

    /// <summary>
    /// One for each event. There is also one at 0 s for a start from off, and for a scenario with no events.
    /// Those that a failed run did not finish have infinite figures, so that no upper limit passes.
    /// </summary>
    public IReadOnlyList<EventMetrics> Events { get; internal init; } = [];

    /// <summary>Null unless asked for. After a failure they go as far as the run did.</summary>
    public Waveforms? Waveforms { get; internal init; }
}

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
