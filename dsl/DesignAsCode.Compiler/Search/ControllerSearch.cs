using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Control.Synthesis;

namespace DesignAsCode.Compiler.Search;

/// <summary>
/// Synthesises a controller. The synthesis sees only the frequency domain and exact coefficients, so where the controller as
/// built misses a margin through rounding, or a scenario misses a time requirement, the bounds are tightened and it runs again.
/// </summary>
internal static class ControllerSearch
{
    private const int MaxRetries = 8;

    /// <summary>Relative room to leave for rounding, tried in turn. The first is ample for float32, the others are for stock parts.</summary>
    private static readonly double[] Guards = [0, 0.002, 0.01, 0.03, 0.06, 0.1];

    public static Candidate Run(ControllerSetup setup, IReadOnlyList<ScenarioPlan> plans, CompileOptions options)
    {
        if (PhysicalLimits.Certain(setup) is { } impossible)
        {
            return Candidate.None(setup, Origin.Synthesised, impossible);
        }

        options.Progress?.Invoke($"Synthesising {setup.Name}");
        var steering = new TimeSteering(setup);
        var synthesis = Synthesiser.Solve(ProblemLowering.Of(setup, Guards[0], []), options.Cancellation);
        if (synthesis.Compensator is null || synthesis.Status == SynthesisStatus.Unbounded)
        {
            return Candidate.None(setup, Origin.Synthesised, FailureExplanation.OfNoController(setup, synthesis));
        }

        var best = Assess(synthesis);
        if (synthesis.Status != SynthesisStatus.Solved && !best.LoopHolds)
        {
            return best with { Diagnostics = [.. best.Diagnostics, FailureExplanation.Of(setup, synthesis, best)] };
        }

        var (latest, guard, retries) = (best, 0, 0);
        while (retries < MaxRetries && (latest.LoopHolds ? steering.Tighten(latest) : ++guard < Guards.Length))
        {
            retries++;
            options.Progress?.Invoke($"Synthesising {setup.Name} with tighter bounds ({retries} of at most {MaxRetries})");
            var problem = ProblemLowering.Of(setup, Guards[guard], steering.Bounds) with { Start = latest.Result.Designed };
            synthesis = Synthesiser.Solve(problem, options.Cancellation);
            if (synthesis.Status != SynthesisStatus.Solved)
            {
                break;
            }

            latest = Assess(synthesis);
            best = Shortfall(latest).CompareTo(Shortfall(best)) < 0 ? latest : best;
        }

        return best.LoopHolds && TimeSteering.Misses(best).Any(miss => !miss.Requirement.IsPreference)
            ? best with { Diagnostics = [.. best.Diagnostics, SearchDiagnostics.TimeNotReached(setup, retries)] }
            : best;

        Candidate Assess(SynthesisResult found)
        {
            var candidate = Candidate.Assess(setup, found.Compensator!, Origin.Synthesised, plans, options);
            return candidate with { Result = candidate.Result with { Rounds = found.Rounds } };
        }
    }

    /// <summary>Lower is better: the loop first, then the time requirements, then the time preferences.</summary>
    private static (bool LoopFails, double Required, double Preferred) Shortfall(Candidate candidate)
    {
        var misses = TimeSteering.Misses(candidate).ToLookup(miss => miss.Requirement.IsPreference, miss => miss.Ratio);
        return (!candidate.LoopHolds, misses[false].Sum(), misses[true].Sum());
    }
}
