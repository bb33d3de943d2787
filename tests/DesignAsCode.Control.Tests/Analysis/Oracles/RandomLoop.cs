using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Analysis.Oracles;

/// <summary>A seeded converter-like loop, tuned carelessly enough that about a third are unstable.</summary>
/// <param name="Resonances">The output filter's first.</param>
internal sealed record RandomLoop(int Seed, ControlLoop Loop, double[] Resonances)
{
    public TransferFunction G => (TransferFunction)Loop.Plant.G;

    /// <summary>Continuous, delayed or sampled, by the seed's remainder over three.</summary>
    public static RandomLoop Of(int seed)
    {
        var random = new Random(seed);
        var corner = random.LogUniform(100, 3e5);
        var crossover = corner * random.LogUniform(0.01, 10);
        var rate = Math.Max(crossover, corner / 3) * random.LogUniform(1, 1000);
        var samples = random.Next(10) switch { < 4 => 1, < 9 => random.LogUniform(0.05, 4), _ => random.LogUniform(4, 24) };
        LoopTiming[] timings =
            [LoopTiming.Continuous, Delayed(random.LogUniform(0.003, 1) / crossover), new(rate, (samples + 0.5) / rate)];
        var timing = timings[seed % 3];
        List<double> resonances = [corner];

        var g = PlantFor(random, corner, resonances);
        var k = ControllerFor(random, corner, crossover, timing, resonances);
        k = (Chance(random, 0.03) ? -1 : 1) / (g * k).At(crossover).Magnitude * k;
        var observer = Chance(random, 0.3) ? ObserverFor(random, g, corner, crossover) : null;
        return new(seed, Shorthand.Loop(g, k, timing, observer), [.. resonances]);
    }

    /// <summary>A proper system of order up to 12, with corners anywhere from 1e-6 to 1e8 rad/s.</summary>
    public static TransferFunction Wide(Random random)
    {
        var system = random.LogUniform(1e-6, 1e3) * Unity;
        for (var count = random.Next(1, 7); count > 0; count--)
        {
            var isPair = Chance(random, 0.4);
            TransferFunction Section(double omega) =>
                isPair ? Resonance(omega, random.LogUniform(1e-4, 1)) : Pole(Chance(random, 0.03) ? -omega : omega);
            system *= Section(random.LogUniform(1e-6, 1e8));
            system = Chance(random, 0.6) ? system / Section(random.LogUniform(1e-6, 1e8)) : system;
        }

        return system;
    }

    public ControlLoop With(Response g, LoopTiming? timing = null) => new(new Plant(g), Loop.Compensator, timing ?? Loop.Timing);

    private static bool Chance(Random random, double probability) => random.NextDouble() < probability;

    private static TransferFunction PlantFor(Random random, double corner, List<double> resonances)
    {
        // Discontinuous mode, a constant-power load, a double pole, or an ordinary output filter.
        var damping = random.Next(12) switch
        {
            0 => random.LogUniform(2, 50),
            1 => -random.LogUniform(0.005, 0.2),
            2 => 1,
            _ => random.LogUniform(0.005, 1),
        };
        var g = random.LogUniform(1, 1000) * Resonance(corner, damping);
        g = Chance(random, 0.7) ? g * Zero(corner * random.LogUniform(3, 300)) : g;
        g = Chance(random, 0.5) ? g * Zero(-corner * random.LogUniform(3, 300)) : g;
        g = Chance(random, 0.2) ? g * Pole(corner * random.LogUniform(10, 1000)) : g;
        if (Chance(random, 0.2))
        {
            var inputFilter = corner * random.LogUniform(0.3, 30);
            var notch = inputFilter * random.LogUniform(0.9, 1.1);
            g *= Resonance(inputFilter, random.LogUniform(1e-3, 0.1)) / Resonance(notch, random.LogUniform(1e-3, 0.1));
            resonances.AddRange(inputFilter, notch);
        }

        return g;
    }

    private static TransferFunction ControllerFor(
        Random random, double corner, double crossover, LoopTiming timing, List<double> resonances)
    {
        double Low() => corner * random.LogUniform(0.1, 2);
        double High() => Math.Max(corner, crossover) * random.LogUniform(2, 50);
        switch (random.Next(6))
        {
            case 0:
                return Integrator * Zero(Low());
            case 1:
                return Integrator * Zero(Low()) * Pole(High());
            case 2:
                return Integrator * Zero(Low()) * Zero(Low()) * Pole(High());
            case 3:
                double zeros = Low(), poles = High();
                resonances.AddRange(timing.Unwarp(zeros), timing.Unwarp(poles));
                return Integrator * Resonance(poles, random.LogUniform(0.01, 1)) / Resonance(zeros, random.LogUniform(0.05, 1));
            default:
                return Integrator * Zero(Low()) * Zero(Low()) * Pole(High()) * Pole(High());
        }
    }

    private static Observer ObserverFor(Random random, TransferFunction g, double corner, double crossover)
    {
        var bandwidth = crossover * random.LogUniform(0.02, 1);
        var q = Chance(random, 0.5) ? Pole(bandwidth) : Resonance(bandwidth, random.LogUniform(0.5, 1));
        var nominal = g.At(0).Real * random.LogUniform(0.7, 1.4)
            * Resonance(corner * random.LogUniform(0.8, 1.25), random.LogUniform(0.05, 1));
        var gain = Chance(random, 0.5) ? 1 : random.LogUniform(0.8, 1.05);
        return new(gain * q, InverseModel.Of(nominal, corner * random.LogUniform(3, 30)).Inverse!);
    }
}
