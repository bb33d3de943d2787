using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>The loops of one controller as built, at every corner: Bode and Nyquist plots.</summary>
internal sealed class LoopPlots
{
    private const double Height = 400;
    private const int NyquistSample = 24;

    private readonly ControlLoop[] _loops;

    /// <param name="controller">One for which <see cref="CanDraw"/> holds.</param>
    public LoopPlots(ControllerResult controller)
    {
        Controller = controller;
        Family = CornerFamily.Of(controller);
        Grid = FrequencyGrid.For([controller]);
        _loops = [.. controller.Corners.Select(c => new ControlLoop(c.Corner.Plant, controller.AsBuilt!, controller.Timing))];
    }

    public ControllerResult Controller { get; }

    public CornerFamily Family { get; }

    public double[] Grid { get; }

    public static bool CanDraw(ControllerResult controller) => controller is { AsBuilt: not null, Corners.Count: > 0 };

    /// <summary>The corner of a figure, or the first if there is no such figure.</summary>
    public int IndexOf(Worst? worst) => Math.Max(0, Controller.Corners.ToList().FindIndex(c => c.Corner.Name == worst?.Corner));

    public Source Gain(int corner) =>
        new(_loops[corner].GainAt, _loops[corner].Band, Controller.Corners[corner].Margins?.PhaseDegrees?.Omega);

    public Source Of(Formula formula, int corner) =>
        new(omega => _loops[corner].At(formula, omega), _loops[corner].BandOf(formula));

    public Picture[] BodeAndNyquist()
    {
        var bode = new BodePlot(Grid, Family, Gain, Plot.Half, Height, isLoop: true);
        MarkPhaseMargin(bode);
        MarkGainMargin(bode);
        var timing = Controller.Timing.SampleRate is null ? "" : " Sampled, with its hold and delay.";
        var margins = Controller.IsStable
            ? "The least margins are marked."
            : "No margins are marked: without proved stability they mean nothing.";
        return [new Picture("Loop gain", [bode.Magnitude, bode.Phase], [], margins + timing), Nyquist(bode.Curves)];
    }

    private void MarkPhaseMargin(BodePlot bode)
    {
        if (Controller.PhaseMargin is not { } margin || Vocabulary.Hertz(margin.Omega) is var at && !bode.Phase.X.Holds(at))
        {
            return;
        }

        var curve = Curve.Refined(Grid, Gain(IndexOf(margin)));
        var phase = curve.Degrees(margin.Omega)[curve.IndexOf(margin.Omega)];
        bode.Magnitude.Line([at, at], [bode.Magnitude.Y.Min, 0], Palette.DashedGuide);
        bode.Magnitude.Marks([at], [0], MarkerType.Circle, Palette.Ink, 3);
        bode.Magnitude.Label(
            at, bode.Magnitude.Y.Min, Format.Frequency(margin.Omega), Palette.Ink, left: true, VerticalAlignment.Bottom);
        bode.Phase.Line([at, at], [phase, bode.Phase.Y.Max], Palette.DashedGuide);
        Gauge(bode.Phase, at, -180, phase);
        var side = phase > -180 ? VerticalAlignment.Top : VerticalAlignment.Bottom;
        bode.Phase.Label(at, -180, $"PM {Format.Fixed(margin.Value, 1)}\u00B0", Palette.Ink, left: true, side);
    }

    private void MarkGainMargin(BodePlot bode)
    {
        if (Controller.GainMargin is not { } margin
            || Vocabulary.Hertz(margin.Omega) is var at && !bode.Phase.X.Holds(at * 0.999))
        {
            return;
        }

        var isDownward = Controller.Corners[IndexOf(margin)].Margins is { GainIsDownward: true };
        var level = isDownward ? margin.Value : -margin.Value;
        bode.Magnitude.Line([at, at], [bode.Magnitude.Y.Min, level], Palette.DashedGuide);
        bode.Phase.Line([at, at], [-180, bode.Phase.Y.Max], Palette.DashedGuide);
        Gauge(bode.Magnitude, at, 0, level);
        var side = isDownward ? VerticalAlignment.Top : VerticalAlignment.Bottom;
        bode.Magnitude.Label(at, 0, $"GM {Format.Fixed(margin.Value, 1)} dB", Palette.Ink, left: isDownward, side);
    }

