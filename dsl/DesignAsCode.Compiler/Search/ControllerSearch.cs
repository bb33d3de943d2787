using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Language.Diagnostics;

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

    private int _retries;

    public Candidate Run()
    {
        if (PhysicalLimits.Certain(setup) is { } impossible)
        {
            return Candidate.None(setup, Origin.Synthesised, impossible);
        }

        options.Progress?.Invoke($"Synthesising {setup.Name}");
        var problems = ProblemLowering.Alternatives(setup);
        Candidate? best = null;
        foreach (var problem in problems)
        {
            var synthesis = Synthesiser.Solve(problem, options.Cancellation);
            if (synthesis.Status == SynthesisStatus.Solved)
            {
                best = Better(best, Tighten(problem, Assess(synthesis)));
            }
            else if (best is null && ReferenceEquals(problem, problems[^1]))
            {
                best = Explain(problem, synthesis);
            }

            if (best is not null && Shortfall(best) is (LoopFails: false, Required: 0, _))
            {
                return best;
            }
        }

        return best!.LoopHolds ? With(best, SearchDiagnostics.TimeNotReached(setup, _retries)) : best;
    }

    private Candidate Tighten(SynthesisProblem problem, Candidate first)
    {
        var steering = new TimeSteering(setup);
        var (best, latest, guard) = (first, first, 0);
        for (var retry = 1; retry <= MaxRetries && (latest.LoopHolds ? steering.Tighten(latest) : ++guard < Guards.Length); retry++)
        {
            _retries++;
            options.Progress?.Invoke($"Synthesising {setup.Name} with tighter bounds (try {_retries})");
            var requirements = ProblemLowering.Requirements(setup, Guards[guard], steering.Bounds);
            var synthesis = Synthesiser.Solve(problem with { Requirements = requirements, Start = latest.Result.Designed }, options.Cancellation);
            if (synthesis.Status != SynthesisStatus.Solved)
            {
                break;
            }

            latest = Assess(synthesis);
            best = Better(best, latest);
        }

        return best;
    }

    /// <summary>The nearest controller, with why it falls short: physics forbids it, requirements conflict, or the search gave up.</summary>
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
        if (nearest.LoopHolds || !nearest.Result.IsStable)
        {
            return nearest.LoopHolds ? nearest : With(nearest, forbidden ?? SearchDiagnostics.GaveUp(setup, synthesis.Rounds.Count));
        }

        options.Progress?.Invoke($"Finding what {setup.Name} can reach");
        var involved = Enumerable.Range(0, setup.Demands.Count)
            .Where(k => nearest.Result.Checks[k] is { IsPreference: false } check && (!check.Holds || synthesis.Conflicting.Contains(k)))
            .ToList();
        var ways = Relaxation.Find(setup, problem, involved, options);
        var shown = ways.Count > 0 ? Assess(ways[0].Synthesis) : nearest;
        return shown.LoopHolds ? shown : With(shown, forbidden ?? (synthesis.Status == SynthesisStatus.Conflict
            ? SearchDiagnostics.Conflict(setup, involved, shown.Result.Checks, ways)
            : SearchDiagnostics.GaveUp(setup, synthesis.Rounds.Count)));
    }

    private Candidate Assess(SynthesisResult synthesis)
    {
        var candidate = Candidate.Assess(setup, synthesis.Compensator!, Origin.Synthesised, plans, options);
        return candidate with { Result = candidate.Result with { Rounds = synthesis.Rounds } };
    }

    private static Candidate With(Candidate candidate, Diagnostic why) => candidate with { Diagnostics = [.. candidate.Diagnostics, why] };

    private static Candidate Better(Candidate? earlier, Candidate later) =>
        earlier is null || Shortfall(later).CompareTo(Shortfall(earlier)) < 0 ? later : earlier;

    /// <summary>Lower is better: the loop first, then the time requirements, then the time preferences.</summary>
    private static (bool LoopFails, double Required, double Preferred) Shortfall(Candidate candidate)
    {
        var misses = TimeSteering.Misses(candidate).ToLookup(miss => miss.Requirement.IsPreference, miss => miss.Ratio - 1);
        return (!candidate.LoopHolds, misses[false].Sum(), misses[true].Sum());
    }
}
