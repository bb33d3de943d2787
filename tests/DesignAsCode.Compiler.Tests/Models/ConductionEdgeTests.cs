namespace DesignAsCode.Compiler.Tests.Models;

public class ConductionEdgeTests
{
    /// <summary>
    /// Stable while its gain is under 1 / (vin R C), so up to a load of 8.3 ohm; and again in discontinuous conduction.
    /// </summary>
    private const string Integrator = "controller C : given for Stage { K = 25 / s }";

    [Theory]
    [InlineData("Stage")]
    [InlineData("Scaled")]
    public void A_range_across_both_modes_gets_a_corner_at_the_edge(string plant)
    {
        var result = Workbench.Compile(Stage("2 ohm .. 200 ohm") + "plant Scaled { G = Stage.G / 2 }").Passing();

        // The critical load of a buck is 2 L f / (1 - d).
        var edge = result.Plants.Single(p => p.Name == plant).Corners[^2];
        Assert.Matches($@"^{plant} at load = 17\.[56]\d* ohm \(just continuous", edge.Name);
        Assert.False(edge.IsDiscontinuous);
    }

    [Fact]
    public void A_loop_that_is_unstable_only_inside_a_range_fails() =>
        Assert.Contains(
            "just continuous",
            Workbench.Compile(Stage("2 ohm .. 200 ohm") + Integrator).Only("CTL3003").Message,
            StringComparison.Ordinal);

    [Fact]
    public void Between_listed_values_it_is_a_warning() =>
        Workbench.Compile(Stage("[2 ohm, 200 ohm]") + Integrator).Passing().Only("CTL3015");

    [Fact]
    public void A_plant_that_is_derived_from_the_converter_gets_that_warning_too()
    {
        var result = Workbench.Compile(Stage("[2 ohm, 200 ohm]") + """
            plant Half { G = Stage.G / 2 }
            plant Quarter { G = Half.G / 2 }
            controller C : given for Quarter { K = 100 / s }
            """);

        Assert.Matches(@"not stable on Quarter at load = 17\.[56]\d* ohm", result.Passing().Only("CTL3015").Message);
    }

    [Fact]
    public void A_controller_for_a_range_holds_all_through_it()
    {
        const string Margins = "require phase_margin >= 45 deg; require gain_margin >= 6 dB";
        var k = Workbench.Compile($"{Stage("2 ohm .. 200 ohm")}controller C : pi for Stage {{ delay = 7 us; {Margins} }}")
            .Passing().Controllers[0].AsBuilt!.K;

        var given = FormattableString.Invariant($"K = ({k.Numerator[1]} * s + {k.Numerator[0]}) / s");
        var loads = string.Join(", ", Enumerable.Range(1, 40).Select(step => $"{2 * step} ohm"));
        Workbench.Compile($"{Stage($"[{loads}]")}controller C : given for Stage {{ {given}; delay = 7 us; {Margins} }}")
            .Passing();
    }

    private static string Stage(string loads) => $$"""
        converter Stage : buck {
          vin = 48 V; vout = 12 V; load = 2 ohm; inductance = 33 uH; capacitance = 100 uF; switching_frequency = 200 kHz
          vary load over {{loads}}
        }

        """;
}
