using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Analysis;

/// <summary>Against closed forms, to 1e-6.</summary>
public class MarginTests
{
    private static readonly double Doubling = 20 * Math.Log10(2);

    [Fact]
    public void An_integrator_with_a_delay()
    {
        var margins = Verifier.Margins(Loop(Integrator, 100 * Unity, Delayed(1e-3)));
        AssertReads(90 - double.RadiansToDegrees(0.1), 100, margins.PhaseDegrees);
        AssertReads(20 * Math.Log10(500 * Math.PI / 100), 500 * Math.PI, margins.GainDecibels);
        AssertReads(Math.PI / 200 - 1e-3, 100, margins.DelaySeconds);
    }

    [Fact]
    public void The_gain_margin_may_lie_at_zero_frequency()
    {
        var margins = Verifier.Margins(Loop(Pole(-1), -2 * Unity));
        AssertReads(Doubling, 0, margins.GainDecibels);
        Assert.True(margins.GainIsDownward);
    }

    [Fact]
    public void The_gain_margin_may_lie_at_nyquist() =>
        AssertReads(Doubling, Math.PI, Verifier.Margins(Loop(Integrator, Unity, new(1, 0.5))).GainDecibels);

    [Fact]
    public void The_gain_margin_may_lie_at_infinity()
    {
        AssertReads(Doubling, double.PositiveInfinity, Verifier.Margins(Loop(Tf([-0.5, 0.1], [1, 1]), Unity)).GainDecibels);
        AssertReads(
            Doubling, double.PositiveInfinity, Verifier.Margins(Loop(Tf([0.5, 0.1], [1, 1]), Unity, Delayed(1))).GainDecibels);
    }

    [Fact]
    public void A_late_resonance_can_set_the_gain_margin()
    {
        // The delay puts the top of the resonance on the negative axis, a hundred turns after the first crossing.
        var loop = Loop(Resonance(1000, 1e-4), 1e-4 * Unity, Delayed((200.5 * Math.PI) / 1000));
        AssertReads(Doubling, 1000, Verifier.Margins(loop).GainDecibels);
    }

    [Fact]
    public void Crossovers_a_millionth_apart_are_both_found()
    {
        var crossovers = Verifier.Margins(Loop(Resonance(1e5, 1e-8), 1e-6 * Unity)).Crossovers;
        Assert.Equal(2, crossovers.Count);
        AssertNear(0.1, crossovers[1] - crossovers[0], 1e-3);
    }

    [Theory]
    [InlineData(1e-40)]
    [InlineData(1e40)]
    public void A_crossover_far_beyond_every_corner_is_found(double gain) =>
        AssertReads(90, gain, Verifier.Margins(Loop(Zero(1) * Pole(2), Tf([gain > 1 ? gain / 2 : gain], [1, 0]))).PhaseDegrees);

    [Fact]
    public void A_gain_that_only_tends_to_one_does_not_cross()
    {
        Assert.Empty(Verifier.Margins(Loop(Pole(1), Unity)).Crossovers);
        Assert.Empty(Verifier.Margins(Loop(Tf([1, 2], [1, 1]), Unity)).Crossovers);
        Assert.Empty(Verifier.Margins(Loop(Unity, Unity)).Crossovers);
    }

    [Fact]
    public void A_gain_that_never_falls_below_one_has_no_delay_margin() =>
        AssertReads(0, double.PositiveInfinity, Verifier.Margins(Loop(Unity, Tf([2, 1], [1, 0]))).DelaySeconds);

    [Fact]
    public void A_sampled_delay_margin_allows_for_the_hold()
    {
        // With a fraction f of a sample the poles solve z^2 + (k - k f - 1) z + k f = 0, so f must stay below 1 / k.
        var margin = Verifier.Margins(Loop(Integrator, 1.6 * Unity, new(1, 0.5))).DelaySeconds!.Value.Value;
        Assert.InRange(margin, 0.3, 1 / 1.6);

        // A static plant sees nothing until the next sample, and z^2 - z + 1.5 is unstable.
        Assert.Equal(0, Verifier.Margins(Loop(Unity, Tf([0.75, 1.5], [1, 0]), LoopTiming.Sampled(1))).DelaySeconds!.Value.Value);
    }

    [Fact]
    public void A_pole_on_the_axis_is_no_phase_crossover()
    {
        var margins = Verifier.Margins(Loop(Unity, Tf([1, 0], [1, 0, 1])));
        Assert.Null(margins.GainDecibels);
        Assert.Equal(90, margins.PhaseDegrees!.Value.Value, 1e-6);
    }

    private static void AssertReads(double value, double omega, Reading? reading)
    {
        AssertNear(value, reading!.Value.Value, 1e-6);
        Assert.Equal(omega, reading.Value.Omega, double.IsFinite(omega) ? 1e-6 * omega : 0);
    }
}
