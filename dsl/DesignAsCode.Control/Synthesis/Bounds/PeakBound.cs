using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Steps;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Bounds;

/// <summary>The peak of |A / J| over a band, where A and J are affine in the coefficients of K, and in those of Q.</summary>
internal class PeakBound : CurveBound
{
    private readonly Peak _peak;
    private readonly Fraction _fraction;

    public PeakBound(Peak peak, FormTable table)
    {
        var ratio = table.Algebra.Reduce(peak.Formula);
        (_peak, _fraction, Shape) = (peak, table.Add(ratio), FormulaShape.Of(ratio));
    }

    public override FormulaShape Shape { get; }

    public override bool HoldsAwayFromPeaks => !IsReversed;

    public override double Reach => 1.3;

    public override Band BandAt(PlantOutline plant) => _peak.Band.Within(_peak.Formula.KnownBand(plant.Plant));

    public override Complex Point(Station station, ReadOnlySpan<Complex> forms) => Math.Sqrt(SquaredDistance(station, forms));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SquaredDistances(Trace trace, Span<double> distances)
    {
        var stations = trace.Stations;
        for (var k = 0; k < stations.Length; k++)
        {
            distances[k] = SquaredDistance(stations[k], trace.Values(k));
        }
    }

    /// <summary>
    /// |A| - level |J| &lt;= 0 is convex minus convex. With J0 the present J, the tangent of |J| is |J0| Re(J / J0), which lies
    /// below it; so the cone |A| / (level |J0|) &lt;= Re(J / J0) implies the bound, and keeps J from turning through zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Convexify(Maximum maximum, double level, Tangent tangent, Cone cone)
    {
        tangent.MoveTo(maximum.Station);
        Span<Complex> top = stackalloc Complex[cone.Heads.Length];
        Span<Complex> bottom = stackalloc Complex[cone.Heads.Length];
        var (a, j) = (tangent.Slopes(_fraction.Top, top), tangent.Slopes(_fraction.Bottom, bottom));
        var (overA, overJ) = (1 / a, 1 / j);
        var size = Math.Sqrt(a.Squared() / j.Squared()) / maximum.Station.Known[_fraction.Attenuation].Real;
        if (IsReversed)
        {
            (cone.Head, cone.Tail) = (level * size - 1, 0);
            for (var i = 0; i < top.Length; i++)
            {
                (cone.Heads[i], cone.Tails[i]) = (level * size * (top[i] * overA - bottom[i] * overJ).Real, 0);
            }

            return;
        }

        (cone.Head, cone.Tail) = (1, size / level);
        for (var i = 0; i < top.Length; i++)
        {
            var (ofA, ofJ) = (top[i] * overA, bottom[i] * overJ);

            // A turn that A and J share leaves |A / J| alone, yet the tangent charges for it. The polish stops that.
            var turn = tangent.TurnsWithJ ? ofA.Imaginary - ofJ.Imaginary : ofA.Imaginary;
            (cone.Heads[i], cone.Tails[i]) = (ofJ.Real, cone.Tail * new Complex(ofA.Real, turn));
        }
    }

    public override Reading? Verify(ControlLoop loop, Lazy<Margins> margins) => Verifier.Peak(loop, _peak);

    /// <summary>Finite, also where the formula is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SquaredDistance(Station station, ReadOnlySpan<Complex> forms)
    {
        var attenuation = station.Known[_fraction.Attenuation].Real;
        var distance = attenuation * attenuation * (forms[_fraction.Bottom].Squared() / forms[_fraction.Top].Squared());
        return distance < 1e200 ? distance : 1e200;
    }
}
