using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

public class SimulatorTests
{
    [Theory]
    [InlineData(SimulationModel.Switching, 1e-11)]
    [InlineData(SimulationModel.Averaged, 0.05)]
    public void A_closed_switch_gives_the_step_response_of_the_filter(SimulationModel model, double volts)
    {
        var buck = Circuits.Ideal(Topology.Buck) with { Rectifier = Rectifier.Synchronous };
        var simulator = new Simulator(buck, model, StartFrom.Off) { Duty = new(1) };
        double decay = 1 / (2 * 6 * 47e-6), omega = Math.Sqrt(1 / (100e-6 * 47e-6) - decay * decay);
        for (var k = 0; k < 30; k++)
        {
            simulator.Advance(new(37e-6));
            var t = simulator.Time.Value;
            var exact = 24 * (1 - Math.Exp(-decay * t) * (Math.Cos(omega * t) + decay / omega * Math.Sin(omega * t)));
            Assert.Equal(exact, simulator.Output.Value, tolerance: volts);
        }
    }

    [Theory]
    [InlineData(SimulationModel.Switching, 1e-9)]
    [InlineData(SimulationModel.Averaged, 0.02)]
    public void A_constant_power_load_drains_the_capacitor_at_that_power_and_then_fades(SimulationModel model, double percent)
    {
        var converter = Circuits.Ideal(Topology.BuckBoost) with { Load = Load.ConstantPower(new(2)) };
        var simulator = new Simulator(converter, model) { Duty = default };
        simulator.Advance(new(20e-6));
        var start = simulator.Output.Value;
        simulator.Advance(new(2e-3));
        Near(Math.Sqrt(start * start - 2 * 2 * 2e-3 / 47e-6), simulator.Output.Value, percent);

        simulator.Advance(new(0.1));
        Assert.InRange(simulator.Output.Value, 0, 1e-6);
    }

    [Fact]
    public void The_length_of_the_steps_does_not_matter()
    {
        var converter = Circuits.Lossy(Topology.Boost, phases: 3, ohms: 300);
        Simulator once = new(converter, start: StartFrom.Off) { Duty = new(0.3) };
        Simulator often = new(converter, start: StartFrom.Off) { Duty = new(0.3) };
        once.Advance(new(3e-3));
        for (var k = 0; k < 7001; k++)
        {
            often.Advance(new Seconds(3e-3) / 7001);
        }

        Assert.Equal(3e-3, often.Time.Value, tolerance: 1e-17);
        Assert.Equal(once.Output.Value, often.Output.Value, tolerance: 1e-8);
    }

    [Fact]
    public void Interleaving_cancels_the_ripple_where_the_duty_is_a_multiple_of_one_over_the_phases()
    {
        var simulator = new Simulator(Circuits.Ideal(Topology.Buck, phases: 4, ohms: 1));
        simulator.SettleAt(new(0.5));
        for (var k = 0; k < 100; k++)
        {
            simulator.Advance(new(0.37e-6));
            Assert.Equal(12, simulator.Output.Value, tolerance: 1e-8);
        }
    }

    [Theory]
    [InlineData(SimulationModel.Switching)]
    [InlineData(SimulationModel.Averaged)]
    public void Phase_duties_extra_load_and_new_components_obey_ohms_law(SimulationModel model)
    {
        var buck = Circuits.Ideal(Topology.Buck, phases: 2) with { Rectifier = Rectifier.Synchronous };
        var simulator = new Simulator(buck, model) { ExtraLoad = new(2), Duty = new(0.5) };
        simulator.Converter = buck with { Phases = [new(new(1e-4), new(1)), new(new(2e-4), new(2))] };
        simulator.InputVoltage = new(30);
        simulator.Load = Circuits.Ohms(4);
        simulator.SetPhaseDuty(1, new(0.6));
        simulator.Advance(new(0.01));
        simulator.Advance(new(1e-5));

        // (15 - v) / 1 + (18 - v) / 2 = v / 4 + 2
        Assert.Equal(22 / 1.75, simulator.MeanOutput.Value, tolerance: 1e-6);
        Assert.Equal((new Volts(30), Circuits.Ohms(4)), (simulator.Converter.InputVoltage, simulator.Converter.Load));
    }

