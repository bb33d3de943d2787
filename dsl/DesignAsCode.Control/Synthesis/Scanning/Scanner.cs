using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Coefficients;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>
/// Surveys candidates: counts their stability and finds the peaks of every bound, between the grid's points too.
/// It is built to run hundreds of times in a synthesis; the verifier has the last word.
/// </summary>
internal sealed class Scanner(BoundSet bounds, Corner[] corners)
{
    private readonly Trace _trace = new(bounds.Table.Forms);
    private readonly MaximumFinder _finder = new(bounds.Table.Forms);

    public BoundSet Bounds { get; } = bounds;

    public Corner[] Corners { get; } = corners;

    /// <summary>Null unless the candidate is stable at every corner.</summary>
    public Survey? Scan(Candidate candidate) => Survey(candidate, exact: true);

    /// <summary>The same with the peaks only interpolated, which is enough to rank candidates but not to step from one.</summary>
    public Survey? ScanRoughly(Candidate candidate) => Survey(candidate, exact: false);

    private Survey? Survey(Candidate candidate, bool exact)
    {
        if (!candidate.HasStableObserverLoop)
        {
            return null;
        }

        var maxima = new List<Maximum>[Bounds.Curves.Count + Bounds.Transients.Count];
        foreach (var corner in Corners)
        {
            if (!_trace.Follow(corner, candidate))
            {
                return null;
            }

            foreach (var bound in Bounds.Curves)
            {
                var kept = maxima[bound.Index] ??= [];
                var found = bound.IsReversed ? [] : kept;
                _finder.Collect(bound, _trace, exact, found);
                if (bound.IsReversed && found is [var highest, ..])
                {
                    MaximumFinder.Keep(highest with { Value = 1 / highest.Value }, kept);
                }
            }
        }

        foreach (var bound in Bounds.Transients)
        {
            maxima[bound.Index] = bound.Maxima(candidate);
        }

        return new Survey(candidate, maxima);
    }
}
