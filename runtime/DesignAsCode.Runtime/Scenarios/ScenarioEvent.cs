namespace DesignAsCode.Runtime;

/// <summary>Changes that begin together, and are measured together up to the next event.</summary>
public sealed record ScenarioEvent
{
    /// <summary>Makes an event. The steps of one at 0 s set the starting conditions.</summary>
    public ScenarioEvent(Seconds time, params IEnumerable<Change> changes) =>
        (Time, Changes) = (time, new ValueList<Change>(changes));

    /// <summary>From the start of the scenario.</summary>
    public Seconds Time { get; }

    /// <summary>What it sets.</summary>
    public IReadOnlyList<Change> Changes { get; }
}
