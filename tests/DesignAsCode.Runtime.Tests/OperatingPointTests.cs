using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

public class OperatingPointTests
{
    [Theory]
    [InlineData(Topology.Buck, 10.0 / 24)]
    [InlineData(Topology.Boost, 1 - 24.0 / 40)]
    [InlineData(Topology.BuckBoost, 18.0 / 42)]
    [InlineData(Topology.Flyback, 15.0 / 39)]
    public void Lossless_continuous_conduction_has_the_textbook_duty_and_shares_current(Topology topology, double duty)
    {
        var converter = Circuits.Ideal(topology, phases: 3, ohms: 2);
        var point = OperatingPoint.Of(converter);
        var inputAmps = Math.Pow(converter.OutputVoltage.Value, 2) / 2 / 24;

        Assert.Equal((Reach.Reached, Conduction.Continuous), (point.Reach, point.Conduction));
        Assert.Equal(duty, point.Duty.Value, tolerance: 1e-7);
        Assert.All(point.PhaseCurrents, amps => Near(inputAmps / 3 / (topology == Topology.Boost ? 1 : duty), amps.Value, 1e-4));
    }

    [Theory]
    [InlineData(Topology.Buck)]
    [InlineData(Topology.Boost)]
    [InlineData(Topology.BuckBoost)]
    [InlineData(Topology.Flyback)]
    public void Lossless_discontinuous_conduction_has_the_textbook_duty(Topology topology)
    {
        var converter = Circuits.Ideal(topology, phases: 2, ohms: 300);
        double k = 2 * 50e-6 * 100e3 / 300, m = converter.OutputVoltage / converter.InputVoltage;
        var point = OperatingPoint.Of(converter);

        Assert.Equal(Conduction.Discontinuous, point.Conduction);
        Assert.Equal(
            Math.Sqrt(k * topology switch { Topology.Buck => m * m / (1 - m), Topology.Boost => m * (m - 1), _ => m * m }),
            point.Duty.Value,
            tolerance: 1e-9);
    }

    [Fact]
    public void A_lossy_boost_gives_its_peak_when_asked_for_more_and_takes_the_efficient_branch_below_it()
    {
        var boost = Circuits.Ideal(Topology.Boost, ohms: 10) with { Phases = [new(new(1e-3), new(0.4))] };
        var most = OperatingPoint.Of(boost with { OutputVoltage = new(61) });
        var near = OperatingPoint.Of(boost with { OutputVoltage = new(59.999) });

        // The peak is vin / 2 * sqrt(R / r), at 1 - d = sqrt(r / R).
        Assert.Equal((Reach.TooHigh, Reach.Reached), (most.Reach, near.Reach));
        Assert.Equal(60, most.Output.Value, tolerance: 1e-6);
        Assert.Equal(0.8, most.Duty.Value, tolerance: 1e-4);
        Assert.InRange(near.Duty.Value, 0.79, 0.7995);
    }

    [Fact]
    public void A_buck_cannot_rise_and_a_boost_cannot_fall()
    {
        var buck = OperatingPoint.Of(Circuits.Lossy(Topology.Buck) with { OutputVoltage = new(30) });
        var boost = OperatingPoint.Of(Circuits.Lossy(Topology.Boost) with { OutputVoltage = new(12) });

        Assert.Equal((Reach.TooHigh, Reach.TooLow), (buck.Reach, boost.Reach));
        Assert.Equal(24 * 6 / 6.13, buck.Output.Value, tolerance: 1e-6);
        Assert.Equal(23.5 * 6 / 6.08, boost.Output.Value, tolerance: 1e-6);
    }

    [Fact]
    public void A_synchronous_stage_stays_continuous_with_no_load_where_a_diode_stops_switching()
    {
        var diode = Circuits.Ideal(Topology.Buck) with { Load = Load.ConstantCurrent(default) };

        Assert.Equal(0, OperatingPoint.Of(diode).Duty.Value, tolerance: 1e-12);
        Assert.Equal(10.0 / 24, OperatingPoint.Of(diode with { Rectifier = Rectifier.Synchronous }).Duty.Value, tolerance: 1e-9);
    }

    [Fact]
    public void A_small_inductor_can_be_discontinuous_beside_a_continuous_one()
    {
        var converter =
            Circuits.Lossy(Topology.Buck, ohms: 5) with { Phases = [new(new(20e-6), new(0.1)), new(new(400e-6), new(0.1))] };
        var point = OperatingPoint.Of(converter);
        var simulated = new Scenario { Duration = new(1e-3) }.Run(converter).Events[0];

        Assert.Equal(Conduction.Mixed, point.Conduction);
        Near(simulated.FinalCurrents[0].Mean.Value, point.PhaseCurrents[0].Value, 1);
        Near(simulated.FinalCurrents[1].Mean.Value, point.PhaseCurrents[1].Value, 2);
    }

    [Fact]
    public void Values_that_are_not_physical_are_named()
    {
        var good = Circuits.Ibc;
        (Converter, string)[] cases =
        [
            (good with { Phases = [] }, "phases"),
            (good with { Phases = [new(new(-1e-3))] }, "inductance"),
            (good with { Capacitance = new(double.NaN) }, "capacitance"),
            (good with { Load = default }, "load resistance"),
            (good with { SwitchingFrequency = new(double.PositiveInfinity) }, "switching frequency"),
            (good with { Topology = (Topology)99 }, "topology"),
        ];

        Assert.All(
            cases,
            bad => Assert.Contains(bad.Item2, Assert.Throws<ArgumentException>(() => OperatingPoint.Of(bad.Item1)).Message));
    }
}
