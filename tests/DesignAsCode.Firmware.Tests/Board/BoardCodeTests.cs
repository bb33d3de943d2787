using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Firmware.Tests.GeneratedC;
using DesignAsCode.Runtime;

namespace DesignAsCode.Firmware.Tests.Board;

public class BoardCodeTests
{
    private const string NoRamp = "adc = adcina0; sensor_gain = 0.02; trip_above = 120 V";

    /// <summary>2560 counts exactly, so that the error can be zero.</summary>
    private const float Exact = 93.75f;

    private static readonly Example Proportional = new("Voltage", new Compensator(TransferFunction.Constant(0.01)), 1e4, 0, 1);

    /// <summary>
    /// The delay is the centroid of all that one disturbed sample changes in the gates, counted from its trigger.
    /// </summary>
    [TheoryWith("gcc")]
    [InlineData("1", 10, 1, 1.5)]
    [InlineData("1 2", 10, 1, 1.25)]
    [InlineData("1 2 3", 50, 2, 1.6667)]
    [InlineData("1 2 3 4", 20, 3, 2.125)]
    [InlineData("6 4 2 1 5", 30, 1, 1.1)]
    [InlineData("1 2 3 4 5 6", 100, 1, 1.4167)]
    [InlineData("3 6", 250, 3, 2.75)]
    [InlineData("5 6", 1.2, 1, 1.25)]
    public void Frequency_phases_duty_and_delay_are_as_designed(
        string modules, double kilohertz, int periodsPerSample, double delayInPeriods)
    {
        var numbers = modules.Split(' ').Select(int.Parse).ToArray();
        using var bench = new Bench(
            new BoardDesign
            {
                Phases = numbers.Length,
                Pwm = string.Join(", ", numbers.Select(n => $"epwm{n}")),
                Switching = FormattableString.Invariant($"{kilohertz} kHz"),
                Rate = FormattableString.Invariant($"{kilohertz / periodsPerSample} kHz"),
                Settings = NoRamp,
            },
            Proportional);
        var period = (long)Math.Round(Bench.Clock / kilohertz / 1e3);
        var sample = period * periodsPerSample;
        Assert.Equal([0], bench.Run(3 * sample, Exact).Select(edge => edge.Gates));

        bench.SetReference(Exact);
        bench.Start(0.4f);
        bench.Run(4 * sample, Exact);
        var edges = bench.Run(4 * period, Exact);
        Assert.Equal(numbers.Sum(n => 1 << 2 * n - 2), edges.Aggregate(0, (all, edge) => all | edge.Gates));
        for (var phase = 0; phase < numbers.Length; phase++)
        {
            var pulses = Pulses(edges, 2 * numbers[phase] - 2);
            var centre = (pulses[0].Rise + pulses[0].Fall) / 2 - bench.LastTrigger + 10 * period;
            Assert.Equal(period, pulses[1].Rise - pulses[0].Rise);
            Assert.Equal(0.4 * period, pulses[0].Fall - pulses[0].Rise, 1.0);
            Assert.Equal(0, Math.IEEERemainder(centre - period * (0.5 + (double)phase / numbers.Length), period), 0.51);
        }

        // 102 clocks are the conversion's.
        var (claimed, slowest) =
            (bench.Board.Timing.Delay * Bench.Clock, (int)Math.Round(bench.Board.ComputationDelay * Bench.Clock) - 102);
        Assert.Equal(delayInPeriods, claimed / period, 1e-3);
        Assert.Equal(claimed, MeasuredDelay(bench, sample, Math.Min(slowest, (int)sample - 103)), 1.0);
        Assert.InRange(MeasuredDelay(bench, sample, 0), 0, claimed + 1);
        Assert.Equal(0, bench.LateSteps);
    }

    [FactWith("gcc")]
    public void A_handler_that_misses_its_deadline_is_counted()
    {
        using var bench = new Bench(new BoardDesign(), Proportional);
        bench.Start(0);
        bench.Run(15_000 * 2 + 1000, 50);
        Assert.Equal(0, bench.LateSteps);
        bench.SetHandlerClocks(7500);
        bench.Run(15_000 * 5 + 10_000, 50);
        Assert.Equal(5, bench.LateSteps);
    }

