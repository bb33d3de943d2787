using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Search;

/// <summary>Why a synthesis fell short. The method is local, so only physics may say that no controller exists.</summary>
internal static class SearchDiagnostics
{
    public static readonly DiagnosticKind PhysicsForbids = new("CTL3101", Severity.Error, "Physics forbids a requirement",
        "The crossover lies beyond a right-half-plane zero, the delay, or half the sample or switching rate; or a peak is "
        + "limited to less than feedback allows. The message gives the limit. No structure or tuning will help: change the "
        + "requirement or the power stage.");

    public static readonly DiagnosticKind RequirementsConflict = new("CTL3102", Severity.Error, "Requirements conflict",
        "The synthesis converged to a controller at which none of the named requirements can improve without another getting "
        + "worse. The message gives the values reached, and limits that were met with the others held. The method is local, so "
        + "this does not prove that no controller exists.");

    public static readonly DiagnosticKind SearchGaveUp = new("CTL3103", Severity.Error, "The search gave up",
        "The synthesis ran out of rounds, precision or retries before it met every requirement. "
        + "A controller that meets them may still exist.");

    public static readonly DiagnosticKind NoStabilisingStart = new("CTL3104", Severity.Error, "No stabilising start was found",
        "The synthesis needs one controller that is stable at every corner to start from, and found none of this "
        + "structure. One may still exist. The usual causes are an unstable plant with too much delay, and plants "
        + "whose gains differ in sign.");

    public static Diagnostic Forbidden(Demand demand, string reason, string advice) =>
        PhysicsForbids.At(demand.Source.Location, $"Physics forbids {demand.Text}: {reason}.", advice);

    /// <param name="involved">Indices into the set-up's demands and into <paramref name="reached"/>.</param>
    public static Diagnostic Conflict(
        ControllerSetup setup, List<int> involved, IReadOnlyList<Check> reached, List<Relaxation> ways)
    {
        var values = involved
            .OrderBy(k => reached[k].Holds)
            .Select(k => $"{setup.Demands[k].Text} reached {FigureOf(reached[k])}");
        var limits = ways.Select(way => Limit(setup.Demands[way.Index], way.Check));
        var what = involved.Count > 1
            ? $"These requirements of {setup.Name} conflict"
            : $"A requirement of {setup.Name} conflicts with its plant and its {setup.Source.Kind} structure";
        var advice = ways.Count > 0
            ? $"With the others held, a controller was found for {string.Join(", or for ", limits)}."
            : "No one of them gives enough alone: relax several, narrow the corners, or try a higher order.";
        return RequirementsConflict.At(
            setup.Source.Location, $"{what}: {string.Join("; ", values)}.", $"{advice} {PhysicalLimits.Hint(setup)}".TrimEnd());
    }

    private static string FigureOf(Check check) =>
        check.Achieved is { } value ? VerdictDiagnostics.Distinguished(value, check) : "no figure";

    /// <summary>
    /// What was reached as a requirement to paste, with 1 % to spare so that rounding to three digits keeps it true.
    /// </summary>
    private static string Limit(Demand demand, Check check) => check.Achieved < check.Min
        ? $"{demand.Source.FigureText} >= {Engineering.Format(0.99 * check.Achieved.Value, check.Unit, 3)}"
        : $"{demand.Source.FigureText} <= {Engineering.Format(1.01 * check.Achieved!.Value, check.Unit, 3)}";

    public static Diagnostic GaveUp(ControllerSetup setup, int rounds) => SearchGaveUp.At(setup.Source.Location,
        $"The search for {setup.Name} gave up after {rounds} rounds; a controller that meets its requirements may still exist.",
        "Relax the requirement that is missed by most, or try another structure.");

    public static Diagnostic TimeNotReached(ControllerSetup setup, int retries) => SearchGaveUp.At(setup.Source.Location,
        $"The search for {setup.Name} gave up on its scenarios after {retries} more {(retries == 1 ? "try" : "tries")}; "
        + "a controller that passes them may still exist.",
        "The nearest one is shown. Relax the time requirements or the margins, ramp the reference, "
        + "or add an observer or output capacitance.");

    public static Diagnostic NoStart(ControllerSetup setup) => NoStabilisingStart.At(setup.Source.Location,
        $"No {setup.Source.Kind} controller that stabilises every corner of {setup.Name} was found to start from; "
        + "one may still exist.",
        (PhysicalLimits.UnstablePole(setup), setup.Source.Method) switch
        {
            (null, _) =>
                "Check that the plants' gains have one sign; or try a higher order, "
                + "or fewer corners to find the one that resists.",
            var (found, method) =>
                $"{found.Value.Corner.Name} is unstable by itself, at {Engineering.Frequency(found.Value.Pole.Magnitude)}, "
                    + "so the loop must cross above that with phase to spare. "
                    + (method is Declared.ControllerMethod.Synthesised { Zeros: < 2 }
                        ? "One zero gives no phase lead: use pid or type3."
                        : "Sample faster, cut the delay, or add capacitance or damping."),
        });
}
