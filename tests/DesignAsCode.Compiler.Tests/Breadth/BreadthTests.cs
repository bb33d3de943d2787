using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;
using Xunit.Abstractions;

namespace DesignAsCode.Compiler.Tests.Breadth;

/// <summary>Seeded converters of every kind, from plain requirements with no tuning. CTL_BREADTH sets how many.</summary>
public sealed class BreadthTests(ITestOutputHelper output)
{
    private static readonly int Count = int.TryParse(Environment.GetEnvironmentVariable("CTL_BREADTH"), out var count)
        ? count
        : 16;

    [Fact]
    public void At_least_99_percent_pass_and_none_wrongly()
    {
        List<string> failures = [];
        var (unstable, discontinuous, aboveResonance) = (0, 0, 0);
        for (var seed = 0; seed < Count; seed++)
        {
            var converter = RandomConverter.Of(seed);
            var rule = new CrossoverRule(converter);
            var crossover = rule.Crossover();
            var result = Workbench.Compile(converter.Text(crossover));
            Assert.True(result.Outcome != Outcome.BadInput, $"Seed {seed}: {result.Describe()}");
            unstable += rule.IsUnstable ? 1 : 0;
            aboveResonance += rule.CrossesAboveResonance ? 1 : 0;
            discontinuous += result.Plants[0].Corners.Any(corner => corner.IsDiscontinuous) ? 1 : 0;
            if (result.Outcome != Outcome.Passed)
            {
                failures.Add($"Seed {seed}: {result.Describe()}");
                continue;
            }

            foreach (var g in converter.Corners())
            {
                var second =
                    DenseSweep.Of(g, result.Controllers[0].AsBuilt!.K, converter.IsSampled ? converter.SwitchingFrequency : null);
                Assert.True(
                    second is { IsStable: true, PhaseMargin: >= 45, GainMargin: >= 6 } && second.LowestCrossover >= crossover,
                    $"Seed {seed} was passed wrongly: {second}");
            }
        }

        output.WriteLine(
            $"{Count - failures.Count} of {Count} pass; {unstable} are not stable alone, "
            + $"{discontinuous} have a discontinuous corner, and {aboveResonance} may cross above their resonance.");
        Assert.True(failures.Count <= Count / 100, string.Concat(failures));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1e5)]
    public void The_second_opinion_tells_an_unstable_loop_from_a_stable_one(double? sampleRate)
    {
        // An integrator around this resonance is stable up to a gain of 2 zeta omega = 200, where it has lost 6.02 dB of margin
        // from 100.
        var g = TransferFunction.FromFalling([1e6], [1, 200, 1e6]);

        var stable = DenseSweep.Of(g, TransferFunction.FromFalling([100], [1, 0]), sampleRate);
        var unstable = DenseSweep.Of(g, TransferFunction.FromFalling([220], [1, 0]), sampleRate);

        Assert.True(stable.IsStable);
        Assert.Equal(6.02, stable.GainMargin, 0.05);
        Assert.False(unstable.IsStable);
    }
}