    [FactWith("gcc")]
    public void The_duty_reaches_both_ends_without_a_lost_edge()
    {
        using var bench =
            new Bench(new BoardDesign { Settings = NoRamp.Replace("adcina0", "adcinb5") }, Proportional) { Channel = 13 };
        bench.Start(0.5f);
        bench.Run(60_000, 0);
        Assert.Equal([14_998], Pulses(bench.Run(60_000, 0), 0).Select(p => p.Fall - p.Rise).Distinct());
        bench.SetReference(0);
        bench.Run(60_000, 100);
        Assert.Equal([0], bench.Run(60_000, 100).Select(edge => edge.Gates));
    }

    [FactWith("gcc")]
    public void With_dead_time_the_two_switches_of_a_leg_never_overlap()
    {
        using var bench = new Bench(new BoardDesign { Settings = NoRamp + "; dead_time = 195 ns" }, Proportional);
        Assert.Equal([0], bench.Run(45_000, 100).Select(edge => edge.Gates));
        bench.Start(0.5f);
        var edges = bench.Run(150_000, 100);
        Assert.DoesNotContain(edges, edge => (edge.Gates & edge.Gates >> 1 & 0b101) != 0);
        var (main, complement) = (Pulses(edges, 2)[3], Pulses(edges, 3));
        Assert.Contains(complement, pulse => pulse.Rise == main.Fall + 30);
        Assert.Contains(complement, pulse => pulse.Fall == main.Rise - 30);
        bench.Call("stop");
        Assert.Equal([0], bench.Run(45_000, 100).Select(edge => edge.Gates));
    }

    [FactWith("gcc")]
    public void An_over_voltage_stops_every_phase_until_it_is_cleared_and_started()
    {
        using var bench = new Bench(new BoardDesign { Phases = 3, Pwm = "epwm1, epwm2, epwm4" }, Proportional);
        Assert.False(bench.SetReference(121) || bench.SetReference(-1) || bench.SetReference(float.NaN));
        bench.Start(0.8f);
        Assert.True(bench.Run(15_000 * 5 - 10, 119.9).Count > 10);
        Assert.False(bench.IsTripped);
        Assert.Equal(0, bench.Run(200, 120.1)[^1].Gates);
        bench.Start(0.5f);
        Assert.Equal([0], bench.Run(60_000, 100).Select(edge => edge.Gates));
        bench.Call("stop");
        bench.Start(0.5f);
        Assert.Equal([0], bench.Run(60_000, 100).Select(edge => edge.Gates));
        Assert.True(bench.IsTripped);
        bench.Call("clear_trip");
        Assert.Equal([0], bench.Run(60_000, 100).Select(edge => edge.Gates));
        bench.Start(0.5f);
        Assert.Equal(7500, Pulses(bench.Run(90_000, 100), 6).Select(p => p.Fall - p.Rise).Last(), 10.0);
    }

    [FactWith("gcc")]
    public void In_closed_loop_it_starts_softly_regulates_and_trips()
    {
        var phase = new Phase(new Henries(5.07e-3), new Ohms(0.585), new Ohms(0.036));
        var stage = new Simulator(
            new Converter
            {
                Topology = Topology.Boost,
                Phases = [phase, phase],
                InputVoltage = new Volts(46),
                OutputVoltage = new Volts(100),
                Load = Load.Resistive(new Ohms(50)),
                Capacitance = new Farads(996e-6),
                CapacitorEsr = new Ohms(0.01),
                SwitchingFrequency = new Hertz(1e4),
            },
            start: StartFrom.Off);
        using var bench = new Bench(new BoardDesign(), Examples.Named("TwoDof"));
        bench.Run(0.001, stage);
        var rest = stage.Output.Value;
        Assert.Equal(45.7, rest, 0.1);

        // Half way up the ramp of 50 ms, the output lags it by the loop's few milliseconds.
        bench.Start(0);
        bench.Run(0.025, stage);
        Assert.InRange(stage.Output.Value, 60, (rest + 100) / 2);
        Assert.InRange(Watch(0.075).Max(), 99.9, 101);
        stage.Load = Load.Resistive(new Ohms(30));
        Assert.InRange(Watch(0.05).Min(), 95, 99.5);
        Assert.Equal(100, stage.Output.Value, 0.15);
        Assert.Equal(stage.PhaseCurrent(0).Value, stage.PhaseCurrent(1).Value, 0.1);

        stage.ExtraLoad = new Amps(-30);
        bench.Run(0.002, stage);
        stage.ExtraLoad = default;
        bench.Run(0.02, stage);
        Assert.True(bench.IsTripped && stage.Output.Value < 95);
        Assert.Equal([0], bench.Run(60_000, 90).Select(edge => edge.Gates));

        List<double> Watch(double seconds) => [.. Enumerable.Range(0, (int)(seconds / 1e-3)).Select(_ =>
        {
            bench.Run(1e-3, stage);
            return stage.Output.Value;
        })];
    }

