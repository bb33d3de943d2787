using DesignAsCode.Control.Synthesis.Coefficients;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis;

/// <summary>
/// Where a root of K has ended at the edge of its region, the search goes on in a region that suits the case better.
/// </summary>
internal sealed class RegionRevision(SynthesisProblem problem, Search search)
{
    /// <summary>The share by which a right-half-plane zero must lower the cost to be kept.</summary>
    private const double WorthAnUnstableZero = 0.05;

    /// <summary>A better outcome, or null to keep this one.</summary>
    public Outcome? Improve(Outcome outcome) => WithoutLag(outcome) ?? WithFreeZeros(outcome);

    /// <summary>
    /// A spare pole raises the integral gain without limit by sinking towards the origin, where it only makes the loop
    /// conditionally stable. It is lifted to the lowest zero, at the same high-frequency gain, unless a requirement or
    /// preference needs it.
    /// </summary>
    private Outcome? WithoutLag(Outcome outcome)
    {
        var candidate = outcome.Survey.Candidate;
        var (layout, poles) = (candidate.Layout, Placement.PolesBesideIntegrator(candidate.Y));
        if (problem.Minimize.Count > 0 || poles is not [var slowest, ..] || slowest.Magnitude > 1.1 * layout.Roots.From
            || candidate.X.Roots() is not [var zero, ..]
            || zero.Magnitude < 2 * slowest.Magnitude || zero.Magnitude > layout.Roots.To / 2)
        {
            return null;
        }

        var (floor, gain) = (zero.Magnitude, 1.0);
        for (var k = 0; k < poles.Length && poles[k].Magnitude < floor; k++)
        {
            gain *= poles[k].Magnitude / floor;
            poles[k] *= floor / poles[k].Magnitude;
        }

        var y = Polynomial.S * Polynomial.FromRoots(poles);
        var lifted = candidate.ToCompensator(problem.Observer) with { K = new TransferFunction(gain * y[1] * candidate.X, y) };
        var revised =
            Continue(outcome, Placement.Place(new Layout(problem, layout.Sign, layout.Roots with { From = floor }), lifted));
        return revised is null || outcome.Beats(revised, by: double.PositiveInfinity) ? null : revised;
    }

    /// <summary>
    /// A zero that has come to the imaginary axis, or to infinity, may cross into the right half plane if that clearly helps.
    /// </summary>
    private Outcome? WithFreeZeros(Outcome outcome)
    {
        var (candidate, layout) = (outcome.Survey.Candidate, outcome.Survey.Candidate.Layout);
        if (problem.MinZeroDamping is not null
            || !Array.Exists(candidate.X.Roots(),
                zero => -zero.Real < 0.01 * zero.Magnitude || zero.Magnitude > 9 * layout.Roots.To))
        {
            return null;
        }

        var revised =
            Continue(outcome, Placement.Place(new Layout(problem, layout.Sign, layout.Roots, freeZeros: true), candidate));
        return revised is not null && revised.Beats(outcome, WorthAnUnstableZero) ? revised : null;
    }

    private Outcome? Continue(Outcome outcome, Candidate? from) =>
        search.Scan(from) is { } start ? search.Pursue(start).After(outcome) : null;
}
