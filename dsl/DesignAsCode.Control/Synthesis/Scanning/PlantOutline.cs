using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>What the grid, the starts and the Nyquist count need to know of a plant.</summary>
internal sealed class PlantOutline
{
    /// <summary>A pole with less damping than this, either way, is on the axis.</summary>
    private const double OnAxis = 1e-9;

    public PlantOutline(Plant plant, LoopTiming timing)
    {
        (Plant, Seen) = (plant, SeenPlant.Of(plant.G, timing));
        double lowFrequencyGain;
        if (plant.G is TransferFunction model)
        {
            (Poles, Zeros, Delay) = (model.Denominator.Roots(), model.Numerator.Roots(), timing.Delay + model.Delay);
            var (top, bottom) = (model.Numerator.Rising.IndexOfAnyExcept(0.0), model.Denominator.Rising.IndexOfAnyExcept(0.0));
            (Integrators, lowFrequencyGain) = (bottom - top, model.Numerator[Math.Max(top, 0)] / model.Denominator[bottom]);
            foreach (var pole in Poles)
            {
                UnstablePoles += pole.Real > OnAxis * pole.Magnitude ? 1 : 0;
                Slowest = pole == 0 ? Slowest : Math.Min(Slowest, pole.Magnitude);
                Resonance = pole.Imaginary == 0 ? Resonance : Math.Min(Resonance, pole.Magnitude);
            }
        }
        else
        {
            // Where a sweep begins, the plant is taken to lag by less than 135 degrees.
            (UnstablePoles, Delay) = (plant.UnstablePoles, timing.Delay);
            lowFrequencyGain = plant.G.At(plant.G.Band.From).Dot(new Complex(1, UnstablePoles % 2 == 0 ? -1 : 1));
            Slowest = Resonance = Knee((Sweep)plant.G);
        }

        Slowest = Math.Min(Slowest, 1 / Delay);
        Sign = lowFrequencyGain < 0 == (UnstablePoles % 2 == 0) ? -1 : 1;
    }

    public Plant Plant { get; }

    public SeenPlant Seen { get; }

    /// <summary>None for a sweep.</summary>
    public Complex[] Poles { get; } = [];

    public Complex[] Zeros { get; } = [];

    /// <summary>The whole delay of the loop, in seconds.</summary>
    public double Delay { get; }

    /// <summary>Where the plant begins to lag; infinite if it never does.</summary>
    public double Slowest { get; } = double.PositiveInfinity;

    /// <summary>The lowest complex pair of poles; infinite if there is none.</summary>
    public double Resonance { get; } = double.PositiveInfinity;

    public int UnstablePoles { get; }

    public int Integrators { get; }

    /// <summary>The only sign of the integral gain that can be stable: the other leaves an odd number of real unstable poles.</summary>
    public int Sign { get; }

    /// <summary>The phase from which the return difference of a stable loop must start, if it is to end at zero.</summary>
    public double StartPhase => -Math.PI * (UnstablePoles + Integrators / 2.0);

    /// <summary>Where a sweep has turned by 70 degrees from where it began, or else its middle.</summary>
    private static double Knee(Sweep sweep)
    {
        for (var k = 0; k < sweep.Omegas.Count; k++)
        {
            if (Math.Abs(sweep.Logs[k].Imaginary - sweep.Logs[0].Imaginary) > 1.2)
            {
                return sweep.Omegas[k];
            }
        }

        return Math.Sqrt(sweep.Band.From * sweep.Band.To);
    }
}
