using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Steps;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Bounds;

/// <summary>
/// A margin, as a region that the Nyquist curve must avoid. The map w = (1 + L) / (1 - L) takes -1 to the origin, the unit
/// circle to the imaginary axis and negative L to the real axis, so each margin forbids a segment through the origin: |Im w|
/// &lt; tan(phase / 2), or |Re w| &lt; (gain - 1) / (gain + 1), upwards and downwards alike. The segment is widened to a thin
/// ellipse, so that a loop of the curve is felt before it crosses, and the plane is scaled to make that ellipse the unit
/// circle. A value up to 1 meets the margin.
/// </summary>
/// <param name="margin">In the figure's own unit.</param>
internal sealed class MarginBound(Figure figure, double margin, bool hasObserver) : CurveBound
{
    /// <summary>Of a delay margin, in radians.</summary>
    public const double LongestArc = 3.1;

    /// <summary>The ellipse's width over its length. A curve that crosses at 45 degrees gives away 0.02 % for it.</summary>
    private const double Thinness = 0.02;

    private readonly double _length = HalfLength(figure, margin, 0);

    public override FormulaShape Shape => new(true, true, hasObserver);

    public override double Reach => 1e4;

    public override Band BandAt(PlantOutline plant) => Band.All;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SquaredDistances(Trace trace, Span<double> distances)
    {
        var stations = trace.Stations;
        for (var k = 0; k < stations.Length; k++)
        {
            distances[k] = Point(stations[k], trace.Values(k)).Squared();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override Complex Point(Station station, ReadOnlySpan<Complex> forms)
    {
        var (closed, across) = (forms[FormTable.Closed], 2 * forms[FormTable.Open] - forms[FormTable.Closed]);
        var w = new Complex(across.Dot(closed), across.Cross(closed)) * (1 / across.Squared());
        var (x, y) = Magnification(w, station.Omega);
        return new Complex(x * w.Real, y * w.Imaginary);
    }

    /// <summary>
    /// The curve must stay behind the tangent to the circle that runs parallel to it. That lets the closest point slide
    /// along the curve, as a crossover does when the gain changes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Convexify(Maximum maximum, double level, Tangent tangent, Cone cone)
    {
        var (station, grid) = (maximum.Station, maximum.Corner.Stations);
        var point = Point(station, tangent.Forms(station));
        var normal = point / point.Magnitude;
        if (station != grid[0] && station != grid[^1])
        {
            var next = maximum.Corner.At(station.Position + 1e-6);
            var along = Point(next, tangent.Forms(next)) - point;
            var across = Complex.ImaginaryOne * along / along.Magnitude;

            // Away from a true closest point, the parallel tangent would say little.
            var agreement = across.Dot(normal);
            normal = Math.Abs(agreement) > 0.9 ? Math.Sign(agreement) * across : normal;
        }

        tangent.MoveTo(station);
        Span<Complex> closedSlopes = stackalloc Complex[cone.Heads.Length];
        Span<Complex> openSlopes = stackalloc Complex[cone.Heads.Length];
        var (closed, open) = (tangent.Slopes(FormTable.Closed, closedSlopes), tangent.Slopes(FormTable.Open, openSlopes));
        var over = 1 / (2 * open - closed);
        var (x, y) = Magnification(closed * over, station.Omega);
        var weight = IsReversed ? -1 / level : level;
        var direction = weight * new Complex(x * normal.Real, y * normal.Imaginary);
        (cone.Head, cone.Tail) = (weight * normal.Dot(point) - Math.Sign(weight), 0);
        for (var i = 0; i < closedSlopes.Length; i++)
        {
            (cone.Heads[i], cone.Tails[i]) =
                (direction.Dot(2 * over * over * (open * closedSlopes[i] - closed * openSlopes[i])), 0);
        }
    }

    public override Reading? Verify(ControlLoop loop, Lazy<Margins> margins) =>
        (figure switch
        {
            Figure.PhaseMargin => margins.Value.PhaseDegrees,
            Figure.GainMargin => margins.Value.GainDecibels,
            _ => margins.Value.DelaySeconds,
        }) is var (value, omega)
            ? new Reading(HalfLength(figure, margin, omega) / HalfLength(figure, value, omega), omega)
            : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double X, double Y) Magnification(Complex w, double omega)
    {
        if (figure == Figure.GainMargin)
        {
            return (1 / _length, 1 / (Thinness * _length * (1 - _length * _length)));
        }

        // A delay only adds lag, so it threatens the half of the circle on which Im w is negative.
        var length = figure == Figure.PhaseMargin ? _length : HalfLength(figure, margin, omega);
        var across = 1 / (Thinness * (length < 1 ? length : 1));
        return (across, figure == Figure.PhaseMargin || w.Imaginary < 0 ? 1 / length : across);
    }

    private static double HalfLength(Figure figure, double margin, double omega) => figure switch
    {
        Figure.PhaseMargin => Math.Tan(double.DegreesToRadians(Math.Min(margin, 179.9)) / 2),
        Figure.GainMargin => Math.Tanh(Math.Min(margin, 200) * Math.Log(10) / 40),
        _ => Math.Tan(Math.Min(margin * omega, LongestArc) / 2),
    };
}
