using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

public class ScenarioTests
{
    private static readonly Scenario LoadStep =
        new() { Duration = new(0.2), Events = [At(0.05, Change.Load(Circuits.Ohms(25)))] };

    [Fact]
    public void The_start_is_an_event_if_it_is_from_off_or_listed_or_all_there_is()
    {
        Assert.Equal([0], Indices(LoadStep));
        Assert.Equal([null, 0], Indices(LoadStep with { Start = StartFrom.Off }));
        Assert.Equal([null], Indices(LoadStep with { Events = [] }));
        Assert.Equal([0, 1], Indices(LoadStep with { Events = [At(0), .. LoadStep.Events] }));

        static IEnumerable<int?> Indices(Scenario scenario) =>
            scenario.Run(Circuits.Ibc, Pid.ForIbc()).Events.Select(e => e.Index);
    }

    [Fact]
    public void A_start_from_off_is_a_reference_step_from_where_the_output_rests()
    {
        var run = new Scenario { Duration = new(0.3), Start = StartFrom.Off }
            .Run(Circuits.Ibc, Pid.ForIbc(), waveformPoints: 10_000);

        Near(46 * 50 / 50.2925, run.Waveforms!.Output[0], 0.01);
        Assert.NotNull(run.Events[0].Overshoot);
        Assert.Null(run.Events[0].Deviation);
        Near(100, run.Events[0].Final.Value, 0.02);
    }

    [Theory]
    [InlineData(1, 1, PwmUpdate.Immediate)]
    [InlineData(1, 0.3, PwmUpdate.Immediate)]
    [InlineData(1, 0.2, PwmUpdate.AtCounterZero)]
    [InlineData(3, 1, PwmUpdate.Immediate)]
    [InlineData(0.5, 1, PwmUpdate.Immediate)]
    [InlineData(0.04, 0, PwmUpdate.Immediate)]
    public void A_steady_start_stays_still_under_the_conditions_of_the_event_at_zero(
        double periods, double delay, PwmUpdate update)
    {
        var scenario = new Scenario
        {
            Duration = new(0.2),
            ComputationDelay = new(delay * periods * 1e-4),
            PwmUpdate = update,
            Events = [At(0, Change.Reference(new(90)), Change.InputVoltage(new(50)), Change.Load(Circuits.Ohms(20)))],
        };
        var start = scenario.Run(Circuits.Ibc, new Pid(periods * 1e-4, kp: 0.001, ki: 0.2)).Events[0];

        // The loop holds its samples at the reference, so the mean is off by a part of the ripple, but it does not move.
        Assert.Equal(start.Deviation!.Value.Volts.Value, Math.Abs(start.Final.Value - 90), tolerance: 5e-4);
        Assert.True(start.Deviation.Value.Volts < start.Ripple);
    }

    [Fact]
    public void A_start_that_the_circuit_or_the_clamp_forbids_says_why()
    {
        var circuit = LoadStep.Run(Circuits.Ibc with { OutputVoltage = new(400) }, Pid.ForIbc());
        var clamp = LoadStep.Run(Circuits.Ibc, Pid.ForIbc(limit: 0.5));

        Assert.Equal((Outcome.Unreachable, Outcome.Unreachable), (circuit.Outcome, clamp.Outcome));
        Assert.Equal("The circuit cannot give 400 V: the most is 292.38 V, at a duty of 0.92119.", circuit.Failure);
        Assert.Matches("^100 V needs a duty of 0.553.*, but the controller stops at 0.5.$", clamp.Failure);
    }

    [Fact]
    public void A_duty_that_is_not_a_number_fails_that_event_and_all_later_ones()
    {
        var scenario = LoadStep with { Events = [At(0), At(0.05, Change.Reference(new(90))), At(0.1)] };
        var run = scenario.Run(Circuits.Ibc, new Probe(1e-4, reference => reference < 100 ? double.NaN : 0));

        Assert.Equal((Outcome.Diverged, "The controller's duty left all bounds at 50 ms."), (run.Outcome, run.Failure));
        Assert.NotNull(run.Events[0].SettlingTime);
        Assert.All(run.Events.Skip(1), e =>
        {
            Assert.Null(e.SettlingTime);
            Assert.All(
                [
                    e.Overshoot!.Value.Percent, e.Deviation!.Value.Percent, e.SteadyError.Percent,
                    e.Ripple!.Value.Value, e.PeakCurrent.Value,
                ],
                figure => Assert.Equal(double.PositiveInfinity, figure));
        });
    }

    [Fact]
    public void An_unstable_loop_oscillates_and_does_not_settle()
    {
        var scenario = LoadStep with { Duration = new(0.5) };
        var unstable = scenario.Run(Circuits.Ibc, new Pid(1e-4, kp: 0, ki: 3)).Events[0];

        Assert.Equal((null, true), (unstable.SettlingTime, unstable.Oscillates));
        Assert.False(scenario.Run(Circuits.Ibc, Pid.ForIbc()).Events[0].Oscillates);
    }

