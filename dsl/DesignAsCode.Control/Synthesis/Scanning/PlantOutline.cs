using System.Numerics;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>What the grid, the starts and the Nyquist count need to know of a plant.</summary>
internal sealed class PlantOutline
{
    /// <summary>A pole with less damping than this, either way, is on the axis.</summary>
    private const double OnAxis = 1e-9;

    /// <summary>A pole this much slower than the fastest is an integrator but for rounding.</summary>
    private const double AtOrigin = 1e-10;

    public PlantOutline(Plant plant, LoopTiming timing)
    {
        (Plant, Seen) = (plant, SeenPlant.Of(plant.G, timing));
        double lowFrequencyGain;
        if (plant.G is TransferFunction model)
        {
            (Poles, Zeros, Delay) = (model.Denominator.Roots(), model.Numerator.Roots(), timing.Delay + model.Delay);
            var (top, bottom) = (model.Numerator.Rising.IndexOfAnyExcept(0.0), model.Denominator.Rising.IndexOfAnyExcept(0.0));
            (Integrators, lowFrequencyGain) = (bottom - top, model.Numerator[Math.Max(top, 0)] / model.Denominator[bottom]);
            foreach (var zero in Zeros)
            {
                Ceiling = zero.Real > 0 ? Math.Min(Ceiling, zero.Magnitude) : Ceiling;
            }

            Origin = Poles.Length == 0 ? 0 : AtOrigin * Poles.Max(static pole => pole.Magnitude);
            foreach (var pole in Poles)
            {
                UnstablePoles += pole.Real > OnAxis * pole.Magnitude ? 1 : 0;
                Slowest = pole.Magnitude <= Origin ? Slowest : Math.Min(Slowest, pole.Magnitude);
                Resonance = pole.Imaginary == 0 ? Resonance : Math.Min(Resonance, pole.Magnitude);
            }
        }
        else
        {
            var sweep = (Sweep)plant.G;
            var trend = SweepTrend.AtStart(sweep);
            (UnstablePoles, Integrators, Delay) = (plant.UnstablePoles, trend.Integrators, timing.Delay);
            (lowFrequencyGain, Slowest, Ceiling) = (trend.IsInverted ? -1 : 1, Knee(sweep), sweep.Band.To);
            Resonance = Slowest;
        }

        Ceiling = Math.Min(Ceiling, 1.5 / Delay);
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

    /// <summary>Roots up to this magnitude set no scale.</summary>
    public double Origin { get; }

    /// <summary>Where the plant begins to lag; infinite if it never does.</summary>
    public double Slowest { get; } = double.PositiveInfinity;

    /// <summary>The lowest complex pair of poles; infinite if there is none.</summary>
    public double Resonance { get; } = double.PositiveInfinity;

    /// <summary>No sound loop crosses above this: a right-half-plane zero, the delay, or the end of a sweep.</summary>
    public double Ceiling { get; } = double.PositiveInfinity;

    public int UnstablePoles { get; }

    public int Integrators { get; }

    /// <summary>
    /// The only sign of the integral gain that can be stable: the other leaves an odd number of real unstable poles.
    /// </summary>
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