    /// <summary>
    /// An AVR's int has 16 bits, so its compiler objects to constants and products that a host's would let pass.
    /// </summary>
    [TheoryWith("gcc", "avr-gcc", "cppcheck")]
    [InlineData("gcc")]
    [InlineData("avr-gcc", "-mmcu=atmega1284p")]
    [InlineData("cppcheck")]
    public void The_board_code_is_clean_C89(string tool, params string[] options)
    {
        var board =
            new BoardDesign { Switching = "1.2 kHz", Rate = "400 Hz", Settings = NoRamp + "; dead_time = 1 us" }.Resolve().Value!;
        using var folder = new CFolder(Bench.Files(board, Examples.Named("OneDof")));
        folder.Run(tool, tool == "cppcheck"
            ? ["--enable=warning,style,portability", "--error-exitcode=1", "-q", "-I", Bench.ChipFolder, "voltage_f28335.c"]
            : [.. options, "-std=c89", .. CFolder.Warnings, "-O1", "-isystem", Bench.ChipFolder, "-c", "voltage_f28335.c"]);
    }

    [Fact]
    public void The_text_is_that_of_the_baseline()
    {
        var files = Bench.Files(new BoardDesign().Resolve().Value!, Examples.Named("OneDof"));
        foreach (var file in files.Where(f => f.Name.Contains("f28335")))
        {
            Baseline.Check($"tests/DesignAsCode.Firmware.Tests/Baselines/{file.Name}", file.Text);
        }
    }

    private static double MeasuredDelay(Bench bench, long sample, int handlerClocks)
    {
        bench.Run(bench.LastTrigger + 2 * sample - 1 - bench.Now, Exact);
        bench.SetHandlerClocks(handlerClocks);
        var quiet = Moments(bench.Run(4 * sample, Exact), bench.Now);
        var edges = bench.Run(sample, Exact - 20);
        edges.AddRange(bench.Run(3 * sample, Exact));
        var disturbed = Moments(edges, bench.Now);
        return (disturbed.First - quiet.First) / (disturbed.Area - quiet.Area) - 1;
    }

    /// <summary>Of the number of gates that are on, about the start of the record.</summary>
    private static (double Area, double First) Moments(List<Edge> edges, long end)
    {
        var (area, first) = (0.0, 0.0);
        for (var k = 0; k < edges.Count; k++)
        {
            var (from, to) = (edges[k].Clock - edges[0].Clock, (k + 1 < edges.Count ? edges[k + 1].Clock : end) - edges[0].Clock);
            area += int.PopCount(edges[k].Gates) * (to - from);
            first += int.PopCount(edges[k].Gates) * (to - from) * (to + from) / 2.0;
        }

        return (area, first);
    }

    private static List<(long Rise, long Fall)> Pulses(List<Edge> edges, int pin)
    {
        var changes = edges.Skip(1).Where((edge, k) => ((edge.Gates ^ edges[k].Gates) >> pin & 1) != 0)
            .SkipWhile(edge => (edge.Gates >> pin & 1) == 0);
        return [.. changes.Chunk(2).Where(pair => pair.Length == 2).Select(pair => (pair[0].Clock, pair[1].Clock))];
    }
}