    [Fact]
    public void A_run_without_end_is_refused_or_can_be_cancelled()
    {
        var stiff = LoadStep with { Events = [At(0.1, new Change(Setting.Capacitance, 1e-15))] };
        using var cancellation = new CancellationTokenSource();
        var cancelling = new Probe(1e-4, _ =>
        {
            cancellation.Cancel();
            return 0;
        });

        Assert.Equal(Outcome.TooLong, stiff.Run(Circuits.Ibc).Outcome);
        Assert.Equal(Outcome.TooLong, (LoadStep with { Duration = new(1e6) }).Run(Circuits.Ibc).Outcome);
        Assert.Equal(Outcome.TooLong, LoadStep.Run(Circuits.Ibc, new Probe(period: 1e6)).Outcome);
        Assert.Throws<OperationCanceledException>(
            () => (LoadStep with { Duration = new(1000) }).Run(Circuits.Ibc, cancelling, 0, cancellation.Token));
    }

    [Fact]
    public void A_run_of_200_000_periods_allocates_under_half_a_megabyte()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        (LoadStep with { Duration = new(20), Noise = new(new(0.01)) }).Run(Circuits.Ibc, Pid.ForIbc());

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 500_000);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(501)]
    [InlineData(40_000)]
    public void Thinned_waveforms_keep_their_extremes(int points)
    {
        var (buck, scenario) =
            (Circuits.Ideal(Topology.Buck, phases: 2), new Scenario { Duration = new(2e-3), Start = StartFrom.Off });
        var run = scenario.Run(buck, waveformPoints: points);
        var waves = run.Waveforms!;
        var simulator = new Simulator(buck, start: StartFrom.Off) { Duty = OperatingPoint.Of(buck).Duty };
        var highest = Enumerable.Range(0, 40_000).Max(_ =>
        {
            simulator.Advance(new(1e-8));
            return simulator.Output.Value;
        });

        Assert.InRange(waves.Time.Count, 2, points);
        Assert.Equal(waves.Time.Order(), waves.Time);
        Assert.Equal((0, 2e-3), (waves.Time[0], Math.Round(waves.Time[^1], 12)));
        Assert.Equal(highest, waves.Output.Max(), tolerance: 1e-7);
        Assert.Equal(highest, run.Events[0].PeakOutput.Value, tolerance: 1e-7);
        Assert.Equal(run.Events[0].PeakCurrent.Value, waves.PhaseCurrents.Max(current => current.Max()), tolerance: 1e-9);
        Assert.Null(waves.Reference);
    }

    [Fact]
    public void Any_component_can_step_or_ramp_and_the_circuit_ends_as_if_built_so()
    {
        var before = Circuits.Lossy(Topology.Flyback, phases: 2);
        var after = before with
        {
            Phases = [new(new(60e-6), new(0.2), new(0.1)), new(before.Phases[1].Inductance, new(0.2), new(0.1))],
            InputVoltage = new(30),
            Load = Load.ConstantCurrent(new(3)),
            Capacitance = new(30e-6),
            CapacitorEsr = new(0.1),
            SwitchingFrequency = new(130e3),
            DiodeDrop = new(0.8),
            TurnsRatio = 2,
        };
        Change[] changes =
        [
            new(Setting.Inductance, 60e-6, Phase: 0), new(Setting.InductorResistance, 0.2), new(Setting.SwitchResistance, 0.1),
            Change.InputVoltage(new(30)), Change.Load(after.Load), new(Setting.Capacitance, 30e-6),
            new(Setting.CapacitorEsr, 0.1),
            new(Setting.SwitchingFrequency, 130e3), new(Setting.DiodeDrop, 0.8),
            new(Setting.TurnsRatio, 2), Change.Duty(new(0.45)),
        ];
        var built = new Scenario { Duration = new(1e-3), Events = [At(0, Change.Duty(new(0.45)))] }.Run(after).Events[0];

        Assert.All(new[] { 0, 3e-3 }, ramp =>
        {
            var scenario =
                new Scenario { Duration = new(0.02), Events = [At(1e-3, [.. changes.Select(change => change.Over(new(ramp)))])] };
            var changed = scenario.Run(before).Events[0];
            Near(built.Final.Value, changed.Final.Value, 1e-6);
            Near(built.Ripple!.Value.Value, changed.Ripple!.Value.Value, 1e-4);
        });
    }

    [Fact]
    public void A_scenario_that_makes_no_sense_is_refused_before_it_runs()
    {
        (Scenario Scenario, string Words)[] cases =
        [
            (LoadStep with { Duration = new(0.05) }, "before the end"),
            (LoadStep with { Events = [At(0.1), At(0.1)] }, "rising order"),
            (LoadStep with { Events = [At(0.1, Change.Duty(new(0.5)))] }, "cannot set the duty"),
            (LoadStep with { Events = [At(0.1, new Change(Setting.Inductance, -1, new(0.01)))] }, "inductance"),
            (LoadStep with { Events = [At(0.1, new Change(Setting.Inductance, 1, Phase: 2))] }, "phase"),
            (LoadStep with { SettlingBand = default }, "settling band"),
            (LoadStep with { ComputationDelay = new(-1) }, "computation delay"),
            (LoadStep with { Adc = new(new(0.1), new(5), new(1)) }, "range"),
        ];

        Assert.All(cases, bad =>
            Assert.Contains(
                bad.Words, Assert.Throws<ArgumentException>(() => bad.Scenario.Run(Circuits.Ibc, Pid.ForIbc())).Message));
    }
}
