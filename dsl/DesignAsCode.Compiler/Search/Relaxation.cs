using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Synthesis;

namespace DesignAsCode.Compiler.Search;

/// <summary>
/// A verified controller that meets every requirement but one, and comes as near to that one as the search could.
/// </summary>
/// <param name="Index">Of that one, among the set-up's demands.</param>
internal sealed record Relaxation(int Index, SynthesisResult Synthesis, Check Check)
{
    private const int MaxTried = 6;
    private const int Bisections = 5;

    /// <summary>Most of these searches fail, and one that fails would otherwise go through every start.</summary>
    private const int Starts = 3;

    /// <summary>
    /// The point where a search stops in a conflict misses everything by a little, which tells nobody what to change.
    /// So each requirement in turn is made a preference, with the others held.
    /// </summary>
    /// <returns>Those that worked, the nearest miss first.</returns>
    public static List<Relaxation> Find(
        ControllerSetup setup, SynthesisProblem problem, IEnumerable<int> suspects, CompileOptions options)
    {
        var tried = suspects.Take(MaxTried).ToList();
        return [.. AllCores.Map(tried.Count, k => Of(tried[k], setup, problem, options))
            .OfType<Relaxation>()
            .OrderBy(relaxation => setup.Demands[relaxation.Index].IsDefault)
            .ThenBy(relaxation => relaxation.Distance)];
    }

    private double Distance => Math.Abs(Math.Log(Check.Achieved!.Value / (Check.Achieved < Check.Min ? Check.Min : Check.Max)));

    private static Relaxation? Of(int index, ControllerSetup setup, SynthesisProblem problem, CompileOptions options)
    {
        var wanted = problem.Requirements[index];
        if (wanted is not { Figure: Figure.Crossover, Min: > 0 })
        {
            return Try(wanted with { IsPreference = true }, problem with { MaxStarts = Starts });
        }

        // The nearest loop gain to a lowest crossover may dip under unity long before it, so this limit is found by bisection.
        var best = Try(wanted with { Min = double.NegativeInfinity }, problem with { Start = null });
        var tooHigh = wanted.Min;
        for (var step = 0; best is not null && step < Bisections; step++)
        {
            var reached = Math.Tau * best.Check.Achieved!.Value;
            var middle = Math.Max(Math.Sqrt(reached * tooHigh), tooHigh / 2);
            var onward = problem with { Start = best.Synthesis.Compensator, MaxStarts = Starts };
            var found = reached < middle ? Try(wanted with { Min = middle }, onward) : null;
            (best, tooHigh) = found is null ? (best, middle) : (found, tooHigh);
        }

        return best;

        Relaxation? Try(Requirement relaxed, SynthesisProblem basis)
        {
            // As the first preference, it yields to no other.
            Requirement[] others =
                [.. problem.Requirements.Take(setup.Demands.Count).Where((r, k) => k != index && !r.IsPreference)];
            var synthesis = Synthesiser.Solve(basis with { Requirements = [.. others, relaxed] }, options.Cancellation);
            if (synthesis.Status != SynthesisStatus.Solved)
            {
                return null;
            }

            var candidate = Candidate.Assess(
                setup, synthesis.Compensator!, Origin.Synthesised, [], options with { Progress = null });
            var checks = candidate.Result.Checks;
            return checks.Count > 0 && checks[index].Achieved is > 0 and < double.PositiveInfinity
                && checks.Where((check, k) => k != index && !check.IsPreference).All(check => check.Holds)
                && !candidate.Diagnostics.Any(diagnostic => diagnostic.Kind == VerdictDiagnostics.PastHalfSwitching)
                    ? new(index, synthesis, checks[index])
                    : null;
        }
    }
}
