using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Steps;

namespace DesignAsCode.Control.Synthesis;

/// <summary>What the verifier says of an outcome.</summary>
/// <param name="Missed">The required limits that it finds exceeded, with its worst value for each.</param>
/// <param name="GridGrew">Whether it found a peak that the scan had not seen. That frequency is now on the corner's grid.</param>
internal sealed record Confirmation(Stability Verdict, Dictionary<Limit, double> Missed, bool GridGrew)
{
    /// <summary>A minimised peak that was understated by less than this share is not worth another descent.</summary>
    private const double Negligible = 1e-3;

    /// <summary>The scan and the verifier agree if they differ by less than this share.</summary>
    private const double Agreement = Aim.Leeway / 4;

    public static Confirmation Of(Outcome outcome, Corner[] corners, SynthesisProblem problem, CancellationToken cancellation)
    {
        var compensator = outcome.Survey.Candidate.ToCompensator(problem.Observer);
        Dictionary<Limit, double> missed = [];
        var grew = false;
        foreach (var corner in corners)
        {
            cancellation.ThrowIfCancellationRequested();
            var loop = new ControlLoop(corner.Outline.Plant, compensator, problem.Timing);
            if (Verifier.Stability(loop).Verdict is var verdict and not Stability.Stable)
            {
                return new Confirmation(verdict, [], false);
            }

            var margins = new Lazy<Margins>(() => Verifier.Margins(loop));
            foreach (var limit in outcome.Status == SynthesisStatus.Solved ? ToVerify(outcome, corner) : [])
            {
                if (limit.Bound.Verify(loop, margins) is not var (reading, omega))
                {
                    continue;
                }

                var value = limit.Bound.IsReversed ? 1 / reading : reading;
                var unseen = value > limit.Level * (1 - Agreement) && value > outcome.Survey.Value(limit.Bound) * (1 + Agreement);
                grew |= unseen && double.IsFinite(value) && corner.Include(
                    omega == 0 ? corner.Stations[0].Omega / 1e3
                    : double.IsFinite(omega) ? omega : corner.Stations[^1].Omega * 1e3);
                if (value > limit.Stated * (1 + Aim.Rounding) && outcome.Bounds.Required.Contains(limit))
                {
                    missed[limit] = Math.Max(value, missed.GetValueOrDefault(limit));
                }
            }
        }

        return new Confirmation(Stability.Stable, missed, grew);
    }

    /// <summary>
    /// All that the design asks for; but a minimised peak, where only optimality is at stake, just where it sets gamma.
    /// </summary>
    private static List<Limit> ToVerify(Outcome outcome, Corner corner)
    {
        var (bounds, survey) = (outcome.Bounds, outcome.Survey);
        List<Limit> limits = [.. bounds.Required];
        bounds.Preferred.ForEach(limits.AddRange);
        limits.RemoveAll(static limit => limit.Requirement < 0);

        var gamma = Math.Exp(Aim.Excess(bounds.Minimised, survey));
        foreach (var limit in bounds.Minimised)
        {
            if (survey.Maxima(limit.Bound) is [var highest, ..] && highest.Corner == corner && highest.Value > 0.9 * gamma)
            {
                limits.Add(limit with { Level = gamma * (1 + Negligible) });
            }
        }

        return limits;
    }
}
