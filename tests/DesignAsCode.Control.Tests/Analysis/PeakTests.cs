using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Analysis;

/// <summary>Against closed forms, to the promised 1e-6.</summary>
public class PeakTests
{
    private static readonly LoopTiming[] EveryTiming =
        [LoopTiming.Continuous, Delayed(150e-6), LoopTiming.Sampled(1e4), new(1e4, 0)];
    private static readonly Formula G = Signal.G, K = Signal.K, Q = Signal.Q, S = Signal.S, T = Signal.T;

    [Theory]
    [InlineData(1e-7, 0.3)]
    [InlineData(1, 1e-3)]
    [InlineData(1e7, 1e-8)]
    public void A_resonance_of_any_width(double omega, double damping)
    {
        var peak = Loop(Unity, Unity).PeakOf(Resonance(omega, damping));
        AssertNear(1 / (2 * damping * Math.Sqrt(1 - damping * damping)), peak.Value, 1e-6);
        AssertNear(omega * Math.Sqrt(1 - 2 * damping * damping), peak.Omega, 1e-6);
    }

    [Fact]
    public void A_spike_that_its_zeros_hide_from_any_grid() => Assert.All(EveryTiming, timing =>
        AssertNear(3, Loop(Unity, Unity, timing).PeakOf(Resonance(1234.5, 1e-7) / Resonance(1234.5, 3e-7)).Value, 1e-6));

    [Fact]
    public void An_integrator_in_the_weight_meets_the_one_in_the_loop() => Assert.All(EveryTiming, timing =>
    {
        var loop = Loop(2 * Unity, 0.05 * Integrator, timing);
        var weight = Integrator * Pole(1);
        Formula[] spellings = [weight * S, weight / (1.0 + G * K), weight * (1.0 - T), weight - weight * G * K / (G * K + 1.0)];
        Assert.All(spellings, formula => Assert.Equal(new Reading(10, 0), loop.PeakOf(formula)));
    });

    [Fact]
    public void What_is_unbounded_is_infinite() => Assert.All(EveryTiming, timing =>
    {
        var loop = Loop(Identified, Kx, timing);
        Assert.Equal(new Reading(double.PositiveInfinity, 0), loop.PeakOf(K));
        Assert.Equal(new Reading(double.PositiveInfinity, 0), loop.PeakOf(Integrator * Integrator * S));
        Assert.Equal(double.PositiveInfinity, loop.PeakOf(Resonance(700, 0) * S).Value);
        Assert.Equal(double.PositiveInfinity, loop.PeakOf(Tf([1], [1, 0, 8, 0, 16])).Value);
        Assert.Equal(double.PositiveInfinity, loop.PeakOf(1.0 / K).Value);
        Assert.Equal(double.PositiveInfinity, loop.PeakOf(Q / Q).Value);
        Assert.Equal(0, loop.PeakOf(Q).Value);
    });

    [Fact]
    public void A_limit_of_exactly_one_is_not_above_one()
    {
        var loop = Loop(Integrator, 3 * Unity);
        Assert.Equal(new Reading(1, double.PositiveInfinity), loop.PeakOf(S));
        Assert.Equal(new Reading(1, 0), loop.PeakOf(T));
    }

    [Fact]
    public void A_delay_ripples_up_to_its_envelope_at_infinity()
    {
        var peak = Loop(Tf([0.5, 0.1], [1, 1]), Unity, Delayed(0.3)).PeakOf(S);
        AssertNear(2, peak.Value, 1e-6);
        Assert.Equal(double.PositiveInfinity, peak.Omega);
    }

    [Fact]
    public void Zero_over_zero_through_a_delay() =>
        AssertNear(0.25, Loop(Unity, Unity).PeakOf((1.0 - (Formula)Delay(0.25)) * Integrator).Value, 1e-6);

    [Fact]
    public void The_poles_of_a_resonant_controller_drop_out() =>
        AssertNear(1, Loop(Unity, Tf([1, 0], [1, 0, 1])).PeakOf(K / (1.0 + G * K)).Value, 1e-6);

    [Fact]
    public void An_all_pass_is_flat() =>
        AssertNear(1, Loop(Unity, Unity).PeakOf(Resonance(5, 0.1) / Resonance(5, -0.1)).Value, 1e-6);

    [Fact]
    public void Weights_are_read_at_the_true_frequency_and_the_controller_at_the_warped_one()
    {
        var loop = Loop(Unity, Zero(1) * Pole(7), LoopTiming.Sampled(10));
        AssertNear(10 * Math.PI, loop.PeakOf(TransferFunction.S).Value, 1e-6);
        Assert.Equal(new Reading(7, 10 * Math.PI), loop.PeakOf(K));
    }

    [Fact]
    public void A_band_limits_the_search_and_an_empty_one_has_no_peak()
    {
        var loop = Loop(Unity, Integrator);
        Assert.Equal(new Reading(0.5, 2), loop.PeakOf(K, new(2, 5)));
        Assert.Equal(new Reading(0.5, 2), loop.PeakOf(K, new(2, 2)));
        Assert.Null(Verifier.Peak(Loop(Unity, Integrator, LoopTiming.Sampled(1)), new(K, new(4, 5))));
    }

    [Fact]
    public void The_error_with_an_observer_is_as_defined() => Assert.All(EveryTiming, timing =>
    {
        var loop = Loop(Identified, Kx, timing, new(Pole(100), InverseModel.Of(Identified, 5000).Inverse!));
        AssertNear(
            loop.PeakOf(Integrator * (1.0 - G * K * S / (1.0 - Q))).Value,
            loop.PeakOf((Formula)Integrator * Signal.E).Value, 1e-6);
    });
}
