using System.Numerics;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>Damping against natural frequency: a converter's roots span too many decades for the s plane to show them.</summary>
internal static class RootMap
{
    private const int MostClosedLoops = 40;

    public static Picture? Of(ControllerResult controller)
    {
        if (controller.Shown() is not { } compensator)
        {
            return null;
        }

        var stride = 1 + controller.Corners.Count / MostClosedLoops;
        var closed = new List<Complex>();
        for (var k = 0; k < controller.Corners.Count; k++)
        {
            closed.AddRange(
                controller.Corners[k].Stability.Poles.Where(pole => k % stride == 0 || (pole.Real >= 0 && closed.Count < 1000)));
        }

        var stable = stride == 1 ? "closed-loop poles" : "closed-loop poles (some corners)";
        List<RootSet> sets =
        [
            new(new(stable, new(Palette.Faint), MarkerType.Diamond), closed.FindAll(p => p.Real < 0)),
            new(new("unstable closed-loop poles", new(Palette.Red), MarkerType.Diamond), closed.FindAll(p => p.Real >= 0)),
            .. SetsOf("K", compensator.K, Palette.PenOf(0)),
            .. SetsOf("Q", compensator.Observer?.Q, Palette.PenOf(1)),
        ];
        sets.RemoveAll(set => set.Hertz.Length == 0);
        if (sets.Count == 0)
        {
            return null;
        }

        var (lowest, highest) = Scale.Extent(sets.Select(set => set.Hertz));
        var isUnstable = Scale.Extent(sets.Select(set => set.Damping)).Min < 0;
        var frequency = new Scale("Natural frequency (Hz)", lowest / 6, highest * 6, IsLogarithmic: true);
        var plot = new Plot(
            frequency, new Scale("Damping", isUnstable ? -1.15 : 0, 1.15, Step: isUnstable ? 0.5 : 0.25), Plot.Half, 170);
        if (isUnstable)
        {
            plot.Shade([frequency.Min, frequency.Max], [-2, -2], [0, 0], OxyColor.FromAColor(0x1c, Palette.Red));
        }

        foreach (var set in sets)
        {
            var isLoop = set.Key.Marker == MarkerType.Diamond;
            plot.Marks(set.Hertz, set.Damping, set.Key.Marker, set.Key.Pen.Colour, isLoop ? 3 : 4.5, hollow: !isLoop);
        }

        var caption = "Real roots lie at damping 1; those at the origin are left out."
            + (isUnstable ? " Shaded: the right half plane." : "");
        return new Picture("Poles and zeros", [plot], [.. sets.Select(set => set.Key)], caption);
    }

    private static RootSet[] SetsOf(string name, TransferFunction? system, Pen pen) => system is null ? [] :
    [
        new(new($"{name} zeros", pen, MarkerType.Circle), SystemText.RootsOf(system.Numerator)),
        new(new($"{name} poles", pen, MarkerType.Cross), SystemText.RootsOf(system.Denominator)),
    ];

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
