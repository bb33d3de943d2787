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
