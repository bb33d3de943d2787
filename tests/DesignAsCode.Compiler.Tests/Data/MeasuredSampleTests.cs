using System.Numerics;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Tests.Data;

public class MeasuredSampleTests
{
    private static readonly Lazy<DesignResult> Sample = new(() => new Workbench().Run("../../samples/Measured/bench.ctl"));

    [Fact]
    public void The_sweep_comes_from_the_simulator() => Baseline.Check("samples/Measured/loop.csv", Bench.LoopSweep());

    [Fact]
    public void The_record_comes_from_the_simulator() => Baseline.Check("samples/Measured/prbs.csv", Bench.PrbsRecord());

    [Fact]
    public void The_design_passes_without_a_warning() => Assert.Equal("", Sample.Value.Passing().Describe());

    [Theory]
    [InlineData("Swept")]
    [InlineData("Logged")]
    public void Each_measurement_gives_the_circuits_plant(string name)
    {
        var plants = Sample.Value.Plants.ToDictionary(plant => plant.Name, plant => plant.Nominal.G);

        for (var hertz = 60.0; hertz < 8000; hertz *= 1.1)
        {
            // 0.45 dB or 3 degrees.
            Assert.InRange(
                Complex.Log(plants[name].At(Math.Tau * hertz) / plants["Board"].At(Math.Tau * hertz)).Magnitude, 0, 0.052);
        }
    }
}
