using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Tests.Controllers;

public class VerdictTests
{
    // 1000/s with 0.5 ms of delay: crossover 1000 rad/s, 61.35 deg, 9.943 dB, 1.071 ms.
    private const string Integrator = "plant P { G = 1 }\ncontroller C : given for P { K = 1000 / s; delay = 0.5 ms\n";

    private const string Stage = """
        import "ibc.ctl"
        converter Stage : Ibc { vary load over [20 ohm, 240 ohm] }

        """;

    [Theory]
    [InlineData("phase_margin >= 61.3 deg", "phase_margin >= 61.4 deg")]
    [InlineData("phase_margin <= 61.4 deg", "phase_margin in 50 deg .. 61.3 deg")]
    [InlineData("gain_margin >= 9.94 dB", "gain_margin >= 9.95 dB")]
    [InlineData("delay_margin >= 1.07 ms", "delay_margin >= 1.072 ms")]
    [InlineData("crossover in 159 Hz .. 160 Hz", "crossover >= 159.2 Hz")]
    [InlineData("peak(K, from = 100 rad/s) <= 10.001", "peak(K, from = 100 rad/s) <= 9.999")]
    [InlineData("peak(1 / (1 + G * K)) <= 1.6", "peak(1 / (1 + G * K)) <= 1.58")]
    public void A_limit_just_inside_the_closed_form_holds_and_one_just_outside_fails(string inside, string outside)
    {
        Workbench.Compile($"{Integrator}require {inside} }}").Passing();
        var failed = Workbench.Compile($"{Integrator}require {outside} }}");

        Assert.Equal((Outcome.Failed, 3), (failed.Outcome, failed.Only("CTL3001").Location.Line));
        Assert.Empty(DesignCompiler.EmitC(failed));
    }

    [Fact]
    public void A_missed_preference_is_a_warning() =>
        Workbench.Compile($"{Integrator}prefer phase_margin >= 70 deg }}").Passing().Only("CTL3002");

    [Fact]
    public void A_miss_names_the_required_and_achieved_values_and_the_corner()
    {
        var result = Workbench.Compile(Stage + "controller C : given for Stage { K = 0.2 / s; require gain_margin >= 20 dB }");

        Assert.Matches(
            @"^C misses gain_margin >= 20 dB: it is \d\.\d+ dB at [\d.]+ Hz, on Stage at load = 240 ohm\.$",
            result.Only("CTL3001").Message);
    }

    [Theory]
    [InlineData("plant P { G = 1 / (s - 1) }\ncontroller C : given for P { K = (s - 1) / s }", "CTL3003")]
    [InlineData(
        "plant P { G = (0.3 - 0.1/(s/7 + 1) - 0.2/(s/11 + 1)) / (s/1e4 + 1) }\ncontroller C : given for P { K = -1 / s }",
        "CTL3003")]
    [InlineData(
        "plant P { G = 100 / s }\ncontroller C : given for P { K = 0.3 * s / (s + 7.7); sample_rate = 3 kHz }",
        "CTL3003")]
    [InlineData(Stage + "controller C : given for Stage { K = 0.62 / s }", "CTL3003")]
    [InlineData(Integrator + "minimize peak(s * S) }", "CTL3005")]
    [InlineData(Stage + "controller C : given for Stage { K = 0.1 / s; output = 0 .. 0.56 }", "CTL3007")]
    [InlineData("import \"buck.ctl\"\ncontroller C : kfactor for Buck { crossover = 60 kHz; phase_margin = 80 deg }", "CTL3006")]
    [InlineData(
        "import \"buck.ctl\"\ncontroller C : kfactor for Buck { type = 2; crossover = 5 kHz; phase_margin = 60 deg }",
        "CTL3011")]
    public void Some_faults_fail_a_design_that_requires_nothing(string design, string id)
    {
        var result = Workbench.Compile(design);

        result.Only(id);
        Assert.Equal(Outcome.Failed, result.Outcome);
    }

    [Theory]
    [InlineData(Stage + "controller C : given for Stage { K = 0.1 / s; output = 0 .. 0.99 }", "CTL3008")]
    [InlineData("plant P { G = 1 / (s + 1) }\ncontroller C : given for P { K = 0.1; require phase_margin >= 45 deg }", "CTL3009")]
    [InlineData(Stage + "controller C : given for Stage { K = 0.1 / s; sample_rate = 10 kHz; delay = 0 s }", "CTL2101")]
    [InlineData(Stage + "controller C : given for Stage { K = 0.1 / s; sample_rate = 100 kHz }", "CTL2108")]
    [InlineData("import \"buck.ctl\"\ncontroller C : kfactor for Buck { crossover = 40 kHz; phase_margin = 80 deg }", "CTL3014")]
    public void A_pass_that_could_mislead_has_a_warning(string design, string id) => Workbench.Compile(design).Passing().Only(id);

    [Fact]
    public void A_delay_shorter_than_the_targets_is_refused()
    {
        var design = File.ReadAllText(Repository.Design("regulator.ctl")).Replace(
            "output = 0", "delay = 60 us; output = 0", StringComparison.Ordinal);

        Workbench.Compile(design).Only("CTL2102");
    }

    [Theory]
    [InlineData("B")]
    [InlineData("Scaled")]
    public void A_loop_that_only_the_mean_output_would_allow_fails_as_the_adc_sees_it(string plant)
    {
        var design = $$"""
            converter B : boost {
              vin = 12 V; vout = 36 V; load = 100 ohm; rectifier = synchronous; inductance = 100 uH; inductor_resistance = 0.1 ohm
              capacitance = 1 mF; capacitor_esr = 0.3 ohm; switching_frequency = 100 kHz
            }
            plant Scaled { G = B.G / 2 }
            controller C : given for {{plant}} { K = GAIN * (s + 300) / s; sample_rate = 100 kHz; output = 0 .. 0.8 }
            """;
        var gentle = Workbench.Compile(design.Replace("GAIN", "0.05", StringComparison.Ordinal)).Passing().Controllers[0].Corners;

        Assert.Equal([plant, $"{plant}, as sampled"], gentle.Select(corner => corner.Corner.Name));
        var between = 0.05 * Math.Pow(10, gentle.Average(corner => corner.Margins!.GainDecibels!.Value.Value) / 20);
        var result = Workbench.Compile(
            design.Replace("GAIN", FormattableString.Invariant($"{between}"), StringComparison.Ordinal));
        Assert.Contains($"unstable on {plant}, as sampled", result.Only("CTL3003").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_crossover_must_meet_a_lower_limit()
    {
        var result = Workbench.Compile("""
            plant P { G = 1 }
            controller C : given for P {
              K = 25 * 81210 * (s/150 + 1)^2 / (s * (s^2 + 30*s + 81210) * (s/8000 + 1)^2)
              require crossover >= 30 Hz
            }
            """);

        Assert.Contains("4.132 Hz at the lowest of 3 crossovers", result.Only("CTL3001").Message, StringComparison.Ordinal);
    }
}
