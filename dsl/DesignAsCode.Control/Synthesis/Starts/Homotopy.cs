using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Starts;

/// <summary>
/// A stabilising K for plants that are not stable. Their offending poles are shifted left until a slow integrator will do, and
/// brought back in steps. After each, the procedure lowers peak(S) and peak(G S), which grows without bound unless the loop takes
/// hold of those poles; the next step is the longest that this K survives. It fails where the steps shrink to nothing.
/// </summary>
internal static class Homotopy
{
    private const int MaxSteps = 30;
    private const int MaxHalvings = 8;

    public static TransferFunction? Stabilise(
        SynthesisProblem problem, PlantOutline[] plants, double reach, CancellationToken cancellation)
    {
        var (shift, weight, slowest) = (0.0, double.PositiveInfinity, double.PositiveInfinity);
        foreach (var plant in plants)
        {
            foreach (var pole in Array.FindAll(plant.Poles, pole => IsOffending(pole, plant)))
            {
                var size = pole.Magnitude <= plant.Origin ? Math.Min(plant.Slowest, reach / 10) / 10 : pole.Magnitude;
                (shift, slowest) = (Math.Max(shift, pole.Real + size / 2), Math.Min(slowest, size));
                weight = Math.Min(weight, 1 / plant.Plant.G.At(2 * size).Magnitude);
            }
        }

        if (shift == 0 || !double.IsNormal(weight))
        {
            return null;
        }

        // The weight's integrator keeps the integral gain from being given away.
        Formula onDisturbance = weight * new TransferFunction(new Polynomial(slowest / 50, 1), Polynomial.S);
        Peak[] peaks = [new(Signal.S), new(onDisturbance * Signal.G * Signal.S)];
        var easier = problem with { Observer = null, Requirements = [], Minimize = peaks };
        var search = Shifted(shift);
        var at = search.Shapes.SlowIntegrator();
        for (var step = 0; at is not null && step < MaxSteps; step++)
        {
            var compensator = search.Pursue(at).Survey.Candidate.ToCompensator(null);
            if (shift == 0)
            {
                return compensator.K;
            }

            var stride = 2 * shift;
            at = null;
            for (var halving = 0; at is null && halving < MaxHalvings; halving++)
            {
                stride /= 2;
                search = Shifted(shift - stride);
                at = search.Scan(compensator);
            }

            shift -= stride;
        }

        return null;

        Search Shifted(double by)
        {
            var corners = Array.ConvertAll(plants, plant => Shift(plant, by));
            var outlines = Array.ConvertAll(corners, corner => new PlantOutline(corner, problem.Timing));
            var shifted = easier with { Corners = corners };
            return new Search(shifted, outlines, new Spectrum(shifted, outlines), reach, cancellation);
        }
    }

    private static bool IsOffending(Complex pole, PlantOutline plant) => pole.Real >= -1e-9 * pole.Magnitude - plant.Origin;

    private static Plant Shift(PlantOutline plant, double by)
    {
        if (by == 0 || plant.Plant.G is not TransferFunction model)
        {
            return plant.Plant;
        }

        var poles = Array.ConvertAll(plant.Poles, pole => IsOffending(pole, plant) ? pole - by : pole);
        return new Plant(new TransferFunction(model.Numerator, model.Denominator.Leading * Polynomial.FromRoots(poles),
            model.Delay));
    }
}
