using System.Numerics;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>Controllers against each other, the course of a synthesis, and the map of poles and zeros.</summary>
internal static class ControllerPlots
{
    private const int MostClosedLoops = 40;

    /// <summary>Loop gain and sensitivity, each at the corner where the controller's peak(S) is worst.</summary>
    public static Picture[] SideBySide(IReadOnlyList<LoopPlots> controllers)
    {
        var grid = FrequencyGrid.For([.. controllers.Select(c => c.Controller)]);
        List<Key> legend = [.. controllers.Select((c, k) => new Key(c.Controller.Name + (c.Controller.IsStable ? "" : " (not stable)"), Palette.PenOf(k)))];
        var caption = controllers.Any(c => c.Family.Count > 1) ? "Each at the corner where its peak(S) is worst." : "";
        return
        [
            Overlay("Loop gain", c => c.Gain(c.IndexOf(c.Controller.PeakS)), decibels => BodePlot.MagnitudeScale(decibels, isLoop: true)),
            Overlay(
                "Sensitivity S",
                c => c.Of(Signal.S, c.IndexOf(c.Controller.PeakS)),
                decibels => Scale.Stepped("Magnitude (dB)", -40, Math.Clamp(Scale.Extent(decibels).Max + 1, 10, 30), 10)),
        ];

        Picture Overlay(string title, Func<LoopPlots, Source> source, Func<List<double[]>, Scale> scale)
        {
            var curves = controllers.Select(c => Curve.Refined(grid, source(c))).ToList();
            var decibels = curves.ConvertAll(c => c.Decibels);
            var plot = new Plot(Scale.Frequency(grid[0], grid[^1]), scale(decibels), Plot.Half, 240);
            plot.Level(0, Palette.Guide);
            for (var k = 0; k < curves.Count; k++)
            {
                plot.Line(curves[k].Hertz, decibels[k], legend[k].Pen);
            }

            return new Picture(title, [plot], legend, caption);
        }
    }

    /// <summary>The slack and the objective are different things, so each gets a plot.</summary>
    public static IEnumerable<Picture> Convergence(ControllerResult controller)
    {
        var rounds = controller.Rounds;
        var objective = controller.Gamma is null ? "Integral gain" : "Gamma";
        foreach (var (title, quantity, stages) in new (string, string, Stage[])[]
        {
            ("Reaching the requirements", "Slack still needed", [Stage.Feasibility]),
            ("Convergence", objective, [Stage.K, Stage.Q, Stage.Joint]),
        })
        {
            var values = ObjectivesOf(stages);
            if (Array.FindAll(values, double.IsFinite).Length < 2)
            {
                continue;
            }

            var (first, last) = (Array.FindIndex(values, double.IsFinite) + 1, Array.FindLastIndex(values, double.IsFinite) + 1);
            var (least, most) = Scale.Extent([values]);
            var height = least > 0 && most > 30 * least ? new Scale(quantity, least / 2, most * 2, IsLogarithmic: true) : Scale.Around(quantity, [values]);
            var plot = new Plot(new Scale("Round", first - 1, last + 1, Step: last - first < 6 ? 1 : double.NaN), height, Plot.Half, 190);
            var numbers = new double[values.Length];
            for (var k = 0; k < numbers.Length; k++)
            {
                numbers[k] = k + 1;
            }

            plot.Line(numbers, values, new Pen(Palette.Faint, 1));
            var legend = new List<Key>();
            foreach (var stage in stages)
            {
                if (ObjectivesOf([stage]) is var own && Array.Exists(own, double.IsFinite))
                {
                    var pen = Palette.PenOf(legend.Count);
                    plot.Marks(numbers, own, MarkerType.Circle, pen.Colour, 2.2);
                    legend.Add(new Key(stage switch { Stage.K => "K stage", Stage.Q => "Q stage", _ => "K and Q together" }, pen, MarkerType.Circle));
                }
            }

            yield return new Picture(title, [plot], legend.Count > 1 ? legend : [], $"{Format.Figure(values[last - 1])} after round {Format.Whole(last)}.");
        }

        double[] ObjectivesOf(Stage[] stages)
        {
            var values = new double[rounds.Count];
            for (var k = 0; k < values.Length; k++)
            {
                values[k] = Array.IndexOf(stages, rounds[k].Stage) >= 0 ? rounds[k].Objective : double.NaN;
            }

            return values;
        }
    }

