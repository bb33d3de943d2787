using DesignAsCode.Control.Identification;
using DesignAsCode.Runtime;

namespace DesignAsCode.Control.Tests.Identification;

/// <summary>The independent answer is the averaged model, which is derived from the circuit with no simulation.</summary>
public class PrbsExperimentTests
{
    private static readonly Converter Ibc = Stage(Topology.Boost, 46, 100, 50, 5.069e-3, 996e-6, 10e3) with
    {
        Phases = [new(new(5.069e-3), new(0.585), new(0.036)), new(new(5.085e-3), new(0.585), new(0.036))],
    };

    [Theory]
    [InlineData(0)]
    [InlineData(0.2)]
    public void A_million_samples_recover_the_interleaved_boost(double noise)
    {
        var experiment = new PrbsExperiment(Ibc, OperatingPoint.Of(Ibc)) { Samples = 1_000_000, Noise = noise };

        AssertRecovered(experiment, 20, 3000);
    }

    [Theory]
    [InlineData(Topology.Buck, 12, 1.2, 0.1, 470e-9, 400e-6, 1e6)]
    [InlineData(Topology.Buck, 48, 12, 4, 47e-6, 220e-6, 100e3)]
    [InlineData(Topology.Buck, 48, 12, 200, 47e-6, 220e-6, 100e3)]
    [InlineData(Topology.Boost, 200, 400, 160, 1e-3, 470e-6, 65e3)]
    [InlineData(Topology.Boost, 5, 12, 500, 10e-6, 100e-6, 500e3)]
    [InlineData(Topology.BuckBoost, 12, 15, 10, 68e-6, 330e-6, 200e3)]
    [InlineData(Topology.Flyback, 48, 24, 12, 200e-6, 470e-6, 100e3)]
    public void The_defaults_suit_any_converter(
        Topology topology, double vin, double vout, double load, double l, double c, double frequency)
    {
        var converter = Stage(topology, vin, vout, load, l, c, frequency);
        var experiment = new PrbsExperiment(converter, OperatingPoint.Of(converter));

        AssertRecovered(experiment, 1, Math.Tau * experiment.SampleRate / 50);
    }

    [Fact]
    public void Memory_does_not_grow_with_the_samples()
    {
        // The longer run would need 10 MB more to store its samples.
        Assert.InRange(Allocated(400_000) - Allocated(100_000), long.MinValue, 3_000_000);

        static long Allocated(int samples)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            new PrbsExperiment(Ibc, OperatingPoint.Of(Ibc)) { Samples = samples }.Run(default);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void A_run_can_be_cancelled()
    {
        Assert.Throws<OperationCanceledException>(() => new PrbsExperiment(Ibc, OperatingPoint.Of(Ibc)).Run(new(canceled: true)));
    }

    private static void AssertRecovered(PrbsExperiment experiment, double from, double to)
    {
        var result = experiment.RunAtBestAmplitude(default).Result;

        Assert.Null(result.Fault);
        ResponseAssert.Close(experiment.Averaged.G, result.Responses[0]!.Model, from, to, 1, 5, "G");
        ResponseAssert.Close(experiment.Averaged.Gv!, result.Responses[1]!.Model, from, to, 1, 5, "Gv");
        ResponseAssert.Close(experiment.Averaged.Gi!, result.Responses[2]!.Model, from, to, 1, 5, "Gi");
        Assert.InRange(result.Fit, 0.9, 1);
    }

    private static Converter Stage(
        Topology topology, double vin, double vout, double load, double l, double c, double frequency) => new()
        {
            Topology = topology,
            Phases = [new(new(l), new(0.01), new(0.005))],
            InputVoltage = new(vin),
            OutputVoltage = new(vout),
            Load = Load.Resistive(new(load)),
            Capacitance = new(c),
            CapacitorEsr = new(0.01),
            SwitchingFrequency = new(frequency),
        };
}
