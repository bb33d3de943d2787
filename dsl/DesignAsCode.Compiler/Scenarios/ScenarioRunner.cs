using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Models;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>Simulates a scenario at each of its corners, and judges it.</summary>
internal static class ScenarioRunner
{
    private const int WaveformPoints = 4000;

    /// <param name="drive">Null in open loop.</param>
    public static ScenarioOutcome Run(ScenarioPlan plan, Drive? drive, CompileOptions options)
    {
        options.Progress?.Invoke($"Simulating {plan.Subject}");
        List<Diagnostic> refusal = [];
        return RefusedException.Catch(refusal, () => Judge(plan, drive, options)) ?? new(plan, null, [], refusal);
    }

    private static ScenarioOutcome Judge(ScenarioPlan plan, Drive? drive, CompileOptions options)
    {
        var program = drive?.ProgramFor(plan.Run.Converter);
        var scenario = program is null ? plan.Scenario : drive!.Fit(plan.Scenario, program);
        var corners = plan.Run.Corners;
        var runs = AllCores.Map(corners.Count, index => Simulate(corners[index], options.KeepWaveforms && corners.Count == 1));

        var judge = new EventChecks(plan, runs, drive?.Controller);
        var shown = options.KeepWaveforms && corners.Count > 1 ? Simulate(judge.WorstRun().Corner, keepWaveforms: true) : runs[0];
        var events = plan.Source.Events
            .Select((happening, index) => WorstOf(happening, [.. runs.Select(run => run.Result.Events[index])]));
        var result = new ScenarioResult(
            plan.Source.Name,
            plan.Run.Controller?.Name,
            plan.Run.Converter.Name,
            scenario.Model == Runtime.SimulationModel.Switching,
            corners.Count,
            [.. events],
            judge.Checks,
            WaveformsOf(shown, plan))
        {
            Scenario = scenario,
        };
        return new(plan, result, judge.Readings, judge.Diagnostics);

        CornerRun Simulate(Declared.Corner corner, bool keepWaveforms)
        {
            var converter = drive?.Fit(corner.Circuit.ToRuntime()) ?? corner.Circuit.ToRuntime();
            try
            {
                var run = scenario.Run(converter, program?.Create(), keepWaveforms ? WaveformPoints : 0, options.Cancellation);
                return run.Outcome == Runtime.Outcome.TooLong
                    ? throw new RefusedException(SetupDiagnostics.CannotSimulate(plan.Source, run.Failure!))
                    : new(corner, corners.Count > 1 ? $", on {plan.Run.Converter.Name} at {corner.Label}" : "", run);
            }
            catch (ArgumentException fault)
            {
                throw new RefusedException(SetupDiagnostics.CannotSimulate(plan.Source, fault.Message));
            }
        }
    }

    private static EventResult WorstOf(Declared.ScenarioEvent happening, List<Runtime.EventMetrics> corners) => new(
        happening.Time,
        happening.Label,
        corners.Max(metrics => metrics.Overshoot?.Percent),
        corners.Max(metrics => metrics.Deviation?.Percent),
        corners.Max(metrics => metrics.SettlingTime?.Value ?? double.PositiveInfinity),
        corners.Max(metrics => metrics.SteadyError.Percent),
        corners.MaxBy(metrics => Math.Abs(metrics.Final.Value - metrics.Reference.Value))!.Final.Value,
        corners.Max(metrics => metrics.Ripple?.Value),
        corners.Max(metrics => metrics.PeakCurrent.Value));

    private static Waveforms? WaveformsOf(CornerRun run, ScenarioPlan plan) => run.Result.Waveforms is { } waves
        ? new(
            run.Place.Length == 0 ? plan.Run.Converter.Name : $"{plan.Run.Converter.Name} at {run.Corner.Label}",
            [.. waves.Time],
            [.. waves.Output],
            [.. waves.Reference ?? []],
            [.. waves.Duty],
            [.. waves.PhaseCurrents.Select(current => current.ToArray())])
        : null;
}
