using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis;

/// <summary>
/// Fixed-order H-infinity synthesis by the convex-concave procedure of Keskin and Aliskan; docs/method.md describes it.
/// The method is local and deterministic. It reports a problem as solved only once the verifier agrees.
/// </summary>
public static class Synthesiser
{
    /// <summary>Unless a pole limit says otherwise, poles stay within this multiple of the problem's fastest dynamics.</summary>
    private const double Headroom = 10;

    /// <summary>
    /// A loop that presses against that is given this much more room, and has no bound if it uses it twice over.
    /// </summary>
    private const double Widening = 100;

    /// <summary>More room counts as used if it lowers the cost by this share.</summary>
    private const double WorthTheRoom = 0.02;

    /// <exception cref="ArgumentException">
    /// There is no corner, or a formula is not an affine ratio; see <see cref="FormulaShape"/>.
    /// </exception>
    public static SynthesisResult Solve(SynthesisProblem problem, CancellationToken cancellation = default)
    {
        if (problem.Corners.Count == 0)
        {
            throw new ArgumentException("A problem needs at least one corner.", nameof(problem));
        }

        var plants = Array.ConvertAll([.. problem.Corners], corner => new PlantOutline(corner, problem.Timing));
        var spectrum = new Spectrum(problem, plants);
        var reach = Reach(problem, spectrum);
        var outcome = new Search(problem, plants, spectrum, reach, cancellation).Run();
        if (outcome is null)
        {
            return new SynthesisResult(SynthesisStatus.NoStabilisingStart, null, [], []);
        }

        var best = outcome;
        for (var widenings = 0; PressesUpwards(problem, best, reach); widenings++)
        {
            if (widenings == 2)
            {
                return (outcome with { Status = SynthesisStatus.Unbounded, Conflicting = [] }).ToResult(problem.Observer);
            }

            reach *= Widening;
            var from = problem with { Start = best.Survey.Candidate.ToCompensator(problem.Observer) };
            if (new Search(from, plants, spectrum, reach, cancellation).Run() is not { } wider
                || !wider.Beats(best, WorthTheRoom))
            {
                break;
            }

            best = wider;
        }

        return best.ToResult(problem.Observer);
    }

    /// <summary>The highest frequency that the search considers, and so the fastest pole.</summary>
    private static double Reach(SynthesisProblem problem, Spectrum spectrum)
    {
        var reach = problem.Timing.SampleRate is null ? Headroom * spectrum.Fastest : problem.Timing.Nyquist;
        reach = double.IsFinite(problem.PoleLimit) ? Math.Max(reach, problem.PoleLimit) : reach;
        foreach (var corner in problem.Corners)
        {
            // Past the end of a sweep, only a plant that is falling can be trusted to offset a K that is still rising.
            if (corner.G is Sweep sweep && (!SweepTrend.AtEnd(sweep).IsFalling || problem.MinDamping < SweepStability.Resonant))
            {
                reach = Math.Min(reach, problem.Timing.Warp(sweep.Band.To));
            }
        }

        return reach;
    }

    /// <summary>
    /// Whether the loop still has gain near the top of the search, with no delay or requirement to stop it there.
    /// </summary>
    private static bool PressesUpwards(SynthesisProblem problem, Outcome outcome, double reach)
    {
        if (problem.Timing is not { SampleRate: null, Delay: 0 }
            || problem.Requirements.Any(static limit => limit is { Figure: Figure.Crossover, Max: < double.PositiveInfinity }))
        {
            return false;
        }

        var (compensator, omega) = (outcome.Survey.Candidate.ToCompensator(problem.Observer), reach / Headroom);
        return problem.Corners.Any(corner =>
            double.IsInfinity(corner.G.Band.To) && new ControlLoop(corner, compensator,
                problem.Timing).GainAt(omega).Magnitude > 0.3);
    }
}