    [Theory]
    [InlineData(SimulationModel.Switching)]
    [InlineData(SimulationModel.Averaged)]
    public void A_latching_phase_ignores_a_new_duty_until_its_counter_zero(SimulationModel model)
    {
        var buck = Circuits.Ideal(Topology.Buck, phases: 2);
        var simulator = new Simulator(buck, model, StartFrom.Off, PwmUpdate.AtCounterZero) { Duty = new(1) };
        simulator.Advance(new(5e-6));
        Near(24 * 5e-6 / 100e-6, simulator.PhaseCurrent(0).Value, 1);
        Assert.Equal(default, simulator.PhaseCurrent(1));

        simulator.Advance(new(1e-6));
        Near(24 * 1e-6 / 100e-6, simulator.PhaseCurrent(1).Value, 1);
    }

    [Theory]
    [InlineData(SimulationModel.Switching)]
    [InlineData(SimulationModel.Averaged)]
    public void At_rest_a_boost_passes_its_input_through(SimulationModel model)
    {
        var simulator = new Simulator(Circuits.Lossy(Topology.Boost), model, StartFrom.Off);
        simulator.Advance(new(1e-4));

        Assert.Equal(23.5 * 6 / 6.08, simulator.Output.Value, tolerance: 1e-9);
        Assert.Equal(23.5 / 6.08, simulator.InputCurrent.Value, tolerance: 1e-9);
    }

    [Fact]
    public void The_averaged_model_keeps_up_with_the_switching_one_at_almost_no_load()
    {
        var converter = Circuits.Lossy(Topology.Flyback, phases: 2, ohms: 1e7);
        Simulator averaged = new(converter, SimulationModel.Averaged), switching = new(converter);
        foreach (var duty in new[] { 1e-5, 0.02, 0, 0.003 })
        {
            averaged.Duty = switching.Duty = new(duty);
            averaged.Advance(new(0.02));
            switching.Advance(new(0.02));
            Near(switching.Output.Value, averaged.Output.Value, 0.01);
        }
    }

    [Theory]
    [InlineData(SimulationModel.Switching)]
    [InlineData(SimulationModel.Averaged)]
    public void Stepping_allocates_nothing(SimulationModel model)
    {
        var simulator = new Simulator(Circuits.Ibc, model);
        var controller = Pid.ForIbc();
        Drive();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Drive();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        void Drive()
        {
            for (var k = 0; k < 500; k++)
            {
                (simulator.InputVoltage, simulator.ExtraLoad, simulator.Load) =
                    (new(46 + k % 2), new(k % 3), Circuits.Ohms(50 + k));
                simulator.Duty = controller.Step(new(100), simulator.Output);
                simulator.Advance(controller.SamplePeriod);
            }
        }
    }

    [Fact]
    public void Misuse_is_refused_in_words()
    {
        var simulator = new Simulator(Circuits.Ibc);

        Assert.Contains("the most is 292.38 V", Refusal(() => _ = new Simulator(Circuits.Ibc with { OutputVoltage = new(400) })));
        Assert.Contains("duty", Refusal(() => simulator.Duty = new(double.NaN)));
        Assert.Contains("time step", Refusal(() => simulator.Advance(new(-1))));
        Assert.Contains("too long", Refusal(() => simulator.Advance(new(1e9))));
        Assert.Contains("no such phase", Refusal(() => simulator.PhaseCurrent(2)));
        Assert.Contains("number of phases", Refusal(() => simulator.Converter = Circuits.Lossy(Topology.Boost)));
        simulator.Load = Load.ConstantCurrent(default);
        Assert.Contains("rises without end", Refusal(() => simulator.SettleAt(new(0.5))));

        static string Refusal(Action action) => Assert.ThrowsAny<ArgumentException>(action).Message;
    }
}
