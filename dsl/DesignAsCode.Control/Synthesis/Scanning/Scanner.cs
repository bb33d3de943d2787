using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Coefficients;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>
/// Surveys candidates: counts their stability and finds the peaks of every bound, between the grid's points too.
/// It is built for speed, hundreds of times in a synthesis; the verifier has the last word.
/// </summary>
internal sealed class Scanner(BoundSet bounds, Corner[] corners)
{
    private const int TouchesKept = 8;
    private const int MaxProbes = 8;

    /// <summary>A peak is closed in on until the next probe promises less than this share.</summary>
    private const double Precision = 2e-6;

    private readonly Trace _trace = new(bounds.Table.Forms);
    private readonly Complex[] _values = new Complex[bounds.Table.Forms.Length + 2];
    private Complex[] _points = [];
    private int _probes;

    public BoundSet Bounds { get; } = bounds;

    public Corner[] Corners { get; } = corners;

    /// <summary>Null unless the candidate is stable at every corner.</summary>
    public Survey? Scan(Candidate candidate) => Survey(candidate, MaxProbes);

    /// <summary>The same with the peaks only interpolated, which is enough to rank candidates but not to step from one.</summary>
    public Survey? Glance(Candidate candidate) => Survey(candidate, 0);

    private Survey? Survey(Candidate candidate, int probes)
    {
        _probes = probes;
        if (!candidate.HasStableObserverLoop)
        {
            return null;
        }

        var touches = new List<Touch>[Bounds.All.Count];
        foreach (var corner in Corners)
        {
            if (!_trace.Follow(corner, candidate))
            {
                return null;
            }

            foreach (var bound in Bounds.All)
            {
                var kept = touches[bound.Index] ??= new List<Touch>(TouchesKept + 1);
                if (!bound.IsReversed)
                {
                    Collect(bound, corner, candidate, kept);
                    continue;
                }

                List<Touch> own = [];
                Collect(bound, corner, candidate, own);
                if (own is [var highest, ..])
                {
                    Keep(highest with { Value = 1 / highest.Value }, kept);
                }
            }
        }

        return new Survey(candidate, touches);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(Bound bound, Corner corner, Candidate candidate, List<Touch> kept)
    {
        var stations = _trace.Stations;
        var (band, first, last) = (corner.Bands[bound.Index], 0, stations.Length - 1);
        while (first <= last && stations[first].Omega < band.From * (1 - 2 * Corner.Resolution))
        {
            first++;
        }

        while (last >= first && stations[last].Omega > band.To * (1 + 2 * Corner.Resolution))
        {
            last--;
        }

        if (_points.Length < stations.Length)
        {
            _points = new Complex[2 * stations.Length];
        }

        var points = _points;
        var nearest = kept.Count > 0 ? 1 / (kept[0].Value * kept[0].Value) : double.PositiveInfinity;
        for (var k = first; k <= last; k++)
        {
            points[k] = bound.Point(stations[k], _trace.Values(k));
            nearest = points[k].Squared() < nearest ? points[k].Squared() : nearest;
        }

        // A plateau, where only rounding makes the values differ, counts as one peak.
        var (lowest, farthest) = (-1, double.PositiveInfinity);
        for (var k = first; k <= last + 1; k++)
        {
            var distance = k <= last ? points[k].Squared() : double.PositiveInfinity;
            if (lowest < 0)
            {
                (lowest, farthest) = distance < farthest * (1 - Precision) ? (k, 0) : (-1, Math.Max(farthest, distance));
            }
            else if (distance < points[lowest].Squared())
            {
                lowest = k;
            }
            else if (distance > points[lowest].Squared() * (1 + Precision))
            {
                Consider(lowest, last - first < 2 ? -1 : Math.Clamp(lowest, first + 1, last - 1), stations);
                (lowest, farthest) = (-1, distance);
            }
        }

        void Consider(int sample, int middle, ReadOnlySpan<Station> stations)
        {
            var probe = new Probe(stations[sample], points[sample]);
            if (middle >= 0)
            {
                var bracket = new Bracket(
                    new(stations[middle - 1], points[middle - 1]), new(stations[middle], points[middle]), new(stations[middle + 1], points[middle + 1]));
                probe = CloseIn(bracket, bound, corner, candidate, bound.Reach * nearest);
            }

            Keep(new Touch(bound, corner, probe.Station, 1 / Math.Sqrt(probe.Point.Squared())), kept);
        }
    }

    /// <summary>Successive parabolic interpolation, unless the curve stays beyond the squared distance <paramref name="within"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Probe CloseIn(Bracket bracket, Bound bound, Corner corner, Candidate candidate, double within)
    {
        if (_probes == 0)
        {
            return bracket.Closest with { Point = Math.Sqrt(bracket.Estimate().Squared) };
        }

        for (var probe = 0; probe < _probes; probe++)
        {
            var (position, squared) = bracket.Estimate();
            if (!(squared < within && squared < bracket.Closest.Point.Squared() * (1 - Precision)))
            {
                break;
            }

            var station = corner.At(position);
            station.Evaluate(candidate, Bounds.Table.Forms, _values);
            bracket = bracket.With(new Probe(station, bound.Point(station, _values)));
        }

        return bracket.Closest;
    }

    private static void Keep(Touch touch, List<Touch> kept)
    {
        var index = kept.Count;
        while (index > 0 && kept[index - 1].Value < touch.Value)
        {
            index--;
        }

        kept.Insert(index, touch);
        if (kept.Count > TouchesKept)
        {
            kept.RemoveAt(TouchesKept);
        }
    }
}
