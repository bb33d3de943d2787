using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>How one event fares against a requirement, at its worst corner.</summary>
/// <param name="Ratio">Achieved over allowed, so more than 1 is a miss.</param>
internal sealed record TimeReading(Declared.Requirement Requirement, EventResponse Response, double Ratio);

/// <summary>A scenario as it was run and judged for one controller.</summary>
/// <param name="Result">Null if it could not be simulated.</param>
internal sealed record ScenarioOutcome(
    ScenarioPlan Plan, ScenarioResult? Result, IReadOnlyList<TimeReading> Readings, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Whether it fails in a way that a gentler loop may cure.</summary>
    public bool IsTooWild =>
        Diagnostics.Any(d => d.Kind == ScenarioDiagnostics.LimitCycle || d.Kind == ScenarioDiagnostics.TripFires);
}
