using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>
/// Where to look at a plant. The grid resolves all that is known beforehand; a <see cref="Trace"/> resolves the rest.
/// </summary>
internal static class Grid
{
    private const double PointsPerDecade = 8;
    private const int DefaultStatedPoints = 50;

    /// <summary>Over all corners. Every round looks at each of them, and the peaks between them are found anyway.</summary>
    private const int MaxStatedPoints = 100_000;

    /// <summary>
    /// True frequencies, rising, for a search up to <paramref name="reach"/>. Some may lie where the plant is not known.
    /// </summary>
    public static List<double> For(PlantOutline plant, SynthesisProblem problem, Spectrum spectrum, double reach)
    {
        var (timing, from, to) = (problem.Timing, spectrum.Slowest / 10, 2 * reach);
        List<double> omegas = [plant.Seen.Band.From, plant.Seen.Band.To];
        omegas.AddRange(spectrum.SweptPoints);

        // Even in the logarithm where the dynamics lie; then ever sparser, towards the limits at zero and infinity.
        for (var (warped, ratio) = (from, Math.Pow(10, 1 / PointsPerDecade)); warped < to; warped *= ratio)
        {
            omegas.Add(timing.Unwarp(warped));
        }

        for (var factor = 1.2; factor < 1e9; factor *= Math.Min(Math.Sqrt(2 * factor), 100))
        {
            omegas.Add(from / factor);
            omegas.Add(timing.Unwarp(to * Math.Min(factor, 1e5)));
        }

        // A delay turns the curve evenly in frequency, not in its logarithm.
        for (var turn = 1.5; turn < 16 && plant.Delay > 0; turn += 0.5)
        {
            omegas.Add(turn / plant.Delay);
        }

        // Behind a hold the resonances are those of the sampled plant, aliases included.
        var held = timing.SampleRate is null ? null : plant.Seen.Rational;
        AddResonances(held?.Denominator.Roots() ?? plant.Poles, held is null ? LoopTiming.Continuous : timing, omegas);
        AddResonances(held?.Numerator.Roots() ?? plant.Zeros, held is null ? LoopTiming.Continuous : timing, omegas);
        AddResonances([.. spectrum.ObserverRoots], timing, omegas);
        AddResonances([.. spectrum.WeightRoots], LoopTiming.Continuous, omegas);
        omegas.AddRange((plant.Plant.G as Sweep)?.Omegas ?? []);
        foreach (var path in spectrum.HasDisturbances ? [plant.Plant.Gv, plant.Plant.Gi] : Array.Empty<Response?>())
        {
            AddResonances((path as TransferFunction)?.Denominator.Roots() ?? [], LoopTiming.Continuous, omegas);
            omegas.AddRange((path as Sweep)?.Omegas ?? []);
        }

        AddStated(problem, new Band(problem.Grid.From ?? from, problem.Grid.To ?? timing.Unwarp(to)), omegas);
        omegas.Sort();
        return omegas;
    }

    public static (int Asked, int Used) StatedPoints(SynthesisProblem problem)
    {
        var unknowns = ScenarioBound.Unknowns(problem.Structure, problem.Observer?.Order ?? 0);
        var asked = problem.Grid switch
        {
            { Points: { } stated } => stated,
            { Risk: { } risk, Confidence: { } confidence } => ScenarioBound.Points(risk, confidence, unknowns),
            { From: null, To: null } => 0,
            _ => DefaultStatedPoints,
        };
        return (asked, Math.Min(asked, MaxStatedPoints / problem.Corners.Count));
    }

    private static void AddStated(SynthesisProblem problem, Band band, List<double> omegas)
    {
        var points = StatedPoints(problem).Used;
        for (var k = 0; k < points; k++)
        {
            omegas.Add(band.From * Math.Pow(band.To / band.From, k / Math.Max(1.0, points - 1)));
        }
    }

    /// <summary>Around a lightly damped root, the spacing starts at its damping and widens outwards.</summary>
    /// <param name="timing">Whose variable the roots are in.</param>
    public static void AddResonances(Complex[] roots, LoopTiming timing, List<double> omegas)
    {
        foreach (var root in roots)
        {
            var damping = Math.Abs(root.Real) / root.Magnitude;
            for (var offset = Math.Max(0.3 * damping, 1e-6); root.Imaginary > 0 && offset < 0.15; offset *= 2.5)
            {
                omegas.Add(timing.Unwarp(root.Magnitude * (1 - offset)));
                omegas.Add(timing.Unwarp(root.Magnitude * (1 + offset)));
            }
        }
    }
}
