using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Search;

/// <summary>
/// Synthesises a controller. The synthesis sees only linear models and exact coefficients, so where the controller as
/// built misses a margin through rounding, or a scenario misses a time requirement, the bounds are tightened and it runs again.
/// </summary>
internal sealed class ControllerSearch(ControllerSetup setup, IReadOnlyList<ScenarioPlan> plans, CompileOptions options)
{
    private const int MaxRetries = 12;

    /// <summary>The factor of integral gain for which the default damping is let up.</summary>
    private const double WorthEasing = 3;

    /// <summary>
    /// Relative room to leave for rounding, tried in turn. The small ones are for float32, the large for stock parts.
    /// </summary>
    private static readonly double[] Guards = [0, 0.002, 0.01, 0.03, 0.06, 0.1];

    private static readonly double[] Easings = [1 / 3.0, 2 / 3.0, 1];

    private int _retries;

    public Candidate Run()
    {
        if (PhysicalLimits.Certain(setup) is { } impossible)
        {
            return Candidate.None(setup, Origin.Synthesised, impossible);
        }

        options.Progress?.Invoke($"Synthesising {setup.Name}");
        var problems = ProblemLowering.Alternatives(setup);
        var best = Search(problems);
        return best with { Result = best.Result with { Notes = [.. best.Result.Notes, .. LoopNotes.OfGrid(problems[0])] } };
    }

    private Candidate Search(List<SynthesisProblem> problems)
    {
        Candidate? best = null;
        foreach (var problem in problems)
        {
            var synthesis = Synthesiser.Solve(problem, options.Cancellation);
            if (synthesis.Status == SynthesisStatus.Solved)
            {
                var (eased, first) = EaseDamping(problem, synthesis);
                best = Better(best, Tighten(eased, Assess(first)));
            }
            else if (best is null && ReferenceEquals(problem, problems[^1]))
            {
                best = Explain(problem, synthesis);
            }

            if (best is not null && Shortfall.Of(best).Passes)
            {
                return best;
            }
        }

        return best!.Result.LoopHolds ? With(best, SearchDiagnostics.TimeNotReached(setup, _retries)) : best;
    }

    /// <summary>
    /// An unstable pole holds peak(T) up, and the last few percent of the default damping may then cost nearly all the integral
    /// gain. The peaks are let up wherever that multiplies the gain.
    /// </summary>
    private (SynthesisProblem, SynthesisResult) EaseDamping(SynthesisProblem problem, SynthesisResult synthesis)
    {
        static double Gain(SynthesisResult result) =>
            Math.Abs(result.Compensator!.K.Numerator[0] / result.Compensator.K.Denominator[1]);

        if (!DefaultObjective.LeavesDampingOpen(setup) || PhysicalLimits.UnstablePole(setup) is null)
        {
            return (problem, synthesis);
        }

        foreach (var share in Easings)
        {
            var eased =
                problem with { Requirements = [.. ProblemLowering.Demands(setup), .. DefaultObjective.Damping(setup, share)] };
            if (Synthesiser.Solve(eased, options.Cancellation) is { Status: SynthesisStatus.Solved } found
                && Gain(found) > WorthEasing * Gain(synthesis))
            {
                (problem, synthesis) = (eased, found);
            }
        }

        return (problem, synthesis);
    }

    private Candidate Tighten(SynthesisProblem problem, Candidate first)
    {
        var steering = new TimeSteering(setup);
        var (best, latest, guard) = (first, first, 0);
        for (var retry = 1; retry <= MaxRetries; retry++)
        {
            // A loop that misses a margin as built needs more room for rounding; one that holds is steered by its scenarios.
            var isWorthATry = latest.Result.LoopHolds ? steering.Tighten(latest) : ++guard < Guards.Length;
            if (!isWorthATry)
            {
                break;
            }

            _retries++;
            options.Progress?.Invoke($"Synthesising {setup.Name} with tighter bounds (try {_retries})");
            var damping = problem.Requirements.Skip(setup.Demands.Count);
            List<Requirement> requirements = [.. ProblemLowering.Demands(setup, Guards[guard]), .. steering.Bounds, .. damping];
            var synthesis = Synthesiser.Solve(
                problem with { Requirements = requirements, Start = latest.Result.Designed }, options.Cancellation);
            if (synthesis.Status != SynthesisStatus.Solved)
            {
                break;
            }

            latest = Assess(synthesis);
            best = Better(best, latest);
        }

        return best;
    }

    /// <summary>
    /// The nearest controller, with why it falls short: physics forbids it, requirements conflict, or the search gave up.
    /// </summary>
    private Candidate Explain(SynthesisProblem problem, SynthesisResult synthesis)
    {
        if (synthesis.Status == SynthesisStatus.Unbounded)
        {
            return Candidate.None(setup, Origin.Synthesised, SetupDiagnostics.Unbounded(setup.Name, setup.Source.Location));
        }

        var forbidden = PhysicalLimits.Explaining(setup);
        if (synthesis.Compensator is null)
        {
            return Candidate.None(setup, Origin.Synthesised, forbidden ?? SearchDiagnostics.NoStart(setup));
        }

        var nearest = Assess(synthesis);
        if (nearest.Result.LoopHolds)
        {
            return nearest;
        }

        if (!nearest.Result.IsStable)
        {
            return With(nearest, forbidden ?? SearchDiagnostics.GaveUp(setup, synthesis.Rounds.Count));
        }

        options.Progress?.Invoke($"Finding what {setup.Name} can reach");
        var required = Enumerable.Range(0, setup.Demands.Count).Where(k => !setup.Demands[k].Source.IsPreference).ToList();

        // A lowest crossover may hold with room to spare and still be the cause, by keeping the loop above a resonance.
        var suspects = required.FindAll(k => !nearest.Result.Checks[k].Holds || synthesis.Conflicting.Contains(k)
            || setup.Demands[k].Source is { Figure: Declared.Figure.Crossover, Min: > 0 });
        var ways = Relaxation.Find(setup, problem with { Start = synthesis.Compensator }, suspects, options);
        var shown = ways.Count > 0 ? Assess(ways[0].Synthesis) : nearest;
        if (shown.Result.LoopHolds)
        {
            return shown;
        }

        var involved = required.FindAll(k => IsTight(shown.Result.Checks[k]) || ways.Exists(way => way.Index == k));
        var isConflict = synthesis.Status == SynthesisStatus.Conflict || ways.Count > 0;
        return With(shown, forbidden ?? (isConflict
            ? SearchDiagnostics.Conflict(setup, involved, shown.Result.Checks, ways)
            : SearchDiagnostics.GaveUp(setup, synthesis.Rounds.Count)));
    }

    /// <summary>Missed, or met with under 5 % to spare.</summary>
    private static bool IsTight(Check check) =>
        !check.Holds || check.Achieved < 1.05 * check.Min || 1.05 * check.Achieved > check.Max;

    private Candidate Assess(SynthesisResult synthesis)
    {
        var candidate = Candidate.Assess(setup, synthesis.Compensator!, Origin.Synthesised, plans, options);
        return candidate with { Result = candidate.Result with { Rounds = synthesis.Rounds } };
    }

    private static Candidate With(Candidate candidate, Diagnostic why) =>
        candidate with { Diagnostics = [.. candidate.Diagnostics, why] };

    private static Candidate Better(Candidate? earlier, Candidate later) =>
        earlier is null || Shortfall.Of(later).IsUnder(Shortfall.Of(earlier)) ? later : earlier;
}