    /// <summary>Damping against natural frequency: a converter's roots span too many decades for the s plane to show them.</summary>
    public static Picture? Roots(ControllerResult controller)
    {
        if (controller.Shown() is not { } compensator)
        {
            return null;
        }

        var stride = 1 + controller.Corners.Count / MostClosedLoops;
        var closed = new List<Complex>();
        for (var k = 0; k < controller.Corners.Count; k++)
        {
            closed.AddRange(controller.Corners[k].Stability.Poles.Where(pole => k % stride == 0 || (pole.Real >= 0 && closed.Count < 1000)));
        }

        var sets = new List<RootSet>
        {
            new(new(stride == 1 ? "closed-loop poles" : "closed-loop poles (some corners)", new(Palette.Faint), MarkerType.Diamond), closed.FindAll(p => p.Real < 0)),
            new(new("unstable closed-loop poles", new(Palette.Red), MarkerType.Diamond), closed.FindAll(p => p.Real >= 0)),
            new(new("K zeros", Palette.PenOf(0), MarkerType.Circle), SystemText.RootsOf(compensator.K.Numerator)),
            new(new("K poles", Palette.PenOf(0), MarkerType.Cross), SystemText.RootsOf(compensator.K.Denominator)),
            new(new("Q zeros", Palette.PenOf(1), MarkerType.Circle), compensator.Observer is { } a ? SystemText.RootsOf(a.Q.Numerator) : []),
            new(new("Q poles", Palette.PenOf(1), MarkerType.Cross), compensator.Observer is { } b ? SystemText.RootsOf(b.Q.Denominator) : []),
        };
        sets.RemoveAll(set => set.Hertz.Length == 0);
        if (sets.Count == 0)
        {
            return null;
        }

        var (lowest, highest) = Scale.Extent(sets.Select(set => set.Hertz));
        var isUnstable = Scale.Extent(sets.Select(set => set.Damping)).Min < 0;
        var frequency = new Scale("Natural frequency (Hz)", lowest / 6, highest * 6, IsLogarithmic: true);
        var plot = new Plot(frequency, new Scale("Damping", isUnstable ? -1.15 : 0, 1.15, Step: isUnstable ? 0.5 : 0.25), Plot.Half, 170);
        if (isUnstable)
        {
            plot.Shade([frequency.Min, frequency.Max], [-2, -2], [0, 0], OxyColor.FromAColor(0x1c, Palette.Red));
        }

        foreach (var set in sets)
        {
            var isLoop = set.Key.Marker == MarkerType.Diamond;
            plot.Marks(set.Hertz, set.Damping, set.Key.Marker, set.Key.Pen.Colour, isLoop ? 3 : 4.5, hollow: !isLoop);
        }

        var caption = $"Real roots lie at damping 1; those at the origin are left out.{(isUnstable ? " Shaded: the right half plane." : "")}";
        return new Picture("Poles and zeros", [plot], [.. sets.Select(set => set.Key)], caption);
    }

    private sealed class RootSet
    {
        public RootSet(Key key, IEnumerable<Complex> roots)
        {
            var shown = Array.FindAll([.. roots], root => root.Imaginary >= 0 && root.Magnitude is > 1e-9 and < 1e14);
            Key = key;
            Hertz = Array.ConvertAll(shown, root => Vocabulary.Hertz(root.Magnitude));
            Damping = Array.ConvertAll(shown, SystemText.Damping);
        }

        public Key Key { get; }

        public double[] Hertz { get; }

        public double[] Damping { get; }
    }
}
