using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>Controllers against each other, and the course of a synthesis.</summary>
internal static class ControllerPlots
{
    /// <summary>Loop gain and sensitivity, each at the corner where the controller's peak(S) is worst.</summary>
    public static Picture[] SideBySide(IReadOnlyList<LoopPlots> controllers)
    {
        var grid = FrequencyGrid.For([.. controllers.Select(c => c.Controller)]);
        var legend = controllers.Select(c => c.Controller)
            .Select((c, k) => new Key(c.IsStable ? c.Name : $"{c.Name} (not stable)", Palette.PenOf(k))).ToList();
        var caption = controllers.Any(c => c.Family.Count > 1) ? "Each at the corner where its peak(S) is worst." : "";
        return
        [
            Overlay(
                "Loop gain",
                c => c.Gain(c.IndexOf(c.Controller.PeakS)),
                decibels => BodePlot.MagnitudeScale(decibels, isLoop: true)),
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
            var height = least > 0 && most > 30 * least
                ? new Scale(quantity, least / 2, most * 2, IsLogarithmic: true)
                : Scale.Around(quantity, [values]);
            var plot = new Plot(
                new Scale("Round", first - 1, last + 1, Step: last - first < 6 ? 1 : double.NaN), height, Plot.Half, 190);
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
                    var name = stage switch { Stage.K => "K stage", Stage.Q => "Q stage", _ => "K and Q together" };
                    legend.Add(new Key(name, pen, MarkerType.Circle));
                }
            }

            yield return new Picture(
                title,
                [plot],
                legend.Count > 1 ? legend : [],
                $"{Format.Figure(values[last - 1])} after round {Format.Whole(last)}.");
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
}
