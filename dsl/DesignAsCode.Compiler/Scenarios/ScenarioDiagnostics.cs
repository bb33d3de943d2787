using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Runtime;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>What a simulation shows, beyond its requirements.</summary>
internal static class ScenarioDiagnostics
{
    public static readonly DiagnosticKind RunFailed = new("CTL3201", Severity.Error, "A simulation failed",
        "The output left all bounds, or there is no steady state to start from because the circuit or the controller's clamp does not allow it.");

    public static readonly DiagnosticKind Unsettled = new("CTL3202", Severity.Warning, "The output never settles",
        "Before the next event the output does not come into the settling band and stay there. It may be slow, saturated or in a limit cycle. "
        + "With a `settling_time` requirement this is an error.");

    public static readonly DiagnosticKind TripFires = new("CTL3203", Severity.Error, "A scenario would trip the target",
        "The board code stops every phase for good once the output passes `trip_above`, so the hardware would not do what the simulation shows.");

    public static Diagnostic Failed(ScenarioPlan plan, CornerRun run) => RunFailed.At(
        plan.Source.Location,
        $"{plan.Subject} failed{run.Place}. {run.Result.Failure}",
        run.Result.Outcome == Outcome.Unreachable
            ? "Change the starting conditions or the output range, or use start = off."
            : "Add the conditions of this scenario to the converter's corners, so that the loop is designed for them.");

    public static Diagnostic NeverSettles(ScenarioPlan plan, Declared.ScenarioEvent happening, string where, EventMetrics metrics) => Unsettled.At(
        happening.Location,
        $"In {plan.Subject} the output never settles {where}: near the end it is up to {Format(metrics.SteadyError.Volts.Value, "V")} "
        + $"from {Format(metrics.Reference.Value, "V")}.",
        metrics.SteadyError.Volts.Value < metrics.Ripple?.Value
            ? $"That is within the {Format(metrics.Ripple!.Value.Value, "V")} ripple: the loop holds the sample, not the mean. Widen settling_band or lower the ESR."
            : "Give the event more time, or look at its waveform in the report.");

    public static Diagnostic Trips(ScenarioPlan plan, Declared.ScenarioEvent happening, string where, double peak, double level) => TripFires.At(
        happening.Location,
        $"In {plan.Subject} the output reaches {Format(peak, "V")} {where}, and the target trips at {Format(level, "V")}.",
        "Raise trip_above, or limit the overshoot and the deviation.");
}
