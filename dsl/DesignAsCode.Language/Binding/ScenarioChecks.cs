using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Binding;

/// <summary>Checks a scenario as a whole: that it can be run, and that each requirement will meet a figure to judge.</summary>
internal sealed class ScenarioChecks(Scenario scenario, Scope scope)
{
    private readonly IReadOnlyList<ScenarioEvent> _events = scenario.Events;
    private readonly bool _isOpenLoop = scenario.Runs[0].Controller is null;

    public void Run(DeclarationSyntax syntax)
    {
        // A steady start has the operating point's duty until one is set. With none at all, 'for' may have been forgotten.
        var setsDuty = _events.Take(scenario.Start == ScenarioStart.Off ? 1 : _events.Count)
            .Any(item => ChangeOf(item, Parameter.Duty) is not null);
        if (_isOpenLoop && !setsDuty)
        {
            scope.Report(DeclarationDiagnostics.MissingClause(
                syntax, "its duty", "Add 'at 0 s: duty = 0.5', or 'for' and a controller."));
        }

        CheckLength();
        CheckRamps();
        CheckRequirements();
    }

    private static Change? ChangeOf(ScenarioEvent item, Parameter parameter) =>
        item.Changes.FirstOrDefault(change => change.Setting.Parameter == parameter);

    /// <summary>The values that a parameter can have before any event.</summary>
    private static IEnumerable<Setting> VariedValues(ScenarioRun run, Parameter parameter) =>
        run.Variations.Where(variation => variation.Parameter == parameter).SelectMany(variation => variation.Values);

    private void CheckLength()
    {
        var set = _events.Select(item => ChangeOf(item, Parameter.SwitchingFrequency)?.Setting).OfType<Setting>().ToList();
        double steps = 0, slowest = double.PositiveInfinity;
        foreach (var run in scenario.Runs)
        {
            var fastest = run.Converter.Nominal.SwitchingFrequency;
            slowest = Math.Min(slowest, fastest);
            foreach (var frequency in set.Concat(VariedValues(run, Parameter.SwitchingFrequency)))
            {
                (fastest, slowest) = (Math.Max(fastest, frequency.Value), Math.Min(slowest, frequency.Value));
            }

            var rate = Math.Max(fastest, run.Controller?.SampleRate?.Value ?? 0);
            steps += scenario.Duration.Value * rate * run.Converter.CountCorners(run.Variations);
        }

        if (steps > Limits.SimulatedSteps)
        {
            scope.Report(ScenarioDiagnostics.TooLong(scenario.Duration.Location, steps));
        }

        for (var i = 0; i < _events.Count; i++)
        {
            var length = (i + 1 < _events.Count ? _events[i + 1].Time : scenario.Duration.Value) - _events[i].Time;
            if (IsLater(1 / slowest, length))
            {
                scope.Report(ScenarioDiagnostics.TooShort(_events[i].Location, length, 1 / slowest));
            }
        }
    }

    /// <summary>Later by more than the rounding of a sum such as 0.1 s + 0.2 s.</summary>
    private static bool IsLater(double time, double other) => time > other * (1 + 1e-9);

    private void CheckRamps()
    {
        var nextChange = new double[(int)Parameter.Duty + 1];
        for (var i = _events.Count - 1; i >= 0; i--)
        {
            foreach (var change in _events[i].Changes)
            {
                double end = _events[i].Time + change.RampTime, next = nextChange[(int)change.Setting.Parameter];
                if (IsLater(end, next > 0 ? next : scenario.Duration.Value))
                {
                    scope.Report(ScenarioDiagnostics.RampCutShort(
                        change.Location, change.Setting.Text, end,
                        next > 0 ? "the next change of that value" : "the scenario does"));
                }

                nextChange[(int)change.Setting.Parameter] = _events[i].Time;
            }
        }

        Setting? load = null;
        foreach (var change in _events.Select(item => ChangeOf(item, Parameter.Load)).OfType<Change>())
        {
            var kind = change.Setting.LoadKind;
            if (change.RampTime > 0 && (load is not null ? load.LoadKind != kind : scenario.Runs.Any(run =>
                run.Converter.Nominal.Load.Kind != kind
                    || VariedValues(run, Parameter.Load).Any(value => value.LoadKind != kind))))
            {
                scope.Report(ScenarioDiagnostics.RampAcrossLoads(change.Location, change.Setting.Text));
            }

            load = change.Setting;
        }
    }

    private void CheckRequirements()
    {
        bool anyMoves = false, anyHolds = false;
        double? reference = null;
        foreach (var item in _events)
        {
            // A step at 0 s only sets the starting conditions.
            var change = ChangeOf(item, _isOpenLoop ? Parameter.Duty : Parameter.Reference);
            var moves = item.Time == 0 && scenario.Start == ScenarioStart.Off;
            if (!moves && change is not null && (item.Time > 0 || change.RampTime > 0))
            {
                var target = change.Setting.Value;
                moves = reference is not null ? reference != target : _isOpenLoop || scenario.Runs.Any(run =>
                    run.Converter.Nominal.Vout != target || VariedValues(run, Parameter.Vout).Any());
            }

            reference = change?.Setting.Value ?? reference;
            (anyMoves, anyHolds) = (anyMoves || moves, anyHolds || !moves);
            Check(item.Requirements, moves, !moves, "this event");
        }

        Check(scenario.Requirements, anyMoves, anyHolds, "each event");
    }

    private void Check(IReadOnlyList<Requirement> requirements, bool movesReference, bool holdsReference, string which)
    {
        var command = _isOpenLoop ? "duty" : "reference";
        foreach (var requirement in requirements)
        {
            var (why, advice) = requirement.Figure switch
            {
                Figure.Ripple when scenario.Model == ScenarioModel.Averaged =>
                    ("the averaged model has no ripple", "Use 'model = switching'."),
                Figure.SteadyError when _isOpenLoop =>
                    ("an open loop has no reference to measure it against", "Add 'for' and a controller."),
                Figure.Overshoot when !movesReference =>
                    ($"{which} leaves the {command} as it is", "For the response to a line or load step, require 'deviation'."),
                Figure.Deviation when !holdsReference =>
                    ($"{which} moves the {command}", $"For the response to a new {command} or a start, require 'overshoot'."),
                _ => ("", ""),
            };
            if (why != "")
            {
                scope.Report(DeclarationDiagnostics.NeverMeasured(requirement.Location, requirement.Text, why, advice));
            }
        }
    }
}
