using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Classical;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Control.Tests.Analysis;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Classical;

public class KFactorTests
{
    /// <summary>The plant of tests/designs/buck.ctl, as a voltage divider.</summary>
    private static readonly TransferFunction Buck = new(
        15 * 7.5 * new Polynomial(1, 0.4 * 20e-6),
        7.5 * new Polynomial(1, 0.4 * 20e-6) + new Polynomial(0.025, 300e-6) * new Polynomial(1, 7.9 * 20e-6));

    [Fact]
    public void The_analogue_buck()
    {
        var design = KFactor.ForMargin(CompensatorType.Type3, new(Buck), LoopTiming.Continuous, Math.Tau * 1e4, 55).Design!;
        AssertNear(10.390, design.Factor, 1e-4);
        AssertNear(3102.3, design.Zero / Math.Tau, 1e-4);
        AssertNear(32234, design.Pole / Math.Tau, 1e-4);
    }

    [Fact]
    public void The_papers_baseline()
    {
        var design = KFactor.ForBoost(CompensatorType.Type3, Math.Tau * 2200, 172, -40).Design!;
        AssertNear(482.71, design.Zero, 1e-4);
        AssertNear(395839, design.Pole, 1e-4);
        AssertNear(0.16857, design.IntegralGain, 1e-4);
    }

    [Fact]
    public void The_verifier_finds_the_crossover_and_margin_that_were_asked_for()
    {
        (CompensatorType, Plant)[] cases =
        [
            (CompensatorType.Type3, new(Buck)),
            (CompensatorType.Type3, new(-1 * Buck)),
            (CompensatorType.Type3, new(Buck * Zero(-1e6) * Pole(2e6))),
            (CompensatorType.Type3, new(Swept(-1 * Buck, 100, 1e7))),
            (CompensatorType.Type3, new(Resonance(1e4, -0.05))),
            (CompensatorType.Type3, new(Resonance(1e4, 0))),
            (CompensatorType.Type2, new(Pole(3000))),
            (CompensatorType.Type2, new(Integrator)),
            (CompensatorType.Type2, new(Pole(-2000))),
            (CompensatorType.Type2, new(Swept(Pole(-2000), 10, 1e7), UnstablePoles: 1)),
        ];
        foreach (var timing in new[] { LoopTiming.Continuous, Delayed(2e-6), LoopTiming.Sampled(4e5), new(4e5, 0) })
        {
            Assert.All(cases, item =>
            {
                var (type, plant) = item;
                var loop = new ControlLoop(plant, new(KFactor.ForMargin(type, plant, timing, 6e4, 50).Design!.K), timing);
                Assert.Equal(Stability.Stable, loop.Verdict());
                Assert.Contains(Verifier.Margins(loop).Crossovers, omega => Math.Abs(omega - 6e4) < 1e-3);
                Assert.Equal(-130, double.RadiansToDegrees(loop.GainAt(6e4).Phase), 1e-6);
            });
        }
    }

    [Fact]
    public void A_boost_out_of_range_is_reported_unwrapped()
    {
        var result = KFactor.ForMargin(CompensatorType.Type3, new(Integrator), Delayed(1), Math.Tau, 45);
        Assert.Equal(KFactorFault.BoostOutOfRange, result.Fault);
        Assert.Equal(405, result.BoostDegrees, 1e-9);
        Assert.Equal(KFactorFault.BoostOutOfRange, KFactor.ForBoost(CompensatorType.Type2, 1, 90, 0).Fault);
        Assert.Equal(-45, KFactor.ForMargin(CompensatorType.Type2, new(Unity), LoopTiming.Continuous, 1, 45).BoostDegrees, 1e-9);
    }

    [Fact]
    public void The_plant_must_be_known_at_the_crossover()
    {
        Assert.Equal(KFactorFault.CrossoverOutOfBand, Fault(Buck, LoopTiming.Sampled(1e3), 4e3));
        Assert.Equal(KFactorFault.NoPlantGain, Fault(Tf([1, 0, 4], [1, 1, 1]), LoopTiming.Continuous, 2));

        static KFactorFault? Fault(TransferFunction g, LoopTiming timing, double crossover) =>
            KFactor.ForMargin(CompensatorType.Type3, new(g), timing, crossover, 45).Fault;
    }
}
