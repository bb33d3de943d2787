using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Runtime;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>What a simulation shows, beyond its requirements.</summary>
internal static class ScenarioDiagnostics
{
    private const string AddCorners =
        "Add these conditions to the converter's corners with vary, so that the loop is designed for them.";

    public static readonly DiagnosticKind RunFailed = new("CTL3201", Severity.Error, "A simulation failed",
        "The output left all bounds, or there is no steady state to start from because the circuit or the "
        + "controller's clamp does not allow it.");

    public static readonly DiagnosticKind Unsettled = new("CTL3202", Severity.Warning, "The output never settles",
        "Before the next event the output does not come into the settling band and stay there. It may be slow, saturated or "
        + "hunting. With a `settling_time` requirement this is an error.");

    public static readonly DiagnosticKind TripFires = new("CTL3203", Severity.Error, "A scenario would trip the target",
        "The board code stops every phase for good once the output passes `trip_above`, "
        + "so the hardware would not do what the simulation shows.");

    public static readonly DiagnosticKind UnstableOperatingPoint = new(
        "CTL3204", Severity.Error, "An event leads to an unstable operating point",
        "After each event the circuit is linearised where it then stands, and the loop must be proved stable there. "
        + "An oscillation that grows slowly would otherwise pass for settled.");

    public static readonly DiagnosticKind LimitCycle = new("CTL3205", Severity.Error, "The output oscillates without decaying",
        "The loop is stable for small signals, but the clamp or discontinuous conduction holds it in a limit "
        + "cycle of more than 2 % and more than the settling band. Both lower the loop's gain, so a conditionally "
        + "stable loop is the usual cause.");

    public static readonly DiagnosticKind EventTooShort = new(
        "CTL3206", Severity.Warning, "An event ends before the loop can answer",
        "An event is measured up to the next, or to the end. "
        + "This one lasts less than half a cycle at the crossover, so its requirements say little.");

    public static readonly DiagnosticKind NothingHappens = new(
        "CTL3207", Severity.Warning, "A requirement is measured where nothing happens",
        "An event at 0 s sets the starting conditions, and the run starts steady in them. A `deviation` or `settling_time` "
        + "that is measured only there holds for any stable loop.");

    public static Diagnostic NoStep(Declared.Scenario scenario, Declared.Requirement requirement) => NothingHappens.At(
        requirement.Location,
        $"In {scenario.Name}, {requirement.Text} is measured only from 0 s, "
        + "where the event sets the starting conditions and is no step.",
        "To make a step, put the event later than 0 s.");

    public static Diagnostic Failed(ScenarioPlan plan, CornerRun run) => RunFailed.At(
        plan.Source.Location,
        $"{plan.Subject} failed{run.Place}. {run.Result.Failure}",
        run.Result.Outcome == Outcome.Unreachable
            ? "Change the starting conditions or the output range, or use start = off."
            : AddCorners);

    public static Diagnostic NeverSettles(ScenarioPlan plan, EventResponse response) => Unsettled.At(
        response.Event.Location,
        $"In {plan.Subject} the output never settles {response.Where}: {ErrorAtEnd(response.Metrics)}.",
        response.Metrics is { Ripple: { } ripple } metrics && metrics.SteadyError.Volts < ripple
            ? $"That is within the {Format(ripple.Value, "V")} ripple: the loop holds the sample, not the mean. "
                + "Widen settling_band or lower the ESR."
            : "Give the event more time, or look at its waveform in the report.");

    public static Diagnostic Trips(ScenarioPlan plan, EventResponse response, double level) => TripFires.At(
        response.Event.Location,
        $"In {plan.Subject} the output reaches {Format(response.Metrics.PeakOutput.Value, "V")} {response.Where}, "
        + $"and the target trips at {Format(level, "V")}.",
        "Raise trip_above, or limit the overshoot and the deviation.");

    public static Diagnostic UnstableAfter(ScenarioPlan plan, EventResponse response, string evidence) =>
        UnstableOperatingPoint.At(
            response.Event.Location, $"In {plan.Subject} the loop is not stable {response.Where}: {evidence}.", AddCorners);

    public static Diagnostic Oscillates(ScenarioPlan plan, EventResponse response) => LimitCycle.At(
        response.Event.Location,
        $"In {plan.Subject} the output goes on oscillating {response.Where}: {ErrorAtEnd(response.Metrics)}.",
        "Require more phase margin or a lower peak(T), or soften the event with a ramp.");

    public static Diagnostic TooShort(ScenarioPlan plan, Declared.ScenarioEvent happening, double window, double halfCycle) =>
        EventTooShort.At(
            happening.Location,
            $"In {plan.Subject} this event is measured for {Format(window, "s", 3)}, "
            + $"but the loop needs about {Format(halfCycle, "s", 2)} to answer.",
            "Leave more time before the next event or the end.");

    private static string ErrorAtEnd(EventMetrics metrics) =>
        $"near the end it is up to {Format(metrics.SteadyError.Volts.Value, "V")} from {Format(metrics.Reference.Value, "V")}";
}
