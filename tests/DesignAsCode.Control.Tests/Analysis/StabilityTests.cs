using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Control.Tests.Analysis.Oracles;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Analysis;

public class StabilityTests
{
    private static readonly LoopTiming[] EveryTiming =
    [
        LoopTiming.Continuous, Delayed(1e-3), LoopTiming.Sampled(1e3), new(1e3, 5e-4),
        new(1e3, 1.23e-3), new(1e3, 0), new(1e6, 1e-3),
    ];

    [Fact]
    public void A_plain_loop_is_stable_however_it_is_clocked() =>
        Assert.All(EveryTiming, timing => Assert.Equal(Stability.Stable, Loop(Pole(1), Integrator, timing).Verdict()));

    [Fact]
    public void A_hidden_cancellation_is_unstable_however_it_is_clocked()
    {
        (TransferFunction G, TransferFunction K)[] hidden =
        [
            (Pole(-2), Zero(-2) * Integrator),
            (Zero(-2) * Pole(1) * Pole(1), Pole(-2) * Integrator * Tf([0.1], [1])),
            (Zero(-2) * Pole(-2) * Pole(1), Integrator),
            (Pole(1), Zero(-2) * Pole(-2) * Integrator),
            (Tf([1, 0], [1, 1]) * Pole(1), Integrator),
            (Integrator, Tf([1, 0], [1, 1])),
            (Tf([1, 0, 4], [1, 0, 4]) * Pole(1), Integrator),
            (Pole(1), Tf([1, 0, 4], [1, 0, 4]) * Integrator),
        ];
        Assert.All(EveryTiming, timing =>
            Assert.All(hidden, pair => Assert.Equal(Stability.Unstable, Loop(pair.G, pair.K, timing).Verdict())));
    }

    [Theory]
    [InlineData(1 - 1e-6, Stability.Stable)]
    [InlineData(1 - 1e-13, Stability.Unstable)]
    [InlineData(1, Stability.Unstable)]
    [InlineData(1 + 1e-6, Stability.Unstable)]
    public void The_boundary_is_where_closed_forms_put_it_and_too_near_is_not_stable(double share, Stability expected)
    {
        Assert.Equal(expected, Loop(Pole(1) * Pole(1) * Pole(1), 8 * share * Unity).Verdict());
        Assert.Equal(expected, Loop(Integrator, Math.PI / 2 * share * Unity, Delayed(1)).Verdict());
        Assert.Equal(expected, Loop(Pole(1), -share * Unity, Delayed(1)).Verdict());
        Assert.Equal(expected, Loop(Pole(1), -share * Unity).Verdict());

        // z - 1 + k, and z^2 - z + k.
        Assert.Equal(expected, Loop(Integrator, 2 * share * Unity, new(1, 0.5)).Verdict());
        Assert.Equal(expected, Loop(Integrator, share * Unity, LoopTiming.Sampled(1)).Verdict());
    }

    [Theory]
    [InlineData(0.99, Stability.Stable)]
    [InlineData(1, Stability.Unstable)]
    [InlineData(1.01, Stability.Unstable)]
    public void With_a_delay_the_gain_at_infinity_must_be_below_one(double gain, Stability expected)
    {
        var k = Tf([gain, 0.1], [1, 1]);
        Assert.Equal(Stability.Stable, Loop(Unity, k).Verdict());
        Assert.Equal(expected, Loop(Unity, k, Delayed(1e-9)).Verdict());
        Assert.Equal(expected, Loop(Unity, k * Delay(10)).Verdict());
    }

    [Fact]
    public void The_ripple_of_a_delay_at_high_frequency_does_not_upset_the_count()
    {
        // In this loop the slope of the ripple all but cancels that of the polynomial, just where the count stops.
        var sample = RandomLoop.Of(94531);
        Assert.False(DenseGrid.IsStable(sample.Loop, DenseGrid.For(sample)));
        Assert.Equal(Stability.Unstable, sample.Loop.Verdict());
    }

