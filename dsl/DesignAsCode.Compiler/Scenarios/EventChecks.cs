using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;
using Figure = DesignAsCode.Language.Designs.Figure;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>Holds a scenario's requirements against every event at every corner.</summary>
internal sealed class EventChecks
{
    /// <summary>
    /// The <see cref="TimeReading.Ratio"/> of a response that never settles. What is left of its error adds to it.
    /// </summary>
    private const double UnsettledRatio = 1000;

    private readonly ScenarioPlan _plan;
    private readonly IReadOnlyList<CornerRun> _runs;
    private readonly Origin? _origin;
    private readonly Dictionary<CornerRun, double> _strain = [];

    public EventChecks(ScenarioPlan plan, IReadOnlyList<CornerRun> runs, ControllerResult? controller)
    {
        (_plan, _runs, _origin) = (plan, runs, controller?.Origin);
        List<EventResponse> responses =
            [.. plan.Source.Events.SelectMany((_, index) => runs.Select(run => new EventResponse(plan, index, run)))];
        foreach (var requirement in plan.Source.Requirements)
        {
            Judge(requirement, responses);
        }

        foreach (var ofEvent in responses.GroupBy(response => response.Event))
        {
            foreach (var requirement in ofEvent.Key.Requirements)
            {
                Judge(requirement, ofEvent);
            }
        }

        if (runs.FirstOrDefault(run => run.Result.Outcome != Runtime.Outcome.Completed) is { } failed)
        {
            // Each requirement is missed for this one cause.
            Diagnostics = [ScenarioDiagnostics.Failed(plan, failed)];
        }
        else if (controller is not null)
        {
            Diagnostics.AddRange(EventHazards.Of(plan, responses, controller));
        }
    }

    public List<Check> Checks { get; } = [];

    public List<TimeReading> Readings { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>
    /// The corner that comes nearest to a limit, or goes furthest past one; with no limits, the one with the largest error.
    /// </summary>
    public CornerRun WorstRun() => _runs.MaxBy(run => (
        run.Result.Outcome != Runtime.Outcome.Completed,
        _strain.GetValueOrDefault(run),
        run.Result.Events.Max(metrics => (metrics.Deviation ?? metrics.Overshoot)?.Percent)))!;

    private void Judge(Declared.Requirement requirement, IEnumerable<EventResponse> responses)
    {
        List<Observation> observations = [];
        List<TimeReading> readings = [];
        foreach (var response in responses)
        {
            if (Observe(requirement, response) is not { } observation)
            {
                continue;
            }

            observations.Add(observation);
            var ratio = observation.Value / requirement.Max is { } share and < double.PositiveInfinity
                ? share
                : UnsettledRatio * (1 + Math.Min(response.Metrics.SteadyError.Percent, UnsettledRatio));
            _strain[response.Run] = Math.Max(_strain.GetValueOrDefault(response.Run), ratio);
            readings.Add(new(requirement, response, ratio));
        }

        Readings.AddRange(
            readings.GroupBy(reading => reading.Response.Index, (_, ofEvent) => ofEvent.MaxBy(reading => reading.Ratio)!));

        var worst = observations.Count > 0 ? Observation.Worst(observations, requirement) : new(null, "no event has this figure");
        var check = worst.Against(requirement, _plan.Subject);
        Checks.Add(check);
        if (!check.Holds)
        {
            Diagnostics.Add(VerdictDiagnostics.Missed(check, requirement.Text, Advice(requirement.Figure)));
        }
    }

    /// <returns>Null where the event does not have the figure, as a load step has no overshoot.</returns>
    private static Observation? Observe(Declared.Requirement requirement, EventResponse response)
    {
        var (metrics, where) = (response.Metrics, response.Where);
        double? Of(Excursion? excursion) => requirement.IsRelative ? excursion?.Percent / 100 : excursion?.Volts.Value;

        if (requirement.Figure == Figure.SettlingTime && metrics.SettlingTime is null)
        {
            return new(null, $"the output never settles {where}");
        }

        if (requirement.Figure == Figure.Overshoot && response.FallsShort)
        {
            var gap = Engineering.Format(metrics.SteadyError.Volts.Value, "V");
            return new(null, $"the output is still {gap} short of the reference {where}");
        }

        var value = requirement.Figure switch
        {
            Figure.Overshoot => Of(metrics.Overshoot),
            Figure.Deviation => Of(metrics.Deviation),
            Figure.SettlingTime => metrics.SettlingTime?.Value,
            Figure.SteadyError => Of(metrics.SteadyError),
            Figure.Ripple => metrics.Ripple?.Value / (requirement.IsRelative ? Math.Abs(metrics.Reference.Value) : 1),
            _ => metrics.PeakCurrent.Value,
        };
        return value is null ? null : new(value, where);
    }

    private string Advice(Figure figure) => figure switch
    {
        Figure.Ripple => "Add capacitance or lower its ESR; if the duty hunts, look for a limit cycle in the report.",
        Figure.PeakCurrent => "Add inductance, or soften the event with a ramp.",
        _ when _origin is null => "An open loop answers as its circuit does: damp the filter, or ramp the change.",
        _ when _origin == Origin.Locked => VerdictDiagnostics.LockedAdvice,
        Figure.Overshoot => "Ask for more phase margin, or ramp the reference.",
        Figure.Deviation => "Allow a higher crossover, or add output capacitance.",
        _ => "Look at the waveform in the report: a slow tail needs more integral gain, and ringing more phase margin.",
    };
}
