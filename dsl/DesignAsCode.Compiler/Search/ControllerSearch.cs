using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Control.Synthesis;

namespace DesignAsCode.Compiler.Search;

/// <summary>
/// Synthesises a controller. The synthesis sees only the frequency domain and exact coefficients, so where the controller as
/// built misses a margin through rounding, or a scenario misses a time requirement, the bounds are tightened and it runs again.
/// </summary>
internal sealed class ControllerSearch(ControllerSetup setup, IReadOnlyList<ScenarioPlan> plans, CompileOptions options)
{
    private const int MaxRetries = 8;

    /// <summary>Relative room to leave for rounding, tried in turn. The small ones are for float32, the large for stock parts.</summary>
    private static readonly double[] Guards = [0, 0.002, 0.01, 0.03, 0.06, 0.1];

    public Candidate Run()
    {
        if (PhysicalLimits.Certain(setup) is { } impossible)
        {
            return Candidate.None(setup, Origin.Synthesised, impossible);
        }

        options.Progress?.Invoke($"Synthesising {setup.Name}");
        Candidate? best = null;
        foreach (var problem in ProblemLowering.Alternatives(setup))
        {
            var candidate = Solve(problem);
            best = best is null || !best.LoopHolds ? candidate : Better(best, candidate);
            if (Shortfall(best) is (LoopFails: false, Required: 0, _))
            {
                break;
            }
        }

        return best!;
    }

    private Candidate Solve(SynthesisProblem problem)
    {
        var synthesis = Synthesiser.Solve(problem, options.Cancellation);
        if (synthesis.Compensator is null || synthesis.Status == SynthesisStatus.Unbounded)
        {
            return Candidate.None(setup, Origin.Synthesised, FailureExplanation.OfNoController(setup, synthesis));
        }

        var first = Assess(synthesis);
        return synthesis.Status == SynthesisStatus.Solved || first.LoopHolds
            ? Tighten(problem, first)
            : first with { Diagnostics = [.. first.Diagnostics, FailureExplanation.Of(setup, synthesis, first)] };
    }

    private Candidate Tighten(SynthesisProblem problem, Candidate first)
    {
        var steering = new TimeSteering(setup);
        var (best, latest, guard, retries) = (first, first, 0, 0);
        while (retries < MaxRetries && (latest.LoopHolds ? steering.Tighten(latest) : ++guard < Guards.Length))
        {
            retries++;
            options.Progress?.Invoke($"Synthesising {setup.Name} with tighter bounds ({retries} of at most {MaxRetries})");
            var requirements = ProblemLowering.Requirements(setup, Guards[guard], steering.Bounds);
            var synthesis = Synthesiser.Solve(problem with { Requirements = requirements, Start = latest.Result.Designed }, options.Cancellation);
            if (synthesis.Status != SynthesisStatus.Solved)
            {
                break;
            }

            latest = Assess(synthesis);
            best = Better(best, latest);
        }

        return Shortfall(best) is (LoopFails: false, Required: > 0, _)
            ? best with { Diagnostics = [.. best.Diagnostics, SearchDiagnostics.TimeNotReached(setup, retries)] }
            : best;
    }

    private Candidate Assess(SynthesisResult synthesis)
    {
        var candidate = Candidate.Assess(setup, synthesis.Compensator!, Origin.Synthesised, plans, options);
        return candidate with { Result = candidate.Result with { Rounds = synthesis.Rounds } };
    }

    private static Candidate Better(Candidate earlier, Candidate later) => Shortfall(later).CompareTo(Shortfall(earlier)) < 0 ? later : earlier;

    /// <summary>Lower is better: the loop first, then the time requirements, then the time preferences.</summary>
    private static (bool LoopFails, double Required, double Preferred) Shortfall(Candidate candidate)
    {
        var misses = TimeSteering.Misses(candidate).ToLookup(miss => miss.Requirement.IsPreference, miss => miss.Ratio - 1);
        return (!candidate.LoopHolds, misses[false].Sum(), misses[true].Sum());
    }
}
