using System.Globalization;
using System.Numerics;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Control.Tests.Analysis.Oracles;
using Xunit.Abstractions;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Analysis;

/// <summary>The verifier against other methods, on seeded loops. CTL_LOOPS sets how many.</summary>
public class RandomLoopTests(ITestOutputHelper output)
{
    private static readonly int Count =
        int.Parse(Environment.GetEnvironmentVariable("CTL_LOOPS") ?? "2000", CultureInfo.InvariantCulture);

    [Fact]
    public void Stability_agrees_with_routh_nyquist_and_the_stepped_loop() => ForEachLoop(0.99, sample =>
    {
        if (IsStable(sample.Loop, DenseGrid.For(sample)) is not { } stable)
        {
            return false;
        }

        Assert.Equal(stable ? Stability.Stable : Stability.Unstable, sample.Loop.Verdict());
        return true;
    });

    [Fact]
    public void The_gain_margin_lands_on_the_boundary_and_nothing_nearer_does() => ForEachStableLoop(0.4, (sample, grid) =>
    {
        var margins = Verifier.Margins(sample.Loop);
        var nepers = (margins.GainDecibels?.Value ?? 40) * Math.Log(10) / 20 * (margins.GainIsDownward ? -1 : 1);
        Assert.NotEqual(false, StableWith(0.999 * nepers));
        Assert.NotEqual(false, StableWith(-0.999 * Math.Clamp(nepers, -4, 4)));

        // Further down, the slowest crossover leaves the grid. A pair of crossings may also make a very thin unstable window.
        Assert.True(margins.GainDecibels is null || nepers < -4
            || StableWith(nepers + 1e-3 * Math.Sign(nepers)) != true || StableWith(1.00001 * nepers) != true);
        return true;

        bool? StableWith(double change) => change < -4 ? null : IsStable(sample.With(Math.Exp(change) * sample.G), grid);
    });

    [Fact]
    public void The_delay_margin_lands_on_the_boundary() => ForEachStableLoop(0.25, (sample, grid) =>
    {
        var timing = sample.Loop.Timing;
        var margins = Verifier.Margins(sample.Loop);
        var (seconds, omega) = margins.DelaySeconds!.Value;

        // A resonance that barely reaches unity gain can slip between the grid's own points.
        grid = [.. grid.Concat(margins.Crossovers.Where(crossover => crossover > grid[0] && crossover < grid[^1])).Order()];
        if (timing.SampleRate is { } rate)
        {
            // Only a lower bound is promised here, and a long delay line is slow to judge.
            var isShort = (timing.Delay + seconds) * rate < 30;
            var later = timing with { Delay = timing.Delay + 0.999 * seconds };
            Assert.False(isShort && IsStable(sample.With(sample.G, later), grid) == false);
            return isShort;
        }

        Assert.True(seconds == 0 || omega > grid[^1] || StableWith(0.999 * seconds));
        Assert.False(omega < grid[^1] && StableWith(1.0001 * seconds));
        Assert.False(seconds == 0 && StableWith(1e-12));
        return true;

        bool StableWith(double more) => DenseGrid.IsStable(sample.With(sample.G, Delayed(timing.Delay + more)), grid);
    });

    [Fact]
    public void Stability_agrees_with_routh_when_roots_span_fourteen_decades() => ForEachLoop(0.95, sample =>
    {
        var random = new Random(sample.Seed);
        var loop = Loop(RandomLoop.Wide(random), RandomLoop.Wide(random) * Integrator);
        var proof = Verifier.Stability(loop);
        var isTooNear = proof.Poles.Any(pole => Math.Abs(pole.Real) < 1e-7 * pole.Magnitude);
        Assert.True(proof.Verdict == (Routh.IsStable(loop) ? Stability.Stable : Stability.Unstable)
            || (isTooNear && proof.Verdict != Stability.Stable));
        return !isTooNear;
    });

    [Fact]
    public void Every_crossover_is_real_and_none_on_a_dense_grid_is_missed() => ForEachLoop(1, sample =>
    {
        var (loop, grid) = (sample.Loop, DenseGrid.For(sample));
        var margins = Verifier.Margins(loop);
        Assert.All(margins.Crossovers, omega => Assert.Equal(1, loop.GainAt(omega).Magnitude, 1e-6));
        var above = Array.ConvertAll(grid, omega => loop.GainAt(omega).Magnitude > 1);
        for (var k = 1; k < grid.Length; k++)
        {
            if (above[k] != above[k - 1])
            {
                Assert.Contains(margins.Crossovers, omega => omega >= grid[k - 1] && omega <= grid[k]);
            }
        }

        var angles = margins.Crossovers.Select(omega => 180 - Math.Abs(double.RadiansToDegrees(loop.GainAt(omega).Phase)));
        Assert.Equal(angles.DefaultIfEmpty(-1).Min(), margins.PhaseDegrees?.Value ?? -1, 1e-4);
        return true;
    });

