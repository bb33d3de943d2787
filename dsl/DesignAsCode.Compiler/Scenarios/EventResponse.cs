using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>One simulation.</summary>
/// <param name="Place">Which corner, for a message; empty if there is only one.</param>
internal sealed record CornerRun(Declared.Corner Corner, string Place, ScenarioResult Result);

/// <summary>What one event did at one corner.</summary>
internal sealed record EventResponse(Declared.ScenarioEvent Event, CornerRun Run, EventMetrics Metrics)
{
    public string Where => $"after the event at {Engineering.Format(Event.Time, "s")} ({Event.Label}){Run.Place}";
}
