using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Control.Tests.Converters;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Analysis;

/// <summary>The loops of tests/designs/traps.ctl and of the paper, to 0.05 deg, 0.05 dB and 0.2 % in frequency.</summary>
public class KnownLoopTests
{
    [Fact]
    public void A_calm_sensitivity_does_not_hide_instability()
    {
        var loop = Loop(Unity, 80 * Pole(0.25) * Pole(1) * Pole(1));
        Assert.Equal(Stability.Unstable, loop.Verdict());
        Assert.Equal(1.40, loop.PeakOf(Signal.S).Value, 0.005);
    }

    [Fact]
    public void A_narrow_resonance_destabilises()
    {
        var loop = Loop(Unity, Tf([2e10], [1, 20, 1e8, 0]));
        Assert.Equal(Stability.Unstable, loop.Verdict());
        Assert.Equal(3, Verifier.Margins(loop).Crossovers.Count);
    }

    [Fact]
    public void An_unstable_pole_gives_a_downward_margin() =>
        Check(Loop(Unity, Tf([3000, 1.8e6], [1, -400, 0]) * Pole(1e4)), 54.30, 463.68 * Math.Tau, -16.94);

    [Fact]
    public void A_conditionally_stable_loop_gives_a_downward_margin() =>
        Check(Loop(Unity, 2e4 * Tf([1, 4000, 4e6], [1, 0, 0, 0]) * Pole(2e5)), 72.90, 3198.5 * Math.Tau, -25.85);

    [Fact]
    public void All_three_crossovers_are_found()
    {
        var k = Tf([25 * 81210], [1, 30, 81210, 0]) * Zero(150) * Zero(150) * Pole(8000) * Pole(8000);
        var crossovers = Check(Loop(Unity, k), 53.86, 54.31 * Math.Tau, 44.36).Crossovers;
        Assert.Equal([4.132, 36.47, 54.31], crossovers.Select(omega => omega / Math.Tau), (a, b) => Math.Abs(a / b - 1) < 0.002);
    }

    [Fact]
    public void A_phase_that_only_tends_to_minus_180_gives_no_gain_margin() =>
        Check(Loop(Unity, Tf([1e9], [1, 1.1e4, 1e7])), 19.83, 4907.4 * Math.Tau, null);

    [Fact]
    public void Fast_sampling_loses_nothing()
    {
        var esr = new Polynomial(1, 4.4e-6);
        var buck = new TransferFunction(30 * esr, new Polynomial(0.03, 22e-6) * new Polynomial(1, 5.544e-4) + 2.5 * esr);
        var k = 1500 * Integrator * Zero(1e4) * Zero(1.4e4) * Pole(2.2e5) * Pole(7e5);
        Check(Loop(buck, k, LoopTiming.Sampled(250e3)), 45.11, 5584.3 * Math.Tau, 17.59);
    }

    [Theory]
    [InlineData("Kx", 484.08, 82.07, 30.97, 1.0982)]
    [InlineData("Kk", 33.84, 91.92, 82.99, 1.0739)]
    [InlineData("K2x", 260.33, 88.64, 32.76, 1.0423)]
    public void The_papers_controllers_on_the_identified_plant(
        string name, double crossover, double phase, double gain, double peakS)
    {
        var loop = Loop(Identified, Printed(name));
        Check(loop, phase, crossover, gain);
        Assert.Equal(peakS, loop.PeakOf(Signal.S).Value, 1e-4);
    }

    /// <summary>
    /// G comes from the parts list. The reference figures leave out the loss of the pulsed current in the ESR, 0.07 % of the
    /// damping, so the peak of S is held to 0.001 rather than to its last digit.
    /// </summary>
    [Theory]
    [InlineData("Kx", 515.24, 49.74, 15.78, 1.4045)]
    [InlineData("Kk", 36.22, 94.10, 43.57, 1.2554)]
    [InlineData("K2x", 381.17, 60.26, 18.28, 1.1754)]
    public void The_papers_controllers_on_the_circuit_with_150_us_of_delay(
        string name, double crossover, double phase, double gain, double peakS)
    {
        var loop = Loop(Stages.PlantOf(Stages.Ibc).G, Printed(name), Delayed(150e-6));
        Check(loop, phase, crossover, gain);
        Assert.Equal(peakS, loop.PeakOf(Signal.S).Value, 1e-3);
    }

    /// <summary>
    /// Kk leads up to 396,000 rad/s, so its gain rises again while the delay turns it. A sweep of four million points finds
    /// 46.66 dB at the first phase crossover, and the least margin, 43.57 dB, at the tenth.
    /// </summary>
    [Fact]
    public void The_gain_margin_of_the_papers_k_factor_design_is_not_at_its_first_phase_crossover()
    {
        var loop = Loop(Stages.PlantOf(Stages.Ibc).G, Printed("Kk"), Delayed(150e-6));
        var first = loop.GainAt(3885);
        Assert.Equal(Math.PI, Math.Abs(first.Phase), 0.001);
        Assert.Equal(-46.66, 20 * Math.Log10(first.Magnitude), 0.05);
        AssertNear(375_650, Verifier.Margins(loop).GainDecibels!.Value.Omega, 0.002);
    }

    [Fact]
    public void The_papers_weighted_peaks()
    {
        var loop = Loop(Identified, Kx);
        Assert.Equal(1.938, loop.PeakOf((Formula)Tf([1, 395], [1.4, 3.95e-7]) * Signal.S).Value, 1e-3);

        var observed = Loop(
            Identified, Printed("K2x"), observer: new(Tf([98.77], [1, 99.6]), InverseModel.Of(Identified, 5000).Inverse!));
        Assert.Equal(1.0001, observed.PeakOf(Tf([1, 140], [1.4, 1.4]) * (1.0 - (Formula)Signal.Q)).Value, 1e-4);
    }

    private static TransferFunction Printed(string name) => name switch
    {
        "Kx" => Kx,
        "Kk" => 0.16857 * Integrator * Zero(482.71) * Zero(482.71) * Pole(395839) * Pole(395839),
        _ => Tf([1692, 4.1e5, 1.47e8], [1, 1.4e4, 1e8, 0]),
    };

    /// <param name="gainMargin">Negative if downward.</param>
    private static Margins Check(ControlLoop loop, double phaseMargin, double crossover, double? gainMargin)
    {
        Assert.Equal(Stability.Stable, loop.Verdict());
        var margins = Verifier.Margins(loop);
        Assert.Equal(phaseMargin, margins.PhaseDegrees!.Value.Value, 0.05);
        AssertNear(crossover, margins.PhaseDegrees.Value.Omega, 0.002);
        Assert.Equal(gainMargin is null, margins.GainDecibels is null);
        Assert.Equal(Math.Abs(gainMargin ?? 0), margins.GainDecibels?.Value ?? 0, 0.05);
        Assert.Equal(gainMargin < 0, margins.GainIsDownward);
        return margins;
    }
}
