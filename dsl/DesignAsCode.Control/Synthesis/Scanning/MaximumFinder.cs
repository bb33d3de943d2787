using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Formulas;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>Finds the local maxima of a bound along a trace, and closes in on the high ones by successive parabolas.</summary>
internal sealed class MaximumFinder(Form[] forms)
{
    private const int MaximaKept = 8;
    private const int MaxProbes = 16;

    /// <summary>Squared distances that differ by less than this share count as equal.</summary>
    private const double Precision = 2e-6;

    private readonly Complex[] _values = new Complex[forms.Length + 2];
    private double[] _distances = [];

    /// <summary>Merges them into <paramref name="kept"/>, the highest so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Collect(CurveBound bound, Trace trace, bool exact, List<Maximum> kept)
    {
        if (_distances.Length < trace.Stations.Length)
        {
            _distances = new double[2 * trace.Stations.Length];
        }

        var (first, last) = trace.Within(trace.Corner.Bands[bound.Index]);
        var distances = _distances.AsSpan(0, last + 1);
        bound.SquaredDistances(trace, _distances);
        var nearest = kept.Count > 0 ? 1 / (kept[0].Value * kept[0].Value) : double.PositiveInfinity;
        for (var k = first; k < distances.Length; k++)
        {
            nearest = distances[k] < nearest ? distances[k] : nearest;
        }

        // Down into a dip, then up out of it. A plateau, where only rounding makes the values differ, is no dip.
        for (var k = first; k < distances.Length;)
        {
            var (lowest, low) = (k, distances[k]);
            for (k++; k < distances.Length && !(distances[k] > low * (1 + Precision)); k++)
            {
                if (distances[k] < low)
                {
                    (lowest, low) = (k, distances[k]);
                }
            }

            var probe = trace.Probe(bound, lowest);
            if (last - first >= 2 && low < bound.Reach * nearest)
            {
                var middle = Math.Clamp(lowest, first + 1, last - 1);
                var bracket =
                    new Bracket(trace.Probe(bound, middle - 1), trace.Probe(bound, middle), trace.Probe(bound, middle + 1));
                probe = exact ? CloseIn(bracket, bound, trace) : probe with { Point = Math.Sqrt(bracket.Estimate().Squared) };
            }

            Keep(new Maximum(bound, trace.Corner, probe.Station, 1 / Math.Sqrt(probe.Point.Squared())), kept);
            for (var high = 0.0; k < distances.Length && !(distances[k] < high * (1 - Precision)); k++)
            {
                high = distances[k] > high ? distances[k] : high;
            }
        }
    }

    public static void Keep(Maximum maximum, List<Maximum> kept)
    {
        var index = kept.Count;
        while (index > 0 && kept[index - 1].Value < maximum.Value)
        {
            index--;
        }

        if (index < MaximaKept && !double.IsNaN(maximum.Value))
        {
            kept.Insert(index, maximum);
            kept.RemoveRange(Math.Min(kept.Count, MaximaKept), Math.Max(0, kept.Count - MaximaKept));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Probe CloseIn(Bracket bracket, CurveBound bound, Trace trace)
    {
        for (var probe = 0; probe < MaxProbes; probe++)
        {
            var (position, squared) = bracket.Estimate();
            if (!(squared < bracket.Closest.Point.Squared() * (1 - Precision)))
            {
                break;
            }

            var station = trace.Corner.At(position);
            station.Evaluate(trace.Candidate, forms, _values);
            bracket = bracket.With(new Probe(station, bound.Point(station, _values)));
        }

        return bracket.Closest;
    }
}
