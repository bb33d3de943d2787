using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>Magnitude above phase, for a family of corners.</summary>
internal sealed class BodePlot
{
    /// <param name="isLoop">A loop is seen around 0 dB and -180 degrees; anything else, whole.</param>
    public BodePlot(double[] grid, CornerFamily family, Func<int, Source> sourceAt, double width, double height, bool isLoop)
    {
        var sources = family.Lines.Select(line => sourceAt(line.Index)).ToList();
        Curves = sources.ConvertAll(source => Curve.Refined(grid, source));
        var decibels = Curves.ConvertAll(c => c.Decibels);
        var degrees = Curves.Select((c, k) => c.Degrees(sources[k].Anchor)).ToList();
        double[]? hertz = null;
        if (family.IsBanded)
        {
            hertz = Array.ConvertAll(grid, Vocabulary.Hertz);
            var (lower, upper) = family.Envelope(corner => DecibelsThenDegrees(sourceAt(corner)));
            decibels.AddRange([lower[..grid.Length], upper[..grid.Length]]);
            degrees.AddRange([lower[grid.Length..], upper[grid.Length..]]);
        }

        var frequency = Scale.Frequency(grid[0], grid[^1]);
        Magnitude = new Plot(frequency with { HasLabels = false }, MagnitudeScale(decibels, isLoop), width, 0.47 * height);
        Phase = new Plot(frequency, PhaseScale(degrees, isLoop), width, 0.53 * height);
        if (hertz is not null)
        {
            Magnitude.Shade(hertz, decibels[^2], decibels[^1], Palette.GreyShade);
            Phase.Shade(hertz, degrees[^2], degrees[^1], Palette.GreyShade);
        }

        if (isLoop)
        {
            Magnitude.Level(0, Palette.Guide);
            for (var turn = -3; turn <= 1; turn++)
            {
                Phase.Level(-180 + 360 * turn, Palette.Guide);
            }
        }

        for (var k = 0; k < Curves.Count; k++)
        {
            Magnitude.Line(Curves[k].Hertz, decibels[k], family.Lines[k].Pen);
            Phase.Line(Curves[k].Hertz, degrees[k], family.Lines[k].Pen);
        }

        double[] DecibelsThenDegrees(Source source)
        {
            var curve = Curve.On(grid, source);
            return [.. curve.Decibels, .. curve.Degrees(source.Anchor)];
        }
    }

    public Plot Magnitude { get; }

    public Plot Phase { get; }

    /// <summary>One for each line of the family.</summary>
    public List<Curve> Curves { get; }

    /// <summary>Null for a plant that is a mere gain.</summary>
    public static Picture? Of(PlantResult plant)
    {
        if (plant.Nominal.G is TransferFunction { Denominator.Degree: 0, Numerator.Degree: 0 })
        {
            return null;
        }

        var family = CornerFamily.Of(plant);
        var bode = new BodePlot(
            FrequencyGrid.For(plant), family, k => new Source(plant.Corners[k].Plant.G.At, plant.Corners[k].Plant.G.Band),
            Plot.Half, 320, isLoop: false);
        return new Picture("G, from duty to output", [bode.Magnitude, bode.Phase], family.Legend);
    }

    public static Scale MagnitudeScale(IEnumerable<double[]> decibels, bool isLoop)
    {
        var (min, max) = Scale.Extent(decibels);
        (min, max) = isLoop
            ? (Math.Clamp(min, Math.Min(-40, max - 60), -10), Math.Clamp(max, 10, Math.Max(60, min + 60)))
            : (Math.Max(min, max - 140), max + 1);
        return Scale.Stepped("Magnitude (dB)", min, max, 5, 10, 20, 40, 100, 500);
    }

    private static Scale PhaseScale(IEnumerable<double[]> degrees, bool isLoop)
    {
        var (min, max) = Scale.Extent(degrees);
        (min, max) = isLoop ? (Math.Clamp(min, -360, -200), Math.Clamp(max, -100, 180)) : (Math.Max(min, max - 600), max);
        return Scale.Stepped("Phase (deg)", min, max + 1, 45, 90, 180);
    }
}
