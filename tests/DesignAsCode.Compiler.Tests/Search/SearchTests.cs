using System.Globalization;
using System.Text.RegularExpressions;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Tests.Search;

public class SearchTests
{
    private const string Buck = """
        converter Buck : buck {
          vin = 12 V; vout = 3.3 V; load = 1 ohm; rectifier = synchronous
          inductance = 4.7 uH; inductor_resistance = 10 mohm
          capacitance = 220 uF; capacitor_esr = 5 mohm; switching_frequency = 300 kHz
          vary vin over [9 V, 15 V]
          vary load over [0.5 ohm, 10 ohm]
        }

        """;

    /// <summary>To be finished with its load and a closing brace.</summary>
    private const string Telecom = """
        converter Stage : buck {
          vin = 48 V; vout = 12 V; inductance = 33 uH; inductor_resistance = 15 mohm; diode_drop = 0.5 V
          capacitance = 150 uF; capacitor_esr = 8 mohm; switching_frequency = 200 kHz
          vary vin over [36 V, 60 V];
        """;

    private const string Boost = "import \"ibc.ctl\"\ncontroller C : type3 for Ibc { sample_rate = 10 kHz; output = 0 .. 0.85\n";

    [Fact]
    public void The_default_design_does_not_ring_after_a_load_step()
    {
        var damped = Steps("", "").Passing().Scenarios[0].Events[1].SettlingSeconds;
        var notched = Steps("", "", "min_zero_damping = 0").Passing().Scenarios[0].Events[1].SettlingSeconds;

        // The resonance has a period of 0.2 ms.
        Assert.InRange(damped!.Value, 0, 0.2e-3);
        Assert.InRange(notched!.Value, 0.6e-3, 2e-3);
    }

    [Theory]
    [InlineData("overshoot <= 0.5 %", "")]
    [InlineData("deviation <= 7.6 %", "")]
    [InlineData("settling_time <= 400 us", "min_zero_damping = 0")]
    public void A_time_requirement_that_the_optimum_misses_steers_the_synthesis(string requirement, string setting)
    {
        var steered = Steps(requirement, "require", setting).Passing();
        var limit = Assert.Single(steered.Scenarios[0].Checks).Max;
        var unsteered = Steps("", "", setting).Scenarios[0].Events;

        Assert.True(limit < requirement[0] switch
        {
            'o' => unsteered.Max(e => e.OvershootPercent),
            'd' => unsteered.Max(e => e.DeviationPercent),
            _ => unsteered.Max(e => e.SettlingSeconds),
        });
    }

    [Fact]
    public void A_line_step_is_steered_at_its_own_operating_point()
    {
        // The default design is damped, and its largest peak of Gv S lies at the discontinuous corner, which the event never
        // meets.
        static DesignResult Line(string requirement) => Workbench.Compile($$"""
            {{Telecom}} load = 2 ohm; vary load over [1.5 ohm, 40 ohm] }
            controller C : type3 for Stage { sample_rate = 200 kHz; require phase_margin >= 45 deg }
            scenario Line for C { model = averaged; duration = 4 ms
              at 0 s: vin = 40 V, load = 2 ohm
              at 1 ms: vin = 56 V { {{requirement}} } }
            """);

        var unsteered = Line("").Passing().Scenarios[0].Events[1].DeviationPercent!.Value;
        Line(FormattableString.Invariant($"require deviation <= {0.88 * unsteered} %")).Passing();
    }

    [Fact]
    public void An_overshoot_that_comes_from_the_clamp_is_cured_by_a_gentler_loop()
    {
        static DesignResult Start(string requirement) => Workbench.Compile($$"""
            {{Telecom}} load = 4 ohm }
            controller C : type3 for Stage { sample_rate = 200 kHz; require phase_margin >= 45 deg }
            scenario Start for C { model = averaged; start = off; duration = 10 ms; {{requirement}} }
            """);

        Assert.True(Start("").Scenarios[0].Events[0].OvershootPercent > 10);
        Start("require overshoot <= 2 %; require settling_time <= 3 ms").Passing();
    }

    [Fact]
    public void The_default_damping_does_not_cost_an_unstable_stage_its_gain()
    {
        // Held to the lowest peak(T) that it can reach, this loop has an integral gain of 0.4 and takes a second to start.
        var result = Workbench.Compile($$"""
            {{Telecom}} load = 100 W; vary load over [100 W, 300 W] }
            controller C : type3 for Stage { sample_rate = 200 kHz; require phase_margin >= 45 deg; require gain_margin >= 6 dB }
            """).Passing();

        Assert.True(result.Controllers[0].IntegralGain > 20);
    }

    [Fact]
    public void An_unstable_stage_without_a_start_is_named()
    {
        var result = Workbench.Compile(Telecom + " load = 300 W }\ncontroller C : pi for Stage { sample_rate = 200 kHz }");

        Assert.Matches("Stage.* is unstable by itself, at 2.2.* use pid or type3", result.Only("CTL3104").NextStep);
    }

    [Fact]
    public void A_crossover_that_only_the_structure_forbids_is_the_one_to_relax()
    {
        var result = Workbench.Compile(Telecom + " load = 2 ohm }\ncontroller C : pi for Stage { require crossover >= 10 kHz }");

        Assert.Matches(@"found for crossover >= [\d.]+ Hz\. Above the resonance", result.Only("CTL3102").NextStep);
    }

