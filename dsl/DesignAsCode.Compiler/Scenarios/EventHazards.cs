using DesignAsCode.Compiler.Models;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Loops;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>What a closed-loop scenario must not hide, whatever it requires. Each kind is reported once, at its first event.</summary>
internal static class EventHazards
{
    public static IEnumerable<Diagnostic> Of(ScenarioPlan plan, IReadOnlyList<EventResponse> responses, ControllerResult controller)
    {
        Diagnostic? First(Func<EventResponse, Diagnostic?> hazard) => responses.Select(hazard).FirstOrDefault(found => found is not null);

        return new[]
        {
            First(response => UnstablePoint(plan, response, controller))
                ?? First(response => response.Metrics.Oscillates ? ScenarioDiagnostics.Oscillates(plan, response) : null)
                ?? First(response => Unsettled(plan, response)),
            First(response => response.Metrics.PeakOutput.Value >= controller.Board?.TripLevel
                ? ScenarioDiagnostics.Trips(plan, response, controller.Board.TripLevel)
                : null),
            First(response => TooShort(plan, response, controller)),
        }.OfType<Diagnostic>();
    }

    /// <summary>An event may lead outside the corners, and a slowly growing oscillation can look settled until the run ends.</summary>
    private static Diagnostic? UnstablePoint(ScenarioPlan plan, EventResponse response, ControllerResult controller)
    {
        var circuit = plan.Source.Events.Where(happening => happening.Time <= response.Event.Time)
            .SelectMany(happening => happening.Changes)
            .Aggregate(response.Run.Corner.Circuit, (earlier, change) => earlier.With(change.Setting));
        if (response.Metrics.Reference.Value <= 0)
        {
            return null;
        }

        var converter = circuit.ToRuntime() with { OutputVoltage = response.Metrics.Reference };
        var point = OperatingPoint.Of(converter);
        if (point.Reach != Reach.Reached || point.Duty.Value <= Math.Max(0, controller.Output.Min) || point.Duty.Value >= controller.Output.Max)
        {
            // On a rail there is no linear loop.
            return null;
        }

        var proof = Verifier.Stability(new ControlLoop(SmallSignal.Linearise(converter, point), controller.AsBuilt!, controller.Timing));
        return proof.Verdict == Stability.Stable ? null : ScenarioDiagnostics.UnstableAfter(plan, response, proof.Evidence);
    }

    private static Diagnostic? Unsettled(ScenarioPlan plan, EventResponse response) =>
        response.Metrics.SettlingTime is null && !plan.RequirementsOn(response.Event).Any(r => r.Figure == Declared.Figure.SettlingTime)
            ? ScenarioDiagnostics.NeverSettles(plan, response)
            : null;

    /// <summary>A requirement that is measured before the loop has answered holds for no good reason.</summary>
    private static Diagnostic? TooShort(ScenarioPlan plan, EventResponse response, ControllerResult controller)
    {
        var start = response.Event.Time;
        var window = (plan.Source.Events.FirstOrDefault(later => later.Time > start)?.Time ?? plan.Source.Duration.Value) - start;
        return start > 0 && plan.RequirementsOn(response.Event).Any() && Math.PI / controller.PhaseMargin?.Omega is { } halfCycle && window < halfCycle
            ? ScenarioDiagnostics.TooShort(plan, response.Event, window, halfCycle)
            : null;
    }
}
