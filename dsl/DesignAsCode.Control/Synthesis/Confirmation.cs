using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Steps;

namespace DesignAsCode.Control.Synthesis;

/// <summary>What the verifier says of an outcome.</summary>
/// <param name="Missed">The required limits that it finds exceeded.</param>
/// <param name="GridGrew">Whether it found a peak that the scan had not seen. That frequency is now on the corner's grid.</param>
internal sealed record Confirmation(Stability Verdict, List<Limit> Missed, bool GridGrew)
{
    /// <summary>A minimised peak that was understated by less than this share is not worth another descent.</summary>
    private const double Negligible = 1e-3;

    public static Confirmation Of(Outcome outcome, Corner[] corners, SynthesisProblem problem, CancellationToken cancellation)
    {
        var (bounds, survey) = (outcome.Bounds, outcome.Survey);
        var compensator = survey.Candidate.ToCompensator(problem.Observer);
        var gamma = Math.Exp(Aim.Excess(bounds.Minimised, survey));
        List<Limit> limits = [.. bounds.Required];
        bounds.Preferred.ForEach(limits.AddRange);
        limits.RemoveAll(static limit => limit.Requirement < 0);

        List<Limit> missed = [];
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
            foreach (var limit in outcome.Status == SynthesisStatus.Solved ? [.. limits, .. SettingGamma(corner)] : (List<Limit>)[])
            {
                if (limit.Bound.Verify(loop, margins) is not var (reading, omega))
                {
                    continue;
                }

                var value = limit.Bound.IsReversed ? 1 / reading : reading;
                if (double.IsFinite(value) && value > limit.Level * (1 - Aim.Leeway / 4) && value > survey.Value(limit.Bound) * (1 + Aim.Leeway / 4))
                {
                    grew |= corner.Include(omega == 0 ? corner.Stations[0].Omega / 1e3 : double.IsFinite(omega) ? omega : corner.Stations[^1].Omega * 1e3);
                }

                if (value > limit.Level * (1 + Aim.Rounding) && bounds.Required.Contains(limit))
                {
                    missed.Add(limit);
                }
            }
        }

        return new Confirmation(Stability.Stable, missed, grew);

        // Only optimality is at stake with a minimised peak, so it is checked only where it matters most.
        List<Limit> SettingGamma(Corner corner) => bounds.Minimised
            .FindAll(limit => survey.Touches(limit.Bound) is [var highest, ..] && highest.Corner == corner && highest.Value > 0.9 * gamma)
            .ConvertAll(limit => limit with { Level = gamma * (1 + Negligible) });
    }
}