    [Theory]
    [InlineData("0.01", "The scenario bound asks for 2382 grid points.")]
    [InlineData("0.0001", "thinned from 238156 to 20000 points a corner")]
    public void A_grid_by_risk_says_how_many_points_it_has(string risk, string note)
    {
        // (2 / risk) (6 - 1 + ln 1000), over five corners.
        var result = Workbench.Compile($"{Buck}controller C : type3 for Buck {{ grid {{ risk = {risk}; confidence = 0.999 }} }}");

        Assert.Contains(result.Passing().Controllers[0].Notes, text => text.Contains(note, StringComparison.Ordinal));
    }

    [Fact]
    public void A_time_requirement_out_of_reach_fails_with_the_margins_kept()
    {
        var result = Steps("deviation <= 1 %", "require");

        result.Only("CTL3103");
        Assert.Contains("deviation", result.Only("CTL3001").Message, StringComparison.Ordinal);
        Assert.All(result.Controllers[0].Checks, check => Assert.True(check.Holds));
    }

    [Fact]
    public void A_time_preference_out_of_reach_is_a_warning() => Steps("deviation <= 1 %", "prefer").Passing().Only("CTL3002");

    [Theory]
    [InlineData(Boost + "require crossover >= 800 Hz }", "right-half-plane zero of Ibc limits the crossover to under 605.2 Hz")]
    [InlineData(Boost + "require crossover >= 6 kHz }", "limits the crossover to 5 kHz")]
    [InlineData(Boost + "require peak(S) <= 0.9 }", "must raise it to 1")]
    [InlineData(Boost + "require peak(T) <= 0.9 }", "T = 1 at DC")]
    [InlineData(
        Buck + "controller C : type3 for Buck { delay = 50 us; require crossover >= 20 kHz }",
        "uses up the phase at 10 kHz")]
    [InlineData(
        "plant P { G = (1 - s / 2) / (s^2 - 1) }\ncontroller C : pid for P { delay = 0.1 s }",
        "peak(T) is at least 3.32")]
    public void What_physics_forbids_comes_with_its_limit(string design, string reason) =>
        Assert.Contains(reason, Workbench.Compile(design).Only("CTL3101").Message, StringComparison.Ordinal);

    [Fact]
    public void Requirements_that_conflict_are_named_with_the_values_reached()
    {
        var result = Workbench.Compile(Boost + "require crossover >= 300 Hz\nrequire gain_margin >= 12 dB }");

        var message = result.Only("CTL3102").Message;
        Assert.Matches(@"crossover >= 300 Hz reached \d", message);
        Assert.Matches(@"gain_margin >= 12 dB reached \d", message);
    }

    [Fact]
    public void The_limit_that_a_conflict_offers_can_be_pasted()
    {
        const string Margins = "require phase_margin >= 50 deg\nrequire gain_margin >= 8 dB\nrequire ";
        var failed = Workbench.Compile($"{Boost}{Margins}crossover >= 400 Hz }}");

        var offered = Regex.Match(failed.Only("CTL3102").NextStep!, @"crossover >= (\d+) Hz");
        Assert.InRange(int.Parse(offered.Groups[1].Value, CultureInfo.InvariantCulture), 100, 400);
        Assert.Contains("crossover", failed.Only("CTL3001").Message, StringComparison.Ordinal);
        Workbench.Compile($"{Boost}{Margins}{offered.Value} }}").Passing();
    }

    [Fact]
    public void An_objective_that_nothing_limits_is_bad_input()
    {
        var result = Workbench.Compile("plant P { G = 1 / (s + 1) }\ncontroller C : pi for P { }");

        result.Only("CTL2105");
        Assert.Equal(Outcome.BadInput, result.Outcome);
    }

    [Fact]
    public void Plants_of_opposite_sign_have_no_stabilising_start() =>
        Workbench.Compile("plant A { G = 1 / (s + 1) }\nplant B { G = -A.G }\ncontroller C : pi for A, B { delay = 1 ms }")
            .Only("CTL3104");

    [Fact]
    public void An_op_amp_network_meets_its_margins_as_rounded()
    {
        var result = Workbench.Compile(Buck + """
            controller C : type3 for Buck {
              min_damping = 1; min_zero_damping = 1
              require phase_margin >= 60 deg
              require crossover in 20 kHz .. 50 kHz
            }
            """).Passing();

        var parts = result.Controllers[0].Network.ToDictionary(part => part.Name, part => part.Value);
        Assert.Equal(6, parts.Count);
        Assert.Equal(1, result.Controllers[0].IntegralGain!.Value * parts["R1"] * (parts["C1"] + parts["C2"]), tolerance: 1e-9);
    }

    private static DesignResult Steps(string requirement, string verb, string setting = "") => Workbench.Compile($$"""
        {{Buck}}controller C : type3 for Buck {
          sample_rate = 300 kHz
          require phase_margin >= 45 deg
          require gain_margin >= 6 dB
          {{setting}}
        }
        scenario Steps for C {
          duration = 6 ms; settling_band = 1 %
          at 0 s: load = 2 ohm
          at 2 ms: load = 0.5 ohm
          at 4 ms: reference = 3.6 V
          {{verb}} {{requirement}}
        }
        """);
}