    private static void Gauge(Plot plot, double at, double from, double to)
    {
        plot.Line([at, at], [from, to], new Pen(Palette.Ink, 2.5));
        plot.Marks([at], [to], MarkerType.Circle, Palette.Ink, 3);
    }

    private Picture Nyquist(List<Curve> curves)
    {
        // An unstable loop is seen from further out, so that its way round -1 shows.
        var zoom = Controller.IsStable ? 1 : Math.Clamp(FarthestCrossing(curves) / 2.5, 1, 8);
        var (centre, halfHeight) = (-0.7 * zoom, 1.75 * zoom);
        var halfWidth = halfHeight * Plot.AspectOf(Plot.Half, Height);
        var step = zoom < 1.5 ? 0.5 : Math.Round(zoom / 1.5);
        var plot = new Plot(
            new("Real", centre - halfWidth, centre + halfWidth, Step: step),
            new("Imaginary", -halfHeight, halfHeight, Step: step),
            Plot.Half, Height);
        plot.Level(0, Palette.Guide);
        plot.Instant(0, Palette.Guide);
        var (x, y) = Arc(0, 1);
        plot.Line(x, y, Palette.DashedGuide);
        plot.Line(x, Array.ConvertAll(y, v => -v), Palette.DashedGuide);

        var caption = "Positive frequencies, near \u22121. The dashed circle is unit gain.";
        if (Controller.PeakS is { Value: > 0 and < 1e6 } peak)
        {
            (x, y) = Arc(-1, 1 / peak.Value);
            plot.Shade(x, Array.ConvertAll(y, v => -v), y, OxyColor.FromAColor(0x22, Palette.Red));
            caption += $" No curve enters the disc, of radius 1 / peak(S) = {Format.Figure(1 / peak.Value, digits: 3)}.";
        }

        if (Family.IsBanded)
        {
            caption += $" Grey: {Format.Whole(NyquistSample)} of the {Format.Count(Family.Count, "corner")}.";
            for (var k = 1; k <= NyquistSample; k++)
            {
                Trace(Curve.Refined(Grid, Gain(k * (Family.Count - 1) / NyquistSample)), new Pen(Palette.Faint, 0.8));
            }
        }

        for (var k = 0; k < curves.Count; k++)
        {
            Trace(curves[k], Family.Lines[k].Pen);
        }

        plot.Marks([-1], [0], MarkerType.Plus, Palette.Red, 5);
        return new Picture("Nyquist", [plot], [], caption);

        void Trace(Curve curve, Pen pen) =>
            plot.Line(Array.ConvertAll(curve.Values, v => v.Real), Array.ConvertAll(curve.Values, v => v.Imaginary), pen);
    }

    /// <summary>The greatest gain at which a curve crosses the negative real axis.</summary>
    private static double FarthestCrossing(List<Curve> curves)
    {
        var farthest = 0.0;
        foreach (var (_, values) in curves)
        {
            for (var k = 1; k < values.Length; k++)
            {
                farthest = values[k - 1].Imaginary * values[k].Imaginary < 0 ? Math.Max(farthest, -values[k].Real) : farthest;
            }
        }

        return farthest;
    }

    /// <summary>The upper half of a circle centred on the real axis.</summary>
    private static (double[] X, double[] Y) Arc(double centre, double radius)
    {
        const int Steps = 40;
        double[] x = new double[Steps + 1], y = new double[Steps + 1];
        for (var k = 0; k <= Steps; k++)
        {
            (x[k], y[k]) = (centre + radius * Math.Cos(Math.PI * k / Steps), radius * Math.Sin(Math.PI * k / Steps));
        }

        return (x, y);
    }
}
