using System.Numerics;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Analysis;

/// <summary>Sweeps of known models, against those models.</summary>
public class SweepTests
{
    private static readonly TransferFunction LoopGain = Identified * Kx;

    [Theory]
    [InlineData(null)]
    [InlineData(1e4)]
    [InlineData(1e6)]
    public void A_swept_plant_gives_the_figures_of_its_model(double? sampleRate)
    {
        var timing = new LoopTiming(sampleRate, 150e-6);
        ControlLoop swept = Loop(Swept(Identified, 10, 1e5, 600), Kx, timing), modelled = Loop(Identified, Kx, timing);
        Margins actual = Verifier.Margins(swept), expected = Verifier.Margins(modelled);
        Assert.Equal(Stability.Stable, swept.Verdict());
        Assert.Equal(expected.PhaseDegrees!.Value.Value, actual.PhaseDegrees!.Value.Value, 0.05);
        Assert.Equal(expected.GainDecibels!.Value.Value, actual.GainDecibels!.Value.Value, 0.15);
        AssertNear(modelled.PeakOf(Signal.S).Value, swept.PeakOf(Signal.S).Value, 2e-3);
        Assert.Equal(Stability.Unstable, Loop(Swept(Identified, 10, 1e5), 100 * Kx, timing).Verdict());
    }

    [Fact]
    public void Integrators_in_the_data_are_inferred()
    {
        var conditional = Tf([2e4, 8e7, 8e10], [1, 0, 0, 0]) * Pole(2e5);
        Assert.Equal(Stability.Stable, Loop(Swept(LoopGain, 1, 1e5), Unity).Verdict());
        Assert.Equal(Stability.Stable, Loop(Swept(conditional, 10, 1e7), Unity).Verdict());
        Assert.Equal(Stability.Unstable, Loop(Swept(conditional, 10, 1e7), 0.02 * Unity).Verdict());
    }

    [Fact]
    public void An_inverted_sign_is_named()
    {
        var proof = Verifier.Stability(Loop(Swept(-1 * LoopGain, 1, 1e5), Unity));
        Assert.Equal(Stability.Unstable, proof.Verdict);
        Assert.Contains("inverted", proof.Evidence, StringComparison.Ordinal);
        Assert.Equal(Stability.Stable, Loop(Swept(-1 * Identified, 1, 1e5), -1 * Kx).Verdict());
    }

    [Theory]
    [InlineData(0, Stability.Unproved)]
    [InlineData(1, Stability.Stable)]
    [InlineData(2, Stability.Unstable)]
    public void The_count_uses_the_stated_unstable_poles(int unstablePoles, Stability expected)
    {
        var plant = new Plant(Swept(Tf([3000], [1, -400]) * Pole(1e4), 1, 1e6), UnstablePoles: unstablePoles);
        Assert.Equal(expected, new ControlLoop(plant, new(Tf([1, 600], [1, 0])), LoopTiming.Continuous).Verdict());
    }

    [Fact]
    public void The_controllers_own_unstable_poles_are_counted() =>
        Assert.Equal(Stability.Stable, Loop(Swept(Pole(1e4), 1, 1e6), Tf([3000, 1.8e6], [1, -400, 0])).Verdict());

    [Fact]
    public void What_the_data_cannot_decide_is_unproved()
    {
        var plant = Swept(Identified, 10, 1e4);
        ControlLoop[] loops =
        [
            Loop(Swept(LoopGain, 1, 300), Unity),
            Loop(Swept(LoopGain, 2000, 1e5), Unity),
            Loop(plant, Kx * Resonance(1e5, 1e-5)),
            Loop(plant, 1e-6 * Kx * Resonance(1, 1e-3)),
            Loop(plant, Kx, LoopTiming.Sampled(1)),
            Loop(Swept(Resonance(1000, 1e-3), 1, 1e5, 40), 20 * Integrator),
            Loop(Swept(Resonance(1000, 1e-3), 1, 900), 50 * Integrator),
            Loop(Swept(-1 * Pole(1e3) * Delay(0.22), 10, 100), Integrator),
            Loop(Swept(Resonance(1000, 0.05), 900, 1e5), Integrator),
        ];
        Assert.All(loops, loop => Assert.Equal(Stability.Unproved, loop.Verdict()));
    }

    [Fact]
    public void A_slow_integrator_on_a_flat_plant_is_stable_with_no_crossover_observed()
    {
        var loop = Loop(Swept(Identified, 10, 1e5), 1e-4 * Integrator);
        Assert.Equal(Stability.Stable, loop.Verdict());
        Assert.Null(Verifier.Margins(loop).PhaseDegrees);
    }

    [Fact]
    public void No_crossing_is_invented_beyond_the_end() =>
        Assert.Null(Verifier.Margins(Loop(Swept(LoopGain, 1, 3000), Unity)).GainDecibels);

    [Fact]
    public void A_gain_margin_claims_no_more_than_the_end_of_the_sweep_shows()
    {
        var conditional = Tf([2e4, 8e7, 8e10], [1, 0, 0, 0]);
        var margins = Verifier.Margins(Loop(Swept(conditional, 10, 4e4), Unity));
        Assert.Equal(-20 * Math.Log10(conditional.At(4e4).Magnitude), margins.GainDecibels!.Value.Value, 1e-6);
        Assert.False(margins.GainIsDownward);
    }

    [Fact]
    public void A_gain_margin_allows_for_a_start_near_the_negative_axis()
    {
        var sweep = Swept(-1 * Pole(-400) * Pole(1e5) * Pole(1e5), 1, 1e7);
        var margins = Verifier.Margins(Loop(sweep, 1.2 * Unity));
        Assert.Equal(20 * Math.Log10(1.2), margins.GainDecibels!.Value.Value, 1e-3);
        Assert.True(margins.GainIsDownward);
    }

    [Fact]
    public void Crossovers_in_the_band_do_not_speak_for_one_below_it()
    {
        var loop = Loop(
            Swept(Resonance(1e4, 0.01), 600, 1e5, 1500), 200 * Integrator * Zero(3e3) * Zero(3e3) * Pole(1e6) * Pole(1e6));
        Assert.Equal(Stability.Stable, loop.Verdict());
        Assert.True(loop.GainAt(1e4).Magnitude > 1);
        Assert.Empty(Verifier.Margins(loop).Crossovers);
    }

    [Fact]
    public void Crossings_and_peaks_exactly_on_a_point_count_once()
    {
        var sweep = new Sweep([1, 10, 100, 1000], [new(0, -10), new(0, -1), -0.5, new Complex(0, 0.01)]);
        var margins = Verifier.Margins(Loop(sweep, Unity));
        AssertNear(10, Assert.Single(margins.Crossovers), 1e-9);
        AssertNear(20 * Math.Log10(2), margins.GainDecibels!.Value.Value, 1e-9);
        Assert.Equal(3, Loop(new Sweep([1, 10, 100], [1, 3, 1]), Unity).PeakOf(Signal.G).Value);
    }

    [Fact]
    public void Peaks_keep_to_every_sweep_in_the_formula()
    {
        var loop = new ControlLoop(new(Identified, Gv: Swept(Integrator, 5, 50)), new(Kx), LoopTiming.Continuous);
        Assert.Equal(new Reading(0.2, 5), loop.PeakOf(Signal.Gv));
        Assert.Null(Verifier.Peak(loop, new(Signal.Gv, new(60, 70))));
    }
}
