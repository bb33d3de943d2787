using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Tests.Scenarios;

public class ScenarioTests
{
    // Far below the resonance the loop is first order, with time constant 1 / (12 * 10) s.
    private const string Slow = """
        converter Buck : buck {
          vin = 12 V; vout = 5 V; load = 1 ohm; rectifier = synchronous
          inductance = 10 uH; capacitance = 20 uF; switching_frequency = 200 kHz
        }
        controller C : given for Buck { K = 10 / s; sample_rate = 200 kHz }

        """;

    private const string Step = "model = averaged; duration = 100 ms; settling_band = 10 mV\nat 10 ms: reference = 6 V";

    [Theory]
    [InlineData("; sample_rate = 200 kHz")]
    [InlineData("")]
    public void A_first_order_loop_settles_as_its_closed_form_sampled_or_not(string sampling)
    {
        var design = Slow.Replace("; sample_rate = 200 kHz", sampling, StringComparison.Ordinal);
        var settling =
            Workbench.Compile($"{design}scenario S for C {{ {Step} }}").Passing().Scenarios[0].Events[0].SettlingSeconds;

        Assert.Equal(1, settling!.Value / (Math.Log(100) / 120), tolerance: 0.005);
    }

    [Fact]
    public void A_miss_is_reported_at_its_requirement_with_its_event()
    {
        var error = Workbench.Compile($"{Slow}scenario S for C {{ {Step}\nrequire settling_time <= 30 ms }}").Only("CTL3001");

        Assert.Equal(8, error.Location.Line);
        Assert.Contains("after the event at 10 ms (reference = 6 V)", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_requirement_in_braces_holds_for_its_event_alone()
    {
        const string Events =
            "model = averaged; duration = 0.2 s\nat 10 ms: vin = 12.1 V { require deviation <= 2 % }\nat 0.1 s: vin = 15 V";

        Workbench.Compile($"{Slow}scenario S for C {{ {Events} }}").Passing();
        Workbench.Compile($"{Slow}scenario S for C {{ {Events}\nrequire deviation <= 2 % }}").Only("CTL3001");
    }

    [Fact]
    public void Never_settling_fails_any_settling_time_and_is_a_warning_without_one()
    {
        const string Short = "model = averaged; duration = 15 ms\nat 10 ms: reference = 6 V";

        var failed = Workbench.Compile($"{Slow}scenario S for C {{ {Short}\nrequire settling_time <= 1 s }}");
        Assert.Contains("never settles", failed.Only("CTL3001").Message, StringComparison.Ordinal);
        Workbench.Compile($"{Slow}scenario S for C {{ {Short} }}").Passing().Only("CTL3202");
    }

    [Fact]
    public void It_runs_at_every_corner_and_names_the_worst()
    {
        var result = Workbench.Compile($$"""
            {{Slow}}converter Wide : Buck { vary vin over [8 V, 16 V] }
            scenario S for C on Wide { {{Step}}; require settling_time <= 45 ms }
            """);

        Assert.Contains("on Wide at vin = 8 V", result.Only("CTL3001").Message, StringComparison.Ordinal);
        Assert.Equal(3, result.Scenarios[0].Corners);
    }

    [Fact]
    public void An_event_that_leads_to_a_slowly_growing_oscillation_fails()
    {
        var result = Workbench.Compile("""
            import "ibc.ctl"
            controller C : given for Ibc { K = 0.6 / s; sample_rate = 10 kHz; output = 0 .. 0.85 }
            scenario S for C { duration = 0.3 s; at 0 s: load = 60 ohm
              at 0.1 s: load = 160 ohm }
            """);

        Assert.Equal(4, result.Only("CTL3204").Location.Line);
    }

    [Fact]
    public void A_limit_cycle_fails_though_every_operating_point_is_stable()
    {
        var result = Workbench.Compile("""
            import "ibc.ctl"
            controller C : given for Ibc {
              sample_rate = 10 kHz; output = 0 .. 0.85
              K = (14054*s^2 + 2.9094e6*s + 1.6484e9) / (s^3 + 31413*s^2 + 9.8656e8*s)
              observer { Q = 299.9 / (s + 300); model = Identified; rolloff = 5000 rad/s }
            }
            scenario S for C { model = averaged; duration = 1 s; at 0 s: load = 240 ohm; at 0.1 s: vin = 56 V }
            """);

        result.Only("CTL3205");
    }

    [Fact]
    public void An_event_too_short_to_show_its_response_has_a_warning() =>
        Workbench.Compile($"{Slow}scenario S for C {{ duration = 2 ms; at 1 ms: reference = 5.05 V; require overshoot <= 1 % }}")
            .Passing()
            .Only("CTL3206");

    [Fact]
    public void A_start_with_no_steady_state_fails()
    {
        var result = Workbench.Compile($"{Slow}scenario S for C {{ duration = 1 ms; at 0 s: vin = 5.2 V }}");

        result.Only("CTL3201");
        Assert.Equal(Outcome.Failed, result.Outcome);
    }

    [Fact]
    public void An_output_that_would_fire_the_targets_trip_fails()
    {
        var design = File.ReadAllText(Repository.Design("regulator.ctl")).Replace("120 V", "103 V", StringComparison.Ordinal);

        Assert.Contains("load = 80 ohm", Workbench.Compile(design).Only("CTL3203").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_imported_controller_runs_as_its_own_file_builds_it_and_fails_with_it()
    {
        var bench =
            new Workbench { ["loop.ctl"] = Slow, [Workbench.Main] = $"import \"loop.ctl\"\nscenario S for C {{ {Step} }}" };

        var result = bench.Run().Passing();
        Assert.Empty(result.Controllers);
        Assert.Equal(6, result.Scenarios[0].Events[0].FinalVolts, tolerance: 1e-3);

        bench["loop.ctl"] = Slow.Replace("10 / s", "-10 / s", StringComparison.Ordinal);
        Assert.EndsWith("loop.ctl", bench.Run().Only("CTL3003").Location.File, StringComparison.Ordinal);
    }
}
