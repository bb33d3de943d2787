using DesignAsCode.Compiler.Models;
using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>One simulation.</summary>
/// <param name="Place">Which corner, for a message; empty if there is only one.</param>
internal sealed record CornerRun(Declared.Corner Corner, string Place, ScenarioResult Result);

/// <summary>What one event did at one corner.</summary>
/// <param name="Index">Of the event in its scenario.</param>
internal sealed record EventResponse(ScenarioPlan Plan, int Index, CornerRun Run)
{
    public Declared.ScenarioEvent Event => Plan.Source.Events[Index];

    public EventMetrics Metrics => Run.Result.Events[Index];

    public string Where => $"after the event at {Engineering.Format(Event.Time, "s")} ({Event.Label}){Run.Place}";

    /// <summary>For how long it is measured.</summary>
    public double Window => (Plan.Source.Events.ElementAtOrDefault(Index + 1)?.Time ?? Plan.Source.Duration.Value) - Event.Time;

    public double ReferenceBefore => Index > 0 ? Run.Result.Events[Index - 1].Reference.Value
        : Plan.Source.Start == Declared.ScenarioStart.Off ? 0
        : Run.Corner.Circuit.Vout;

    /// <summary>
    /// Whether the output has not even come nine tenths of the way to a new reference, so that any overshoot is yet to come.
    /// </summary>
    public bool FallsShort => Metrics is { Overshoot.Percent: 0, SettlingTime: null }
        && Math.Abs(Metrics.Final.Value - Metrics.Reference.Value) > 0.1 * Math.Abs(Metrics.Reference.Value - ReferenceBefore);

    public Converter CircuitBefore => CircuitAfter(Index);

    /// <summary>The circuit as the event leaves it, regulated at the reference. Null if it cannot get there.</summary>
    public (Converter Converter, OperatingPoint Point)? Destination()
    {
        var converter = CircuitAfter(Index + 1) with { OutputVoltage = Metrics.Reference };
        return Metrics.Reference.Value > 0 && OperatingPoint.Of(converter) is { Reach: Reach.Reached } point
            ? (converter, point)
            : null;
    }

    private Converter CircuitAfter(int events) => Plan.Source.Events.Take(events)
        .SelectMany(happening => happening.Changes)
        .Aggregate(Run.Corner.Circuit, (earlier, change) => earlier.With(change.Setting))
        .ToRuntime();
}
