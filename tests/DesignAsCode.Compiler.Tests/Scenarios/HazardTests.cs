namespace DesignAsCode.Compiler.Tests.Scenarios;

/// <summary>Scenarios that would pass for no good reason, and those that only look as if they should not.</summary>
public class HazardTests
{
    private const string Stage = """
        converter Stage : buck {
          vin = 48 V; vout = 12 V; load = 2 ohm; inductance = 33 uH; inductor_resistance = 15 mohm
          capacitance = 150 uF; capacitor_esr = 8 mohm; switching_frequency = 200 kHz
          vary load over [2 ohm, 200 ohm]
        }

        """;

    private const string Fast = Stage + "controller C : type3 for Stage { sample_rate = 200 kHz }\n";

    [Fact]
    public void An_output_that_has_not_arrived_has_no_overshoot_to_show()
    {
        var result = Workbench.Compile(Stage + """
            controller C : given for Stage { K = 0.05 / s }
            scenario Start for C { model = averaged; start = off; duration = 5 ms; at 0 s: load = 2 ohm; require overshoot <= 1 % }
            """);

        Assert.Contains("short of the reference", result.Only("CTL3001").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_deviation_that_is_measured_only_on_the_starting_conditions_gets_a_warning() =>
        Workbench.Compile(Fast + "scenario Step for C { duration = 1 ms; at 0 s: load = 4 ohm; require deviation <= 1 % }")
            .Only("CTL3207");

    [Fact]
    public void A_limit_cycle_is_cured_by_a_gentler_loop()
    {
        // The largest integral gain at peak(S) = 2 is conditionally stable, and never recovers from this start.
        const string Design = """
            converter St : flyback {
              phases = 1; switching_frequency = 8.403e+04 Hz; vin = 27.05 V; vout = 17.65 V; load = 10.35 ohm
              inductance = 0.000339 H; inductor_resistance = 0.08866 ohm; switch_resistance = 0.02626 ohm
              capacitance = 0.0002195 F; capacitor_esr = 0.004291 ohm; rectifier = synchronous; turns_ratio = 1.907
              vary vin over [25.62 V, 28.47 V]
              vary load over [10.35 ohm, 171.9 ohm]
            }
            controller Ctl : pid for St {
              sample_rate = 84030 Hz; require phase_margin >= 45 deg; require gain_margin >= 6 dB
              require peak(S) <= 2
            }
            scenario Sc for Ctl {
              model = averaged; duration = 0.0595 s; settling_band = 1 %; start = off
              at 0 s: vin = 27.05 V, load = 17.25 ohm
              at 0.02975 s: load = 10.35 ohm
            }
            """;

        var hunting = Workbench.Compile(Design[..Design.IndexOf("scenario", StringComparison.Ordinal)]).Controllers[0];
        var cured = Workbench.Compile(Design).Passing().Controllers[0];

        Assert.True(cured.IntegralGain < hunting.IntegralGain / 2);
    }

    [Fact]
    public void Sensor_noise_is_no_limit_cycle() => Workbench.Compile(Stage + """
        controller C : given for Stage { sample_rate = 200 kHz; K = 0.5 * (1 + s / 1 kHz)^2 / s / (1 + s / 50 kHz)^2 * 100 }
        scenario Noisy for C { model = averaged; duration = 40 ms; settling_band = 2 %; noise { rms = 0.8 V }; at 0 s: load = 2 ohm }
        """).Passing();

    [Fact]
    public void An_event_is_long_enough_for_the_loop_that_it_meets()
    {
        var result = Workbench.Compile(Fast + """
            scenario Step for C { duration = 0.3 ms; at 0 s: load = 2.2 ohm; at 0.1 ms: load = 2 ohm; require deviation <= 5 % }
            """);

        // The discontinuous corner alone would need longer.
        Assert.Contains(result.Controllers[0].Corners, corner => Math.PI / corner.Margins!.Crossovers[^1] > 0.2e-3);
        Assert.Empty(result.Diagnostics);
    }

    [Theory]
    [InlineData("8.2 V", true)]
    [InlineData("5 V", false)]
    public void A_sample_on_another_phases_edge_gets_a_warning(string vin, bool warns)
    {
        // The second of four phases switches at counter zero when the duty is a half.
        var result = Workbench.Compile($$"""
            converter Stage : buck_boost {
              phases = 4; vin = {{vin}}; vout = 8 V; load = 1 ohm; switching_frequency = 50 kHz
              inductance = 51 uH; inductor_resistance = 7 mohm; capacitance = 6.8 mF; capacitor_esr = 3 mohm
            }
            controller C : type3 for Stage { sample_rate = 50 kHz }
            """);

        Assert.Equal(warns, result.Passing().Diagnostics.Any(diagnostic => diagnostic.Id == "CTL2109"));
    }

    [Theory]
    [InlineData("switching")]
    [InlineData("averaged")]
    public void A_slip_in_a_prefix_is_refused_before_it_is_simulated(string model)
    {
        var result = Workbench.Compile(
            Fast + $"scenario Step for C {{ model = {model}; duration = 10 ms; at 1 ms: capacitance = 150 pF }}");

        Assert.Contains("From 1 ms the circuit has a time constant", result.Only("CTL2201").Message, StringComparison.Ordinal);
    }
}
