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
    [InlineData(Buck + "controller C : type3 for Buck { delay = 50 us; require crossover >= 20 kHz }", "uses up the phase at 10 kHz")]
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
        Workbench.Compile("plant A { G = 1 / (s + 1) }\nplant B { G = -A.G }\ncontroller C : pi for A, B { delay = 1 ms }").Only("CTL3104");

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