    [Fact]
    public void Each_peak_is_reached_and_a_dense_search_finds_nothing_higher() => ForEachStableLoop(0.4, (sample, grid) =>
    {
        var (loop, corner) = (sample.Loop, sample.Resonances[0]);
        Formula g = Signal.G, k = Signal.K, s = Signal.S;
        Formula[] formulas =
        [
            s, Signal.T, (Formula)(corner * Integrator * Zero(corner)) * Signal.E,
            (Formula)(Zero(corner) * Pole(100 * corner)) * Signal.KS,
            ((Formula)sample.G + 30 * Pole(corner)) * s + Signal.Q, k / (1.0 + g * k),
        ];
        foreach (var formula in formulas)
        {
            var (value, omega) = loop.PeakOf(formula);
            Assert.InRange(DenseGrid.Peak(loop, formula, grid), 0, value * (1 + 1.1e-6));
            if (double.IsFinite(omega))
            {
                AssertNear(loop.At(formula, Math.Max(omega, 1e-6 * grid[0])).Magnitude, value, 1e-6);
            }
        }

        return true;
    });

    [Fact]
    public void A_sine_through_the_stepped_loop_leaves_the_predicted_error() => ForEachStableLoop(0.03, (sample, _) =>
    {
        if (sample.Loop.Timing.SampleRate is not { } rate)
        {
            return false;
        }

        var stepped = new SteppedLoop(sample.Loop);
        var steps = Math.Ceiling(50 - 30 / Math.Log(stepped.SpectralRadius()));
        if (steps is not (> 0 and < 20_000))
        {
            return false;
        }

        var omega = Math.Min(sample.Loop.PeakOf(Signal.S).Omega, 3 * rate);
        double[] cosine = new double[stepped.Size], sine = new double[stepped.Size];
        Complex ratio = 0;
        for (var step = 0; step < steps; step++)
        {
            var reference = Complex.FromPolarCoordinates(1, omega * step / rate);
            ratio = new Complex(stepped.Step(cosine, reference.Real), stepped.Step(sine, reference.Imaginary)) / reference;
        }

        Assert.InRange((ratio / sample.Loop.At(Signal.E, omega) - 1).Magnitude, 0, 1e-6);
        return true;
    });

    [Fact]
    public void A_sweep_of_the_plant_never_contradicts_its_model() => ForEachLoop(0.5, sample =>
    {
        // Interpolation moves the curve a little, so only clear cases count. The grid does not resolve aliased resonances.
        var loop = sample.Loop;
        if (sample.Resonances.Max() > 0.8 * loop.Timing.Nyquist || loop.PeakOf(Signal.S).Value > 4)
        {
            return false;
        }

        // The band may stop anywhere, so long as it takes in the plant's resonances.
        var random = new Random(sample.Seed);
        var from = sample.Resonances.Min() / random.LogUniform(2, 500);
        var to = sample.Resonances.Max() * random.LogUniform(2, 500);
        var omegas = DenseGrid.For(sample).Where(omega => omega > from && omega < to).Distinct().ToArray();

        // A sampled plant is measured from inside the controller, with its hold and delay.
        var (source, timing) = loop.Timing.SampleRate is null
            ? (loop.Plant.G, loop.Timing)
            : (loop.Seen, loop.Timing with { Delay = 0 });
        var sweep = new Sweep(omegas, Array.ConvertAll(omegas, source.At));
        var plant = new Plant(sweep, UnstablePoles: Routh.RightRoots(sample.G.Denominator));
        var verdict = new ControlLoop(plant, loop.Compensator, timing).Verdict();
        Assert.True(verdict == Stability.Unproved || verdict == loop.Verdict());
        return verdict != Stability.Unproved;
    });

    /// <summary>Null where the eigenvalues of the stepped loop are too near the unit circle to judge by.</summary>
    private static bool? IsStable(ControlLoop loop, double[] grid)
    {
        if (loop.Timing.SampleRate is null)
        {
            return loop.Timing.Delay == 0 ? Routh.IsStable(loop) : DenseGrid.IsStable(loop, grid);
        }

        var radius = new SteppedLoop(loop).SpectralRadius();
        return Math.Abs(radius - 1) < 1e-9 ? null : radius < 1;
    }

    private void ForEachStableLoop(double leastShare, Func<RandomLoop, double[], bool> check) =>
        ForEachLoop(leastShare, sample => sample.Loop.Verdict() == Stability.Stable && check(sample, DenseGrid.For(sample)));

    /// <param name="leastShare">The share of the loops to which the check must apply, so that it cannot pass by skipping.</param>
    private void ForEachLoop(double leastShare, Func<RandomLoop, bool> check)
    {
        var (applied, failures) = (0, new List<string>());
        for (var seed = 0; seed < Count; seed++)
        {
            if (Record.Exception(() => applied += check(RandomLoop.Of(seed)) ? 1 : 0) is { } failure)
            {
                failures.Add($"Seed {seed}: {failure.Message}");
            }
        }

        output.WriteLine($"Applied to {applied} of {Count} loops; {failures.Count} failed.");
        Assert.True(failures.Count == 0, string.Join('\n', failures.Take(10)));
        Assert.InRange(applied, leastShare * Count, Count);
    }
}
