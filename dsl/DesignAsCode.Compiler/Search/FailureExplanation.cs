using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Search;

/// <summary>Says why a synthesis fell short: physics forbids it, requirements conflict, or the search gave up.</summary>
internal static class FailureExplanation
{
    public static Diagnostic OfNoController(ControllerSetup setup, SynthesisResult synthesis) => synthesis.Status == SynthesisStatus.Unbounded
        ? SetupDiagnostics.Unbounded(setup.Name, setup.Source.Location)
        : PhysicalLimits.Explaining(setup) ?? SearchDiagnostics.NoStart(setup);

    public static Diagnostic Of(ControllerSetup setup, SynthesisResult synthesis, Candidate nearest)
    {
        if (PhysicalLimits.Explaining(setup) is { } forbidden)
        {
            return forbidden;
        }

        var involved = setup.Demands.Zip(nearest.Result.Checks)
            .Where((pair, index) => !pair.Second.IsPreference && (!pair.Second.Holds || synthesis.Conflicting.Contains(index)))
            .ToList();
        return synthesis.Status == SynthesisStatus.Conflict && nearest.Result.IsStable && involved.Count > 0
            ? SearchDiagnostics.Conflict(setup, involved, PhysicalLimits.Hint(setup))
            : SearchDiagnostics.GaveUp(setup, synthesis.Rounds.Count);
    }
}
