using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Search;

/// <summary>Why a synthesis fell short. The method is local, so only physics may say that no controller exists.</summary>
internal static class SearchDiagnostics
{
    public static readonly DiagnosticKind PhysicsForbids = new("CTL3101", Severity.Error, "Physics forbids a requirement",
        "The crossover lies beyond a right-half-plane zero, the delay, or half the sample or switching rate; or a peak is limited to less than "
        + "feedback allows. The message gives the limit. No structure or tuning will help: change the requirement or the power stage.");

    public static readonly DiagnosticKind RequirementsConflict = new("CTL3102", Severity.Error, "Requirements conflict",
        "The synthesis converged to a controller at which none of the named requirements can improve without another getting worse. "
        + "The message gives the values reached. The method is local, so this does not prove that no controller exists.");

    public static readonly DiagnosticKind SearchGaveUp = new("CTL3103", Severity.Error, "The search gave up",
        "The synthesis ran out of rounds, precision or retries before it met every requirement. A controller that meets them may still exist.");

    public static readonly DiagnosticKind NoStabilisingStart = new("CTL3104", Severity.Error, "No stabilising start was found",
        "The synthesis needs one controller that is stable at every corner to start from, and found none of this structure. One may still exist. "
        + "The usual causes are an unstable plant with too much delay, and plants whose gains differ in sign.");

    public static Diagnostic Forbidden(Demand demand, string reason, string advice) =>
        PhysicsForbids.At(demand.Source.Location, $"Physics forbids {demand.Text}: {reason}.", advice);

    public static Diagnostic Conflict(ControllerSetup setup, IReadOnlyList<(Demand Demand, Check Check)> involved, string? hint)
    {
        var reached = involved.Select(pair => pair.Check.Achieved is { } value
            ? $"{pair.Demand.Text} reached {VerdictDiagnostics.Distinguished(value, pair.Check)}"
            : $"{pair.Demand.Text} reached no figure");
        var what = involved.Count > 1
            ? $"These requirements of {setup.Name} conflict"
            : $"A requirement of {setup.Name} conflicts with its plant and its {setup.Source.Kind} structure";
        return RequirementsConflict.At(
            setup.Source.Location,
            $"{what}: {string.Join("; ", reached)}.",
            $"{hint} Relax {(involved.Count > 1 ? "one of them" : "it")}, narrow the corners, or try a higher order.".TrimStart());
    }

    public static Diagnostic GaveUp(ControllerSetup setup, int rounds) => SearchGaveUp.At(setup.Source.Location,
        $"The search for {setup.Name} gave up after {rounds} rounds; a controller that meets its requirements may still exist.",
        "Relax the requirement that is missed by most, or try another structure.");

    public static Diagnostic TimeNotReached(ControllerSetup setup, int retries) => SearchGaveUp.At(setup.Source.Location,
        $"The search for {setup.Name} gave up on its time requirements after tightening its bounds {retries} times; a controller that meets them may still exist.",
        "Relax them or the margins, add an observer, or add output capacitance.");

    public static Diagnostic NoStart(ControllerSetup setup) => NoStabilisingStart.At(setup.Source.Location,
        $"No {setup.Source.Kind} controller that stabilises every corner of {setup.Name} was found to start from; one may still exist.",
        "Try type3 or a higher order, less delay, or fewer corners to find the one that resists.");
}
