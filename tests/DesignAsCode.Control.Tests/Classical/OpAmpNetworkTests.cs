using System.Numerics;
using DesignAsCode.Control.Classical;
using DesignAsCode.Control.Systems;
using DesignAsCode.Control.Tests.Analysis;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Classical;

public class OpAmpNetworkTests
{
    private static readonly OpAmpNetwork Type3 = new(10e3, 4.7e3, 22e-9, 330e-12, 220, 4.7e-9, 2.5);

    [Fact]
    public void The_response_is_the_ratio_of_the_impedances() => Assert.All([10, 1e4, 1e6], omega =>
    {
        var s = new Complex(0, omega);
        var feedback = 1 / (1 / (4.7e3 + 1 / (s * 22e-9)) + s * 330e-12);
        var input = 1 / (1 / 10e3 + 1 / (220 + 1 / (s * 4.7e-9)));
        Assert.InRange((Type3.K.At(omega) / (feedback / input / 2.5) - 1).Magnitude, 0, 1e-12);
    });

    [Fact]
    public void A_network_of_standard_parts_is_recovered() => Assert.All([Type3, Type3 with { R3 = null, C3 = null }], network =>
    {
        var result = OpAmpNetwork.For(network.K, 10e3, 2.5, ESeries.E24, ESeries.E12);
        Assert.Equal(network, result.Network);
        Assert.InRange(result.ResponseError, 0, 1e-9);
    });

    [Theory]
    [InlineData(ESeries.E96, ESeries.E12, 0.12)]
    [InlineData(ESeries.E192, ESeries.E192, 0.01)]
    public void The_error_is_small_and_truly_reported(ESeries resistors, ESeries capacitors, double most)
    {
        var random = new Random(3);
        for (var trial = 0; trial < 30; trial++)
        {
            double crossover = random.LogUniform(1e3, 1e6), boost = random.LogUniform(60, 170);
            var k = KFactor.ForBoost(CompensatorType.Type3, crossover, boost, random.Next(-20, 30)).Design!.K;
            var result = OpAmpNetwork.For(k, 10e3, 1, resistors, capacitors);
            var error = Enumerable.Range(0, 500).Select(n => Math.Pow(10, n / 50.0))
                .Max(omega => (result.Network!.K.At(omega) / k.At(omega) - 1).Magnitude);
            AssertNear(error, result.ResponseError, 0.02);
            Assert.InRange(error, 0, most);
        }
    }

    [Fact]
    public void What_cannot_be_built_says_why()
    {
        Assert.Equal(NetworkFault.NotType2Or3, Fault(Integrator * Zero(1)));
        Assert.Equal(NetworkFault.NotType2Or3, Fault(Zero(1) * Pole(2) * Pole(3)));
        Assert.Equal(NetworkFault.ComplexRoots, Fault(Integrator * Zero(1) * Zero(2) * Resonance(10, 0.7)));
        Assert.Equal(NetworkFault.RightHalfPlane, Fault(Integrator * Zero(-1) * Pole(10)));
        Assert.Equal(NetworkFault.NegativeGain, Fault(-1 * Integrator * Zero(1) * Pole(10)));
        Assert.Equal(NetworkFault.PoleBelowZero, Fault(Integrator * Zero(1) * Zero(50) * Pole(10) * Pole(20)));

        static NetworkFault? Fault(TransferFunction k) => OpAmpNetwork.For(k, 10e3, 1, ESeries.E96, ESeries.E12).Fault;
    }

    [Fact]
    public void The_series_are_the_printed_ones()
    {
        Assert.Equal([6.8, 10, 15], PreferredValues.Around(9, ESeries.E6, 1));
        Assert.Equal([2.7e-9, 3.3e-9, 3.9e-9], PreferredValues.Around(3.2e-9, ESeries.E12, 1));
        Assert.Equal([4870, 4990, 5110], PreferredValues.Around(5e3, ESeries.E96, 1));
        Assert.Equal([909, 920, 931], PreferredValues.Around(919, ESeries.E192, 1));
    }
}
