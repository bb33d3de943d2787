using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Systems;
using DesignAsCode.Runtime;
using static DesignAsCode.Control.Tests.Converters.Stages;

namespace DesignAsCode.Control.Tests.Converters;

public class SmallSignalTests
{
    /// <summary>The reference leaves out the loss of the pulsed current in the ESR, which adds 0.07 % to the damping.</summary>
    [Fact]
    public void The_interleaved_boost_has_the_plant_of_the_reference_synthesis()
    {
        var plant = PlantOf(Ibc);
        double[] filter = [1, 140.012, 81209.6];

        Same([-0.0447889, -4326.52, 1.71042e7], filter, plant.G, 1e-3);
        Same([1.75836, 176543], filter, plant.Gv, 1e-3);
        Same([-0.009998, -1005.01, -119605], filter, plant.Gi, 1e-3);
    }

    [Fact]
    public void A_buck_is_its_input_voltage_through_its_filter()
    {
        const double L = 300e-6, Dcr = 0.025, C = 20e-6, Esr = 0.4, R = 7.5;
        var plant = PlantOf(
            new(Topology.Buck, [new(new(L), new(Dcr))], new(60), new(15), Load.Resistive(new(R)), new(C), new(100e3), new(Esr)));

        Same([60 * R * Esr * C, 60 * R], [L * C * (R + Esr), L + C * (R * Esr + Dcr * (R + Esr)), R + Dcr], plant.G, 1e-8);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void A_lossless_flyback_is_of_second_order_for_any_number_of_phases(int phases)
    {
        const double Duty = 16.5 / 40.5, Off = 1 - Duty, R = 1;
        var henries = 100e-6 / phases / (1.5 * 1.5 * Off * Off);
        var plant = PlantOf(Ideal(Topology.Flyback, phases, R));
        double[] filter = [henries * 200e-6, henries / R, 1];

        Same([-11 / Off * henries / R, 11 / (Duty * Off)], filter, plant.G, 1e-6);
        Same([11.0 / 24], filter, plant.Gv, 1e-6);
        Same([-henries, 0], filter, plant.Gi, 1e-6);
    }

    [Fact]
    public void A_discontinuous_boost_has_the_textbook_gain_poles_and_zero()
    {
        const double M = 42.0 / 24;
        var converter = Ideal(Topology.Boost, ohms: 300);
        var duty = OperatingPoint.Of(converter).Duty.Value;
        var g = (TransferFunction)PlantOf(converter).G;
        var poles = g.Denominator.Roots().Select(pole => -pole.Real).Order().ToArray();

        Assert.Equal(1, g.At(0).Real / (2 * 42 / duty * (M - 1) / (2 * M - 1)), tolerance: 1e-6);
        Assert.Equal(1, poles[0] / ((2 * M - 1) / (M - 1) / (300 * 200e-6)), tolerance: 1e-3);
        Assert.Equal(1, poles[1] / (2 * (M - 1) * 100e3 / duty), tolerance: 1e-3);
        Assert.Equal(1, Assert.Single(g.Numerator.Roots()).Real / (2 * 100e3 / duty), tolerance: 1e-6);
    }

    [Fact]
    public void A_constant_power_load_makes_the_filter_unstable()
    {
        var plant = PlantOf(Ideal(Topology.Buck) with { Load = Load.ConstantPower(new(50)) });

        Same([24], [100e-6 * 200e-6, -100e-6 * 50 / 121, 1], plant.G, 1e-8);
    }

    [Fact]
    public void Current_sharing_stays_in_the_model_only_where_it_shows_and_is_never_marginal()
    {
        Assert.Equal(2, Poles(new(new(100e-6), new(0.1)), new(new(101e-6), new(0.1))));
        Assert.Equal(2, Poles(new(new(100e-6)), new(new(200e-6)), new(new(300e-6))));
        Assert.Equal(3, Poles(new(new(100e-6), new(0.1)), new(new(200e-6), new(0.05))));
        Assert.Equal(3, Poles(new(new(100e-6)), new(new(200e-6)), new(new(100e-6), new(0.1))));

        static int Poles(params Phase[] phases)
        {
            var g = (TransferFunction)PlantOf(Ideal(Topology.Buck) with { Phases = phases, Rectifier = Rectifier.Synchronous }).G;
            Assert.All(g.Denominator.Roots(), pole => Assert.True(pole.Real < -100));
            return g.Denominator.Degree;
        }
    }

    [Fact]
    public void A_sample_in_the_off_time_sees_the_whole_inductor_current_in_the_esr()
    {
        var boost = Ideal(Topology.Boost) with { CapacitorEsr = new(0.01), Load = Load.ConstantCurrent(new(1)) };
        var sampled = SmallSignal.Sampled(boost, OperatingPoint.Of(boost));

        // Far above the resonance, i = V d / (s L) and v = ESR i - I d / (s C), with I the inductor's mean current.
        Assert.Equal(1, sampled.RelativeDegree);
        Assert.Equal(1, sampled.Numerator.Leading / (0.01 * 42 / 100e-6 - 42.0 / 24 / 200e-6), tolerance: 2e-3);
    }

    [Fact]
    public void With_no_load_on_a_diode_converter_the_duty_does_nothing() =>
        Assert.True(
            ((TransferFunction)PlantOf(Ideal(Topology.Boost) with { Load = Load.ConstantCurrent(default) }).G).Numerator.IsZero);

    private static void Same(double[] numerator, double[] denominator, Response? actual, double part)
    {
        var found = Assert.IsType<TransferFunction>(actual);
        Assert.Equal([.. numerator.Select(c => c / denominator[0])], found.Numerator.ToFalling(), Near);
        Assert.Equal([.. denominator.Select(c => c / denominator[0])], found.Denominator.ToFalling(), Near);

        bool Near(double expected, double value) => Math.Abs(value - expected) <= part * Math.Abs(expected);
    }
}
