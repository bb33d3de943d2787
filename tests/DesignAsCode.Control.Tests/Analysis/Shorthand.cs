using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Tests.Analysis;

/// <summary>Loops written as on paper. Polynomials are in falling powers of s.</summary>
internal static class Shorthand
{
    public static TransferFunction Unity { get; } = TransferFunction.Constant(1);

    public static TransferFunction Integrator { get; } = Tf([1], [1, 0]);

    /// <summary>The paper's identified plant.</summary>
    public static TransferFunction Identified { get; } = Tf([-74.79, 1.811e7], [1, 284, 9.129e4]);

    /// <summary>The paper's one-degree-of-freedom controller.</summary>
    public static TransferFunction Kx { get; } = Tf([918.9, 3.558e5, 3.439e7], [1, 1.37e4, 4.687e7, 0]);

    public static TransferFunction Tf(double[] numerator, double[] denominator) =>
        TransferFunction.FromFalling(numerator, denominator);

    public static TransferFunction Zero(double omega) => Tf([1 / omega, 1], [1]);

    public static TransferFunction Pole(double omega) => Tf([1], [1 / omega, 1]);

    public static TransferFunction Resonance(double omega, double damping) =>
        Tf([1], [1 / (omega * omega), 2 * damping / omega, 1]);

    public static TransferFunction Delay(double seconds) => TransferFunction.FromFalling([1], [1], seconds);

    public static LoopTiming Delayed(double seconds) => new(null, seconds);

    public static ControlLoop Loop(Response g, TransferFunction k, LoopTiming? timing = null, Observer? observer = null) =>
        new(new Plant(g), new Compensator(k, observer), timing ?? LoopTiming.Continuous);

    public static Stability Verdict(this ControlLoop loop) => Verifier.Stability(loop).Verdict;

    public static Reading PeakOf(this ControlLoop loop, Formula formula, Band? band = null) =>
        Verifier.Peak(loop, new(formula, band ?? Band.All))!.Value;

    public static Sweep Swept(Response response, double from, double to, int points = 200)
    {
        var omegas = Enumerable.Range(0, points).Select(k => from * Math.Pow(to / from, k / (points - 1.0))).ToArray();
        return new(omegas, Array.ConvertAll(omegas, response.At));
    }

    public static double LogUniform(this Random random, double from, double to) =>
        from * Math.Pow(to / from, random.NextDouble());

    public static void AssertNear(double expected, double actual, double relative) =>
        Assert.Equal(expected, actual, relative * Math.Abs(expected));
}
