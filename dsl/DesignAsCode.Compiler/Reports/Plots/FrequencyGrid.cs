using System.Numerics;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>Chooses the frequencies that a plot shows, in rad/s.</summary>
internal static class FrequencyGrid
{
    private const int Points = 160;
    private const int MostSweepPoints = 400;

    /// <summary>Around the crossovers, and out to the dynamics and the worst peaks that lie within reach of them.</summary>
    public static double[] For(IReadOnlyList<ControllerResult> controllers)
    {
        List<double> crossings = [], features = [], exact = [];
        var known = new Band(double.PositiveInfinity, 0);
        foreach (var controller in controllers)
        {
            foreach (var loop in controller.Corners)
            {
                crossings.AddRange(loop.Margins?.Crossovers ?? []);
                if (loop.Margins is null)
                {
                    // Without margins there are no crossovers, but closed-loop poles lie near them.
                    features.AddRange(loop.Stability.Poles.Select(pole => pole.Magnitude));
                }

                known = Union(known, loop.Corner.Plant.G.Band.Within(new Band(0, controller.Timing.Nyquist)));
            }

            AddFeatures(controller.Corners[0].Corner.Plant.G, features, exact);
            AddFeatures(controller.AsBuilt?.K, features, exact);
            Worst?[] figures = [controller.PhaseMargin, controller.GainMargin, controller.PeakS, controller.PeakT];
            foreach (var worst in figures.Concat(controller.Bounds.Select(b => b.Achieved)))
            {
                features.Add(worst?.Omega ?? 0);
                exact.Add(worst?.Omega ?? 0);
            }

            features.Add(controller.Timing.SampleRate is null ? 0 : controller.Timing.Nyquist / 5);
        }

        return Build(crossings, features, exact, known);
    }

    public static double[] For(PlantResult plant)
    {
        List<double> features = [], exact = [];
        AddFeatures(plant.Nominal.G, features, exact);
        AddFeatures(plant.Corners[^1].Plant.G, features, exact);
        return Build([], features, exact, plant.Nominal.G.Band);
    }

    private static Band Union(Band a, Band b) => new(Math.Min(a.From, b.From), Math.Max(a.To, b.To));

    private static void AddFeatures(Response? response, List<double> features, List<double> exact)
    {
        if (response is TransferFunction model)
        {
            Complex[] roots = [.. SystemText.RootsOf(model.Numerator), .. SystemText.RootsOf(model.Denominator)];
            foreach (var root in roots)
            {
                features.Add(root.Magnitude);
                exact.Add(Math.Abs(root.Imaginary) * (1 + 1e-6));
            }
        }
        else if (response is Sweep { Omegas.Count: <= MostSweepPoints } sweep)
        {
            exact.AddRange(sweep.Omegas);
        }
    }

    /// <param name="exact">Frequencies to hit exactly, if they are in view.</param>
    private static double[] Build(List<double> crossings, List<double> features, List<double> exact, Band known)
    {
        var view = View(crossings, features, known);
        exact.RemoveAll(omega => !(omega > view.From && omega < view.To));
        for (var k = 0; k < Points; k++)
        {
            exact.Add(view.From * Math.Pow(view.To / view.From, (double)k / Points));
        }

        // Just short of the end: at Nyquist a Tustin controller can be exactly zero, which has no phase.
        exact.Add(view.To * (1 - 1e-4));
        exact.Sort();
        return [.. exact];
    }

    private static Band View(List<double> crossings, List<double> features, Band known)
    {
        if (known.From > 0 && known.From < known.To && double.IsFinite(known.To))
        {
            return known;
        }

        crossings.RemoveAll(omega => !(omega > 1e-12 && omega < 1e14));
        features.RemoveAll(omega => !(omega > 1e-12 && omega < 1e14));
        var (lowest, highest) = crossings.Count > 0 ? Scale.Extent([[.. crossings]]) : (1e-12, 1e14);
        features.RemoveAll(omega => omega < lowest / 300 || omega > highest * 300);
        features.AddRange(crossings.Count > 0 ? [lowest / 4, highest * 4] : features.Count == 0 ? [1, 100] : []);
        var (from, to) = Scale.Extent([[.. features]]);
        to = Math.Min(Decade(to * 5, Math.Ceiling), known.To > 0 ? known.To : double.MaxValue);
        return new Band(Math.Min(Decade(from / 5, Math.Floor), to / 100), to);
    }

    private static double Decade(double omega, Func<double, double> round) =>
        Math.Tau * Math.Pow(10, round(Math.Log10(Vocabulary.Hertz(omega))));
}
