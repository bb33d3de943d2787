using DesignAsCode.Control.Loops.Curves;

namespace DesignAsCode.Control.Analysis;

/// <summary>
/// Where a curve crosses the unit circle and the negative real axis. A stretch is dropped only when its enclosure excludes
/// a crossing, and solved only when it is monotone or flat to within rounding, so none is missed however narrow.
/// </summary>
internal static class Crossings
{
    /// <summary>In nepers or radians: a curve that moves less than this over a stretch is taken to stand still there.</summary>
    private const double Flat = 1e-9;

    /// <summary>Unity gain, lifted clear of rounding noise: a gain that only tends to 1 does not cross it.</summary>
    private const double Unity = 1e-12;

    /// <summary>In nepers.</summary>
    private const double GainTolerance = 1e-6;

    /// <summary>Every unity-gain crossing, rising, as values of u.</summary>
    /// <param name="undecided">Where the search ran out of work, if it did.</param>
    public static List<double> OfUnitCircle(Curve curve, out double? undecided)
    {
        var found = new List<double>();
        var open = curve.Pieces();
        open.Reverse();
        for (var budget = Curve.Budget(open.Count); open.Count > 0 && budget > 0; budget--)
        {
            var interval = open[^1];
            open.RemoveAt(open.Count - 1);
            var arc = curve.Over(interval);
            if (arc.Low > Unity || arc.High < Unity)
            {
                continue;
            }

            if (!arc.MagnitudeIsMonotone && arc.High - arc.Low > Flat && interval.CanSplit)
            {
                open.Add(interval.Upper);
                open.Add(interval.Lower);
            }
            else if (Math.Abs(arc.Slope.Real) > Flat && Solve(curve, interval, ofPhase: false) is { } u)
            {
                found.Add(u);
            }
        }

        undecided = open.Count > 0 ? open[^1].From : null;
        return found;
    }

    /// <summary>
    /// The crossing of the negative real axis whose log magnitude is nearest to zero, if one is nearer than
    /// <paramref name="limit"/>. A delay makes infinitely many, so this is a branch and bound. Out of work, it returns its bound.
    /// </summary>
    public static (double U, double LogGain)? NearestOfNegativeAxis(Curve curve, double limit)
    {
        (double, double)? nearest = null;
        var open = new PriorityQueue<Interval, double>();
        var pieces = curve.Pieces();
        pieces.ForEach(Examine);
        var budget = Curve.Budget(pieces.Count);
        while (open.TryDequeue(out var interval, out var distance) && distance < limit - GainTolerance)
        {
            if ((budget -= 2) < 0)
            {
                return (interval.Middle, Math.CopySign(distance, curve.At(interval.Middle).Log.Real));
            }

            Examine(interval.Lower);
            Examine(interval.Upper);
        }

        return nearest;

        void Examine(Interval interval)
        {
            var arc = curve.Over(interval);
            var distance = Math.Max(0, Math.Max(arc.Low, -arc.High));
            var turn = Math.Abs(arc.Slope.Imaginary) * arc.Half + arc.PhaseError;
            if (distance >= limit - GainTolerance || Math.Abs(FromNegativeAxis(arc)) > turn + Flat)
            {
                return;
            }

            if (turn < 1 && (arc.PhaseIsMonotone || turn < Flat || !interval.CanSplit))
            {
                if (Solve(curve, interval, ofPhase: true) is { } u && curve.At(u).Log.Real is var log && Math.Abs(log) < limit)
                {
                    (nearest, limit) = ((u, log), Math.Abs(log));
                }
            }
            else if (interval.CanSplit)
            {
                open.Enqueue(interval, distance);
            }
        }
    }

    /// <summary>The lag, from -pi to pi, that would turn the centre of an arc onto the negative real axis.</summary>
    public static double FromNegativeAxis(in Arc arc)
    {
        var angle = arc.Log.Imaginary - Math.PI;
        return angle - Math.Tau * Math.Round(angle / Math.Tau);
    }

    /// <summary>Newton's method inside a bracket. Neighbouring intervals agree on the sign at the end they share.</summary>
    private static double? Solve(Curve curve, Interval interval, bool ofPhase)
    {
        var (from, to) = interval;
        var startsBelow = Read(from).Value < 0;
        if (startsBelow == Read(to).Value < 0)
        {
            return null;
        }

        var u = interval.Middle;
        for (var step = 0; step < 80; step++)
        {
            var (value, slope) = Read(u);
            (from, to) = value < 0 == startsBelow ? (u, to) : (from, u);
            var next = u - value / slope;
            if (Math.Abs(next - u) < 1e-14 * (1 + Math.Abs(u)))
            {
                break;
            }

            u = next > from && next < to && step < 20 ? next : from + (to - from) / 2;
        }

        return u;

        (double Value, double Slope) Read(double at)
        {
            var point = curve.At(at);
            return ofPhase ? (FromNegativeAxis(point), point.Slope.Imaginary) : (point.Log.Real - Unity, point.Slope.Real);
        }
    }
}