    [Fact]
    public void An_ill_posed_loop_is_not_stable()
    {
        Assert.Equal(Stability.Unstable, Loop(Unity, -1 * Unity).Verdict());
        Assert.Equal(Stability.Unstable, Loop(Unity, Tf([-1, 1], [1, 2])).Verdict());
        Assert.Equal(Stability.Unstable, Loop(Pole(1), Integrator, observer: new(Unity, Unity)).Verdict());
        Assert.Equal(Stability.Unstable, Loop(Pole(1), Integrator, observer: new(Tf([1, 1], [1, 2]), Unity)).Verdict());
        Assert.Equal(Stability.Unproved, Loop(Unity, Zero(1)).Verdict());
        Assert.Equal(Stability.Unproved, Loop(Pole(1), Integrator, Delayed(-1e-3)).Verdict());
    }

    [Fact]
    public void A_derivative_has_a_pole_at_minus_one_once_sampled() =>
        Assert.Equal(Stability.Unstable, Loop(Integrator * Integrator, Zero(1), LoopTiming.Sampled(100)).Verdict());

    [Fact]
    public void An_unstable_observer_filter_fails_though_the_linear_loop_is_stable()
    {
        var proof = Verifier.Stability(Loop(Pole(1), 10 * Unity, observer: new(Tf([-2], [1, -1]), Tf([0], [1]) + Pole(1))));
        Assert.Equal(Stability.Unstable, proof.Verdict);
        Assert.Contains("clamped", proof.Evidence, StringComparison.Ordinal);
    }

    [Fact]
    public void No_feedback_leaves_the_plant_as_it_is()
    {
        Assert.Equal(Stability.Stable, Loop(Pole(1), 0 * Unity).Verdict());
        Assert.Equal(Stability.Unstable, Loop(Pole(-1), 0 * Unity).Verdict());
        Assert.Equal(Stability.Unstable, Loop(0 * Unity, Integrator).Verdict());
    }

    [Fact]
    public void An_unstable_pair_above_nyquist_is_not_overlooked() => Assert.All(EveryTiming, timing =>
        Assert.NotEqual(Stability.Stable, Loop(Resonance(1e4, -0.01) * Pole(1), Integrator, timing).Verdict()));

    [Fact]
    public void A_resonance_above_nyquist_aliases_into_the_loop()
    {
        var (g, k) = (Resonance(1e4, 1e-3), Tf([-0.1, 1], [1, 0]));
        Assert.Equal(Stability.Unstable, Loop(g, k, LoopTiming.Sampled(1e3)).Verdict());
        Assert.Equal(Stability.Unproved, Loop(g, k, new(1e3, 0)).Verdict());
    }

    [Theory]
    [InlineData(1e300)]
    [InlineData(1e-300)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Numbers_out_of_range_never_pass(double wild) => Assert.All(EveryTiming, timing =>
    {
        var loop = Loop(Tf([wild], [wild, -1, 1]), Tf([wild], [wild, 1, 0]), timing);
        Assert.NotEqual(Stability.Stable, loop.Verdict());
        Assert.False(double.IsNaN(loop.PeakOf(Signal.S).Value));
        Assert.False(double.IsNaN(Verifier.Margins(loop).PhaseDegrees?.Value ?? 0));
    });

    [Fact]
    public void Sampled_poles_are_listed_in_the_s_plane()
    {
        // z^2 - z + 3/16 has its roots at 3/4 and 1/4.
        var poles = Verifier.Stability(Loop(Integrator, 1.875 * Unity, LoopTiming.Sampled(10))).Poles;
        Assert.Equal(
            [10 * Math.Log(0.75), 10 * Math.Log(0.25)], poles.Select(pole => pole.Real), (a, b) => Math.Abs(a - b) < 1e-9);
    }
}
