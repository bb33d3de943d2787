using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Control.Tests.Analysis.Shorthand;

namespace DesignAsCode.Control.Tests.Loops;

/// <summary>Hold equivalents against closed forms in z, to 1e-9. The period is 1 ms.</summary>
public class SeenPlantTests
{
    private const double Rate = 1000;

    [Theory]
    [InlineData(1e-3, 0)]
    [InlineData(300, 0)]
    [InlineData(300, 2.25)]
    [InlineData(-300, 0.6)]
    [InlineData(1e4, 0.9)]
    [InlineData(1e12, 150.5)]
    public void A_first_order_lag(double pole, double samples)
    {
        double whole = Math.Ceiling(samples), decay = Math.Exp(-pole / Rate), early = Math.Exp(-pole * (whole - samples) / Rate);
        Check(Pole(pole), samples, z => Complex.Pow(z, -whole) * (1 - early + early * (1 - decay) / (z - decay)));
    }

    [Fact]
    public void A_double_integrator() => Check(Integrator * Integrator, 0, z => (z + 1) / (2 * Rate * Rate * (z - 1) * (z - 1)));

    [Theory]
    [InlineData(200)]
    [InlineData(2e4)]
    public void A_double_pole(double pole)
    {
        var decay = Math.Exp(-pole / Rate);
        Check(Pole(pole) * Pole(pole), 0, z =>
            (1 - decay) / (z - decay) - pole / Rate * decay * (z - 1) / ((z - decay) * (z - decay)));
    }

    [Theory]
    [InlineData(500)]
    [InlineData(9000)]
    public void An_undamped_pair_below_and_above_nyquist(double omega)
    {
        var cos = Math.Cos(omega / Rate);
        Check(Resonance(omega, 0), 0, z => (1 - cos) * (z + 1) / (z * z - 2 * cos * z + 1));
    }

    [Fact]
    public void A_feedthrough_waits_for_the_next_whole_sample()
    {
        Check(Unity, 0, _ => 1);
        Check(Unity, 1, z => 1 / z);
        Check(Unity, 1.01, z => 1 / (z * z));
        Check(Tf([1, 0], [1, 100]), 1, z => (z - 1) / (z - Math.Exp(-0.1)) / z);
    }

    [Fact]
    public void The_plants_own_delay_adds_to_the_loops() => Check(Unity * Delay(2 / Rate), 1, z => 1 / (z * z * z));

    [Fact]
    public void Sampling_far_above_every_pole_changes_nothing()
    {
        var plant = Identified * Pole(1e-3) * Pole(1e-3) * Pole(1e-3) * Zero(0.1);
        var seen = SeenPlant.Of(plant, new(1e9, 0.5e-9));
        Assert.All([1e-4, 1e-2, 1, 300], omega =>
            Assert.InRange((seen.At(omega) / (plant * Delay(0.5e-9)).At(omega) - 1).Magnitude, 0, 1e-9));
    }

    [Fact]
    public void A_delay_too_short_for_a_hold_is_only_a_delay()
    {
        var seen = SeenPlant.Of(Identified, new(Rate, 1e-4));
        Assert.Equal((Identified * Delay(1e-4)).At(2000), seen.At(2000));
        Assert.Equal(new Band(0, Math.PI * Rate), seen.Band);
    }

    private static void Check(TransferFunction plant, double samples, Func<Complex, Complex> expected)
    {
        var seen = SeenPlant.Of(plant, new(Rate, (samples + 0.5) / Rate));
        Assert.All([3, 100, 1234, 3100], omega =>
            Assert.InRange((seen.At(omega) / expected(Complex.FromPolarCoordinates(1, omega / Rate)) - 1).Magnitude, 0, 1e-9));
    }
}
