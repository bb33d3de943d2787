using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>The magnitude of a bounded formula at every corner, against its limit or against gamma.</summary>
internal static class BoundPlot
{
    /// <summary>The design's own bounds; and S and T, which every engineer looks for, if they are not among them.</summary>
    public static IEnumerable<Picture> All(LoopPlots loops)
    {
        var controller = loops.Controller;
        foreach (var bound in controller.Bounds)
        {
            yield return Draw(loops, bound, bound.Limit is null ? controller.Gamma?.Value : null);
        }

        foreach (var (signal, worst) in new[] { (Signal.S, controller.PeakS), (Signal.T, controller.PeakT) })
        {
            var peak = new Peak(signal);
            if (worst is not null && controller.Bounds.All(b => b.Peak != peak))
            {
                yield return Draw(loops, new BoundResult(signal == Signal.S ? "peak(S)" : "peak(T)", peak, null, worst), null);
            }
        }
    }

    private static Picture Draw(LoopPlots loops, BoundResult bound, double? gamma)
    {
        var (grid, family, worst) = (loops.Grid, loops.Family, bound.Achieved);
        var frequency = Scale.Frequency(grid[0], grid[^1]);
        var hertz = Array.ConvertAll(grid, Vocabulary.Hertz);
        var (lower, upper) = family.Envelope(corner => Curve.On(grid, loops.Of(bound.Peak.Formula, corner)).Magnitudes);
        var level = bound.Limit ?? gamma;
        var plot = new Plot(frequency, new Scale("Magnitude", 0, Top(level, worst.Value)), Plot.Third, 200);
        var from = Math.Clamp(Vocabulary.Hertz(bound.Peak.Band.From), frequency.Min, frequency.Max);
        var to = Math.Clamp(Vocabulary.Hertz(bound.Peak.Band.To), frequency.Min, frequency.Max);
        if (from > frequency.Min || to < frequency.Max)
        {
            plot.ShadeBetween(frequency.Min, from, Palette.GreyShade);
            plot.ShadeBetween(to, frequency.Max, Palette.GreyShade);
        }

        if (family.IsBanded)
        {
            plot.Shade(hertz, lower, upper, Palette.GreyShade);
        }

        var isViolated = worst.Value > bound.Limit;
        if (isViolated)
        {
            ShadeViolations(plot, hertz, upper, bound.Limit!.Value, from, to);
        }

        foreach (var line in family.Lines)
        {
            var curve = Curve.Refined(grid, loops.Of(bound.Peak.Formula, line.Index));
            plot.Line(curve.Hertz, curve.Magnitudes, line.Pen with { Width = Math.Min(line.Pen.Width, 1.3) });
        }

        if (level is { } ceiling && double.IsFinite(ceiling))
        {
            var colour = bound.Limit is null ? Palette.Ink : Palette.Red;
            plot.Line([from, to], [ceiling, ceiling], new Pen(colour, 1.2, IsDashed: true));
            var text = bound.Limit is null ? $"gamma {Format.Figure(ceiling)}" : $"limit {Format.Setting(ceiling)}";
            var isPeakOnLeft = worst.Omega < Math.Sqrt(grid[0] * grid[^1]);
            plot.Label(isPeakOnLeft ? to : from, ceiling, text, colour, left: isPeakOnLeft, VerticalAlignment.Bottom);
        }

        var at = Vocabulary.Hertz(worst.Omega);
        if (at >= frequency.Min && at <= 1.001 * frequency.Max && double.IsFinite(worst.Value))
        {
            plot.Marks(
                [Math.Min(at, frequency.Max)], [worst.Value], MarkerType.Circle, isViolated ? Palette.Red : Palette.Ink, 3);
        }

        var corner = family.Count > 1 ? $"; {worst.Corner}" : "";
        var title = $"{bound.Text} = {Format.Figure(worst.Value)}{(isViolated ? ", over its limit" : "")}";
        return new Picture(title, [plot], [], $"At {Format.Frequency(worst.Omega)}{corner}");
    }

    /// <summary>Room for the limit and the peak, unless the peak would flatten the limit against the axis.</summary>
    private static double Top(double? level, double peak)
    {
        var top = 1.2 * (level is > 0 and < 1e12 ? Math.Clamp(peak, level.Value, 8 * level.Value) : peak);
        return top is > 1e-12 and < 1e14 ? top : 1;
    }

    /// <summary>A pale stripe marks each stretch of frequency, since the area above the limit may be a sliver.</summary>
    private static void ShadeViolations(Plot plot, double[] hertz, double[] upper, double limit, double from, double to)
    {
        for (var start = 0; start < hertz.Length; start++)
        {
            var end = start;
            while (end < hertz.Length && upper[end] > limit && hertz[end] >= from && hertz[end] <= to)
            {
                end++;
            }

            if (end > start)
            {
                double[] span = [Crossing(start, start - 1), .. hertz[start..end], Crossing(end - 1, end)];
                plot.ShadeBetween(span[0], span[^1], OxyColor.FromAColor(0x1c, Palette.Red));
                plot.Shade(span, Array.ConvertAll(span, _ => limit), [limit, .. upper[start..end], limit], Palette.RedShade);
                start = end;
            }
        }

        double Crossing(int over, int under) =>
            under >= 0 && under < hertz.Length && upper[under] <= limit && double.IsFinite(upper[over])
                ? Math.Clamp(
                    double.Lerp(hertz[over], hertz[under], (upper[over] - limit) / (upper[over] - upper[under])), from, to)
                : hertz[over];
    }
}
