using System.Runtime.CompilerServices;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis;

/// <summary>
/// A transient's error at a set of times, as weighted sums of its frequency response H. If H is stable and H(0) = 0, a ramp
/// of length r gives e(t) = 2 / (pi r) times the integral of Re H (cos w max(0, t - r) - cos w t) / w^2. Filon's method takes
/// Re H / w^2 as straight between frequencies and integrates the cosines exactly, so late times need no finer grid.
/// It is good to about 1 % of the peak, and misses a sharp resonance that is not the plant's.
/// </summary>
internal sealed class Quadrature
{
    private const double FrequencyStep = 1.07;
    private const double TimeStep = 1.05;

    private readonly double[][] _weights;

    /// <summary>What lies above the Nyquist frequency, where the loop is open.</summary>
    private readonly double[] _openLoop;

    public Quadrature(Transient transient, LoopTiming timing, double from)
    {
        var rise = Math.Min(transient.Rise, transient.Duration);
        var first = from > 0 ? Math.Min(from, transient.Duration) : rise / 4;
        Times = [.. Geometric(first, transient.Duration, TimeStep)];

        var top = Math.Max(300 / rise, 300 / first);
        var all = Geometric(0.01 / transient.Duration, top, FrequencyStep);
        Grid.AddResonances((transient.G as TransferFunction)?.Denominator.Roots() ?? [], LoopTiming.Continuous, all);
        double[] omegas = [.. all.Where(omega => omega >= all[0] && omega <= top).Distinct().Order()];
        Omegas = Array.FindAll(omegas, omega => omega < 0.999 * timing.Nyquist);

        _weights = Array.ConvertAll(Times, time => WeightsAt(time, transient.Rise, omegas));
        var above = Array.ConvertAll(omegas[Omegas.Length..], omega => transient.Disturbance?.At(omega).Real ?? 1);
        _openLoop = Array.ConvertAll(_weights, weights => Dot(weights.AsSpan(Omegas.Length), above));
    }

    public double[] Times { get; }

    /// <summary>Where Re H is to be given.</summary>
    public double[] Omegas { get; }

    public double[] Errors(double[] real)
    {
        var errors = new double[Times.Length];
        for (var instant = 0; instant < errors.Length; instant++)
        {
            errors[instant] = Error(instant, real);
        }

        return errors;
    }

    public double Error(int instant, double[] real) => _openLoop[instant] + Change(instant, real);

    /// <summary>What a change of Re H does to the error at one of the times.</summary>
    public double Change(int instant, double[] real) => Dot(_weights[instant], real);

    /// <summary>The integral of a hat function is the change of slope of the kernel's second antiderivative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] WeightsAt(double time, double rise, double[] omegas)
    {
        var (weights, since) = (new double[omegas.Length], Math.Max(0, time - rise));
        var (before, height, slope) = (0.0, 0.0, 0.0);
        for (var k = 0; k < omegas.Length; k++)
        {
            var next = TwiceIntegrated(omegas[k], since) - TwiceIntegrated(omegas[k], time);
            var nextSlope = (next - height) / (omegas[k] - before);
            if (k > 0)
            {
                // The first hat is flat down to zero, as Re H / w^2 is.
                weights[k - 1] = (nextSlope - (k > 1 ? slope : 0)) * 2 / (Math.PI * rise * before * before);
            }

            (before, height, slope) = (omegas[k], next, nextSlope);
        }

        return weights;
    }

    /// <summary>Of cos(omega time), over omega from zero.</summary>
    private static double TwiceIntegrated(double omega, double time)
    {
        var half = time > 0 ? Math.Sin(omega * time / 2) / time : omega / 2;
        return 2 * half * half;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(ReadOnlySpan<double> weights, double[] values)
    {
        var sum = 0.0;
        for (var k = 0; k < values.Length; k++)
        {
            sum += weights[k] * values[k];
        }

        return sum;
    }

    private static List<double> Geometric(double from, double to, double step)
    {
        var steps = Math.Max(1, (int)Math.Ceiling(Math.Log(to / from) / Math.Log(step)));
        return [.. Enumerable.Range(0, steps + 1).Select(k => from * Math.Pow(to / from, (double)k / steps))];
    }
}
