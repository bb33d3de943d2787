using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Loops.Curves;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Analysis;

/// <summary>
/// The supremum of a magnitude by branch and bound: the stretch with the highest enclosure is halved until none can exceed
/// the best value seen by more than the tolerance. Where that cannot be reached, the result is the upper bound instead.
/// </summary>
internal sealed class PeakSearch
{
    /// <summary>In nepers, and so as a share of the peak.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>A curve that still climbs at this slope where it has settled goes on climbing for ever.</summary>
    private const double Climbing = 0.01;

    private readonly Curve _curve;
    private readonly PriorityQueue<Interval, double> _open = new();
    private double _best = double.NegativeInfinity, _bestAt;
    private Interval? _bestInterval;

    private PeakSearch(Curve curve) => _curve = curve;

    public static Reading Find(Factored response, LoopTiming timing, Band band)
    {
        if (response.IsZero || !response.IsFinite || new Curve(response, timing, band) is not { IsInRange: true } curve)
        {
            return new(response.IsZero ? 0 : double.PositiveInfinity, band.From);
        }

        var search = new PeakSearch(curve);
        search.ReadEnds(isContinuous: timing.SampleRate is null);
        search.Search();
        search.Polish();
        return new(RoundToTenDigits(Math.Exp(search._best)), curve.OmegaAt(search._bestAt));
    }

    /// <summary>Ten digits, so that a limit of exactly 1 is not read as a rounding error more.</summary>
    private static double RoundToTenDigits(double value)
    {
        var scale = Math.Pow(10, 9 - Math.Floor(Math.Log10(value)));
        return scale is >= 1 and <= 1e22 ? Math.Round(value * scale) / scale : value;
    }

    private void ReadEnds(bool isContinuous)
    {
        var first = _curve.At(_curve.From);
        Offer(_curve.ReachesZero && first.Slope.Real < -Climbing ? double.PositiveInfinity : first.High, _curve.From);

        // With a delay the curve may ripple for ever, and a whole stretch gives the top of the ripple.
        var last = _curve.ReachesTop && isContinuous ? _curve.Over(new(_curve.To, _curve.To + 1)) : _curve.At(_curve.To);
        Offer(_curve.ReachesTop && last.Slope.Real > Climbing ? double.PositiveInfinity : last.Log.Real + last.Rise, _curve.To);

        foreach (var knot in _curve.Knots())
        {
            Offer(_curve.At(knot).High, knot);
        }
    }

    private void Search()
    {
        var pieces = _curve.Pieces();
        pieces.ForEach(Examine);
        var budget = Curve.Budget(pieces.Count);
        while (_open.TryDequeue(out var interval, out var priority) && -priority > _best + Tolerance)
        {
            if (!interval.CanSplit || (budget -= 2) < 0)
            {
                Offer(_curve.Over(interval).High, interval.Middle);
                return;
            }

            Examine(interval.Lower);
            Examine(interval.Upper);
        }
    }

    private void Examine(Interval interval)
    {
        var arc = _curve.Over(interval);
        if (arc.IsSmooth)
        {
            Offer(arc.Log.Real, interval.Middle, interval);
        }

        // Of the stretches with no bound the narrowest goes first, which leads straight to a pole on the axis.
        var high = arc.High;
        if (high > _best + Tolerance)
        {
            _open.Enqueue(interval, -Math.Min(high, 1e6 - Math.Log(arc.Half)));
        }
    }

    /// <summary>
    /// The value is within the tolerance already. A few secant steps on the slope find the very top, and its frequency.
    /// </summary>
    private void Polish()
    {
        if (_bestInterval is not { } interval)
        {
            return;
        }

        var (before, slopeBefore) = (interval.From, _curve.At(interval.From).Slope.Real);
        var u = interval.Middle;
        for (var step = 0; step < 5 && u > _curve.From && u < _curve.To; step++)
        {
            var point = _curve.At(u);
            if (point.IsSmooth)
            {
                Offer(point.Log.Real, u);
            }

            var slope = point.Slope.Real;
            (before, slopeBefore, u) = (u, slope, u - slope * (u - before) / (slope - slopeBefore));
        }
    }

    private void Offer(double log, double u, Interval? interval = null)
    {
        // Rounding noise on a plateau must not move the peak away from a limit.
        if (!(log <= _best + 1e-12))
        {
            (_best, _bestAt, _bestInterval) = (double.IsNaN(log) ? double.PositiveInfinity : log, u, interval);
        }
    }
}
