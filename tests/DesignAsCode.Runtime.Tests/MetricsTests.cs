using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

public class MetricsTests
{
    private static readonly Converter Filter = Circuits.Ideal(Topology.Buck) with { Rectifier = Rectifier.Synchronous };

    [Theory]
    [InlineData(SimulationModel.Switching, 0.6)]
    [InlineData(SimulationModel.Switching, 0.3)]
    [InlineData(SimulationModel.Averaged, 0.6)]
    [InlineData(SimulationModel.Averaged, 0.3)]
    public void A_rising_or_falling_step_overshoots_as_a_second_order_system_does(SimulationModel model, double duty)
    {
        var scenario = new Scenario { Duration = new(0.02), Model = model, Events = [At(1e-3, Change.Duty(new(duty)))] };
        var step = Assert.Single(scenario.Run(Filter).Events);
        var damping = Math.Sqrt(100e-6 / 47e-6) / (2 * 6);
        var volts = Math.Abs(24 * duty - 10) * Math.Exp(-Math.PI * damping / Math.Sqrt(1 - damping * damping));

        Near(24 * duty, step.Final.Value, 1e-6);
        Near(volts, step.Overshoot!.Value.Volts.Value, 0.3);
        Near(volts / (24 * duty) * 100, step.Overshoot.Value.Percent, 0.3);
        Assert.Null(step.Deviation);
    }

    [Fact]
    public void The_dip_of_a_right_half_plane_zero_is_not_overshoot()
    {
        var boost = Circuits.Ideal(Topology.Boost, ohms: 2) with { Phases = [new(new(2e-3))] };
        var run = new Scenario { Duration = new(0.06), Events = [At(1e-3, Change.Duty(new(0.5)))] }
            .Run(boost, waveformPoints: 100);

        Assert.True(run.Waveforms!.Output.Min() < 36);
        Assert.InRange(run.Events[0].Overshoot!.Value.Percent, 0, 1e-6);
        Assert.NotNull(run.Events[0].SettlingTime);
    }

    [Fact]
    public void Ripple_and_peak_current_are_raw_while_the_band_sees_the_mean()
    {
        var steady = new Scenario { Duration = new(1e-3), SettlingBand = SettlingBand.Within(new(1e-6)) }.Run(Filter).Events[0];
        var amps = 14 * (10.0 / 24) * 1e-5 / 100e-6;

        Near(amps * 1e-5 / (8 * 47e-6), steady.Ripple!.Value.Value, 0.1);
        Near(10.0 / 6 + amps / 2, steady.PeakCurrent.Value, 0.02);
        Assert.Equal(default(Seconds), steady.SettlingTime);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(300)]
    public void The_averaged_model_claims_no_ripple_but_knows_the_peak_current(double ohms)
    {
        var (scenario, flyback) = (new Scenario { Duration = new(1e-3) }, Circuits.Lossy(Topology.Flyback, phases: 2, ohms));
        var switching = scenario.Run(flyback).Events[0];
        var averaged = (scenario with { Model = SimulationModel.Averaged }).Run(flyback).Events[0];

        Assert.Null(averaged.Ripple);
        Near(switching.PeakCurrent.Value, averaged.PeakCurrent.Value, 1);
        Assert.Equal((ohms > 100, ohms > 100), (switching.Discontinuous, averaged.Discontinuous));
    }

    [Fact]
    public void An_open_loop_that_is_still_moving_or_ringing_has_not_settled()
    {
        var slow = new Scenario { Duration = new(0.01), Events = [At(1e-3, Change.Load(Circuits.Ohms(3000)))] };
        var ringing = new Scenario { Duration = new(0.01), Start = StartFrom.Off };

        Assert.Null(
            slow.Run(Circuits.Ideal(Topology.Flyback, ohms: 300) with { Capacitance = new(200e-6) }).Events[0].SettlingTime);
        Assert.Null(ringing.Run(Filter with { Load = Load.ConstantCurrent(default) }).Events[0].SettlingTime);
    }

    [Fact]
    public void A_limit_cycle_counts_in_full_as_steady_error()
    {
        // One PWM step moves the output by 2.4 V, and none gives 10 V.
        var scenario = new Scenario { Duration = new(0.2), PwmStep = new(0.1) };
        var cycle = scenario.Run(Filter, new Pid(1e-5, kp: 0, ki: 10)).Events[0];

        Assert.Null(cycle.SettlingTime);
        Assert.InRange(cycle.SteadyError.Volts.Value, 0.4, 4);
    }

    [Fact]
    public void A_line_ramp_leaves_the_error_that_an_integrator_needs_to_follow_it()
    {
        var line = At(0.01, Change.InputVoltage(new(20)).Over(new(0.2)));
        var scenario = new Scenario { Duration = new(0.4), Model = SimulationModel.Averaged, Events = [line] };
        var ramp = scenario.Run(Filter, new Pid(1e-5, kp: 0, ki: 40)).Events[0];

        // d = 10 / vin must rise at 10 / vin^2 * 20 V/s, which is fastest at the end.
        Near(10.0 / 400 * 20 / 40, ramp.Deviation!.Value.Volts.Value, 1);
        Assert.Equal(default(Seconds), ramp.SettlingTime);
    }

    [Fact]
    public void A_reference_ramp_is_measured_from_its_start_against_its_end()
    {
        var scenario = new Scenario
        {
            Duration = new(0.3),
            Model = SimulationModel.Averaged,
            Start = StartFrom.Off,
            Events = [At(0, Change.Reference(new(10)).Over(new(0.1)))],
        };
        var run = scenario.Run(Filter, new Pid(1e-5, kp: 0, ki: 40), waveformPoints: 600);

        // It lags by 1 / (24 * 40) s, and so reaches 98 % that much after the reference does.
        Near(0.098 + 1 / 960.0, run.Events[0].SettlingTime!.Value.Value, 0.3);
        Assert.InRange(run.Events[0].Overshoot!.Value.Percent, 0, 0.01);
        Assert.Equal(100 * run.Waveforms!.Time[100], run.Waveforms.Reference![100], tolerance: 1e-6);
    }
}
