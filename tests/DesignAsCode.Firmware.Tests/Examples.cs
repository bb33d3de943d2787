using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;
using static DesignAsCode.Control.Systems.TransferFunction;

namespace DesignAsCode.Firmware.Tests;

internal sealed record Example(string Name, Compensator Design, double Rate, double Min = 0, double Max = 0.85)
{
    public DigitalController Realise()
    {
        var realised = DigitalController.Realise(Design, Rate, Min, Max, Examples.Here);
        Assert.Empty(realised.Diagnostics.Select(d => $"{Name}: {d.Message}"));
        return realised.Value!;
    }

    public Example Unclamped() => this with { Min = double.NegativeInfinity, Max = double.PositiveInfinity };

    public ControllerResult Result() => new(Name, Examples.Here, Origin.Given, LoopTiming.Sampled(Rate), Design);

    public IReadOnlyList<GeneratedFile> Files() => FirmwareFiles.For(Result(), Realise(), null, "design.ctl");
}

/// <summary>Controllers of every shape that the realisation treats in its own way.</summary>
internal static class Examples
{
    private static readonly TransferFunction TwoDofK = FromFalling([1692, 4.1e5, 1.47e8], [1, 1.4e4, 1e8, 0]);
    private static readonly TransferFunction Inverse = Shape(1 / 198.4, [Pair(302, 0.47)], [Real(242_000), Real(5000)]);

    public static Location Here { get; } = Location.StartOf("design.ctl");

    public static IReadOnlyList<Example> All { get; } =
    [
        Plain("OneDof", FromFalling([918.9, 3.558e5, 3.439e7], [1, 1.37e4, 4.687e7, 0])),
        Plain("KFactor", Shape(0.16857, [Real(482.71), Real(482.71)], [Polynomial.S, Real(395_839), Real(395_839)])),
        new("TwoDof", new(TwoDofK, new(FromFalling([98.77], [1, 99.6]), Inverse)), 1e4),
        new("UnitObserver", new(TwoDofK, new(Shape(1, [], [Real(300)]), Inverse)), 1e4),
        new("ThirdOrderObserver", new(TwoDofK, new(FromFalling([3e-3, 1], [1e-9, 3e-6, 3e-3, 1]), Inverse)), 1e4),
        new("FastObserver", new(TwoDofK, new(Shape(1, [], [Real(300)]), Inverse)), 1e6),
        new("ObserverAlone", new(Constant(0.004), new(Shape(1, [], [Real(300)]), Constant(0.005))), 1e4),
        Plain("Megahertz", FromFalling([918.9, 3.558e5, 3.439e7], [1, 1.37e4, 4.687e7, 0]), 1e6),
        Plain("Integrator", Shape(2, [], [Polynomial.S])),
        new("RaisedFloor", new(Shape(2, [Real(200)], [Polynomial.S])), 1e4, 0.1, 0.9),
        Plain("SlowTypeTwo", Shape(50, [Real(500)], [Polynomial.S, Real(5000)]), 1e5),
        Plain("LaggedIntegrator", Shape(2, [], [Polynomial.S, Real(300)])),
        Plain("LeakyIntegrator", Shape(2000, [Real(200)], [Real(1e-3), Real(2e4)])),
        Plain("DoubleIntegrator", Shape(100, [Real(100), Real(300)], [Polynomial.S, Polynomial.S, Real(2e4)])),
        Plain("TripleIntegrator", Shape(8e6, [Real(2000), Real(2000), Real(2000)], [Integrators(3), Real(2e5)]), 1e5),
        Plain("UnstablePole", Shape(-4.5, [Real(600)], [Polynomial.S, Real(-400), Real(1e4)])),
        Plain("Resonator", Shape(2, [Real(200), Pair(600, 0.3)], [Polynomial.S, Pair(628, 0)])),
        Plain("RepeatedPoles", Shape(1, [Real(200), Real(400), Real(900)], [Polynomial.S, .. Enumerable.Repeat(Real(9000), 5)])),
        Plain("NoIntegrator", Shape(0.02, [Real(500)], [Real(8000)])),
        Plain("Gain", Constant(0.01)),
    ];

    public static TheoryData<string> Names => [.. All.Select(e => e.Name)];

    /// <summary>Set CTL_FIRMWARE_CASES for a longer run.</summary>
    public static IEnumerable<Example> RandomOnes => Enumerable
        .Range(0, int.TryParse(Environment.GetEnvironmentVariable("CTL_FIRMWARE_CASES"), out var cases) ? cases : 150)
        .Select(Random);

    public static Example Named(string name) => All.Single(e => e.Name == name);

    /// <summary>Up to two integrators and ten more poles, as far as five times the sample rate; half have an observer.</summary>
    private static Example Random(int seed)
    {
        var random = new Random(seed);
        var rate = Between(1e4, 1e6);
        var integrators = random.Next(4) switch { 0 => 0, 1 => 2, _ => 1 };
        var zeros = Enumerable.Range(0, random.Next(1, 4)).Select(_ => Factor(0.003, 0.3)).ToList();
        var poles = new List<Polynomial> { Integrators(integrators) };
        for (var extra = random.Next(3); poles.Sum(p => p.Degree) < zeros.Sum(p => p.Degree) + extra;)
        {
            poles.Add(Factor(0.1, 30));
        }

        var k = Shape(1, [.. zeros], [.. poles]);
        k = 0.01 / k.At(0.1 * rate).Magnitude * k;
        var q = Shape(random.Next(2) == 0 ? 1 : 0.98, [], [Factor(0.003, 0.1)]);
        var observer = new Observer(
            q, Shape(0.005, [Factor(0.01, 0.1)], [Real(Between(0.3, 3) * rate), Real(Between(0.3, 30) * rate)]));
        return new Example($"Random{seed}", new Compensator(k, random.Next(2) == 0 ? observer : null), rate);

        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());

        Polynomial Factor(double low, double high) =>
            random.Next(3) == 0 ? Pair(Between(low, high) * rate, Between(0.5, 1)) : Real(Between(low, high) * rate);
    }

    public static double Step(this IController controller, double reference, double measured) =>
        controller.Step(new Volts(reference), new Volts(measured)).Value;

    public static double[] Hold(this IController controller, double reference, double measured, int samples) =>
        [.. Enumerable.Range(0, samples).Select(_ => controller.Step(reference, measured))];

    public static IController StartedAt(this DigitalController digital, double volts, double duty)
    {
        var controller = digital.Create();
        controller.Start(new Volts(volts), new Duty(duty));
        return controller;
    }

    public static TransferFunction Shape(double gain, Polynomial[] zeros, Polynomial[] poles) =>
        new(zeros.Aggregate(new Polynomial(gain), (a, b) => a * b), poles.Aggregate(Polynomial.One, (a, b) => a * b));

    public static Polynomial Real(double omega) => new(1, 1 / omega);

    private static Polynomial Pair(double omega, double damping) => new(1, 2 * damping / omega, 1 / (omega * omega));

    private static Polynomial Integrators(int power) => new([.. new double[power], 1]);

    private static Example Plain(string name, TransferFunction k, double rate = 1e4) => new(name, new Compensator(k), rate);
}
