using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Loops;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>
/// What a closed-loop scenario must not hide, whatever it requires. Each kind is reported once, at its first event.
/// </summary>
internal static class EventHazards
{
    public static IEnumerable<Diagnostic> Of(
        ScenarioPlan plan, IReadOnlyList<EventResponse> responses, ControllerResult controller)
    {
        Diagnostic? First(Func<EventResponse, Diagnostic?> hazard) =>
            responses.Select(hazard).FirstOrDefault(found => found is not null);

        var slowest = controller.Corners.SelectMany(corner => corner.Margins!.Crossovers).Append(double.PositiveInfinity).Min();
        return new[]
        {
            First(response => UnstablePoint(plan, response, controller))
                ?? First(response => Hunts(response) ? ScenarioDiagnostics.Oscillates(plan, response) : null)
                ?? First(response => Unsettled(plan, response)),
            First(response => response.Metrics.PeakOutput.Value >= controller.Board?.TripLevel
                ? ScenarioDiagnostics.Trips(plan, response, controller.Board.TripLevel)
                : null),
            First(response => TooShort(plan, response, controller, slowest)),
            NothingHappens(plan),
        }.OfType<Diagnostic>();
    }

    /// <summary>
    /// An event may lead outside the corners, and a slowly growing oscillation can look settled until the run ends.
    /// </summary>
    private static Diagnostic? UnstablePoint(ScenarioPlan plan, EventResponse response, ControllerResult controller) =>
        LoopAfter(response, controller) is { } loop && Verifier.Stability(loop) is { Verdict: not Stability.Stable } proof
            ? ScenarioDiagnostics.UnstableAfter(plan, response, proof.Evidence)
            : null;

    /// <summary>Null if the event leaves the duty on a rail, where there is no linear loop.</summary>
    private static ControlLoop? LoopAfter(EventResponse response, ControllerResult controller) =>
        response.Destination() is var (converter, point)
        && point.Duty.Value > Math.Max(0, controller.Output.Min) && point.Duty.Value < controller.Output.Max
            ? new(SmallSignal.Linearise(converter, point), controller.AsBuilt!, controller.Timing)
            : null;

    /// <summary>Sensor noise keeps the output swinging too, but a sound loop passes no more than a few times its rms.</summary>
    private static bool Hunts(EventResponse response) =>
        response.Metrics.Oscillates && response.Metrics.SteadyError.Volts.Value > 5 * (response.Plan.Source.Noise?.Rms ?? 0);

    private static Diagnostic? Unsettled(ScenarioPlan plan, EventResponse response) =>
        response.Metrics.SettlingTime is null
            && !plan.RequirementsOn(response.Event).Any(r => r.Figure == Declared.Figure.SettlingTime)
            ? ScenarioDiagnostics.NeverSettles(plan, response)
            : null;

    /// <summary>
    /// A step at 0 s only sets where the run starts, which is easily taken for a step from the converter's own value.
    /// </summary>
    private static Diagnostic? NothingHappens(ScenarioPlan plan) =>
        plan.Source is
        {
            Start: Declared.ScenarioStart.Steady, Noise: null, AdcStep: null, PwmStep: null,
            Events: [{ Time: 0 } first, ..] events
        }
        && first.Changes.Count > 0 && first.Changes.All(change => change.RampTime == 0)
        && (events.Count == 1 ? plan.RequirementsOn(first) : first.Requirements)
            .FirstOrDefault(r => r.Figure is Declared.Figure.Deviation or Declared.Figure.SettlingTime) is { } requirement
            ? ScenarioDiagnostics.NoStep(plan.Source, requirement)
            : null;

    /// <summary>A requirement that is measured before the loop has answered holds for no good reason.</summary>
    /// <param name="slowest">The lowest crossover over all corners, in rad/s.</param>
    private static Diagnostic? TooShort(ScenarioPlan plan, EventResponse response, ControllerResult controller, double slowest)
    {
        if (response.Event.Time == 0 || response.Window >= Math.PI / slowest || !plan.RequirementsOn(response.Event).Any())
        {
            return null;
        }

        // The slowest corner may be far from this event, as a discontinuous one is from full load.
        return LoopAfter(response, controller) is { } loop && Verifier.Margins(loop).Crossovers is [.., var omega]
            && response.Window < Math.PI / omega
            ? ScenarioDiagnostics.TooShort(plan, response.Event, response.Window, Math.PI / omega)
            : null;
    }
}
