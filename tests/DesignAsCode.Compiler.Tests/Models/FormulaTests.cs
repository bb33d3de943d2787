using System.Numerics;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Tests.Models;

public class FormulaTests
{
    [Theory]
    [InlineData("plant P { G = s^2 / (s + 1) }", "CTL2004")]
    [InlineData("plant P { G = 1 / (s + 1) / delay(1 ms) }", "CTL2004")]
    [InlineData("weight W = s + 1", "CTL2004")]
    [InlineData("plant P { G = (s - s) / (s + 1) }", "CTL2003")]
    [InlineData("plant P { G = 1 / (s - s) }", "CTL2005")]
    [InlineData("plant P { G = 1 / (s + 1e100)^4 }", "CTL2005")]
    [InlineData("plant P { G = (1 + delay(1 ms)) / (s + 1) }", "CTL2005")]
    [InlineData("plant P { G = 1 / (s + 1)^30 / (s + 2)^30 }", "CTL2006")]
    [InlineData("plant P { G = 1 }\ncontroller C : given for P { K = delay(1 ms) / s }", "CTL2007")]
    [InlineData("plant P { G = tustin(1 / s, 1 kHz) }", "CTL2008")]
    [InlineData("plant P { G = 1 }\ncontroller C : pi for P { minimize peak(S * S) }", "CTL2010")]
    [InlineData("plant P { G = 1 / (s + 1); Gv = 1 / (s - 1) }", "CTL2012")]
    [InlineData("plant P { G = s / (s + 1) }\ncontroller C : pi for P { observer { order = 1 } }", "CTL2103")]
    [InlineData("import \"ibc.ctl\"\nconverter N : Ibc { load = 0 W }\ncontroller C : pi for N { }", "CTL2107")]
    public void A_formula_with_no_meaning_is_bad_input(string design, string id)
    {
        var result = Workbench.Compile(design);

        Assert.Equal(design.Split('\n').Length, result.Only(id).Location.Line);
        Assert.Equal(Outcome.BadInput, result.Outcome);
    }

    [Fact]
    public void One_run_reports_every_bad_declaration()
    {
        var result = Workbench.Compile("plant A { G = s }\nplant B { G = 0 * s }\ncontroller C : given for A { K = 1 }");

        Assert.Equal(["CTL2004", "CTL2003"], result.Diagnostics.Select(diagnostic => diagnostic.Id));
    }

    [Theory]
    [InlineData("1 + 2/s + 3/s^2", 2)]
    [InlineData("1/s + 1/(s * (s + 1))", 2)]
    [InlineData("(1/(1e-3*s)) / (5 + 1/(1e-3*s))", 1)]
    [InlineData("(4/(s - 1)) / (1 + 4/(s - 1))", 1)]
    [InlineData("(s - 1) / ((s - 1) * (s + 2))", 2)]
    public void Arithmetic_neither_invents_a_pole_nor_cancels_one(string formula, int order) =>
        Assert.Equal(order, PlantOf(formula).Denominator.Degree);

    [Fact]
    public void A_compound_fraction_equals_its_complex_arithmetic()
    {
        var plant = PlantOf("(2 + 3/s)^2 / (1 + s/2 kHz + 7/s^2) * delay(5 us)");

        foreach (var omega in new[] { 0.1, 3, 1e4 })
        {
            var s = new Complex(0, omega);
            var expected = Complex.Pow(2 + 3 / s, 2) / (1 + s / (Math.Tau * 2000) + 7 / (s * s)) * Complex.Exp(-5e-6 * s);
            Assert.InRange((plant.At(omega) / expected - 1).Magnitude, 0, 1e-12);
        }
    }

    [Fact]
    public void An_output_out_of_reach_gives_the_most_that_the_circuit_can_do()
    {
        // A boost with series resistance r peaks at vin sqrt(R / r) / 2.
        var result = Workbench.Compile("""
            converter B : boost {
              vin = 10 V; load = 100 ohm; inductor_resistance = 1 ohm
              vout = 60 V
              inductance = 1 mH; capacitance = 100 uF; switching_frequency = 100 kHz
            }
            """);

        var error = result.Only("CTL2001");
        Assert.Equal(3, error.Location.Line);
        Assert.Contains("the most it can give is 50 V", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plant_made_from_a_converter_keeps_its_corners()
    {
        var result = Workbench.Compile("""
            import "ibc.ctl"
            converter Stage : Ibc { vary load over [20 ohm, 2 kohm] }
            plant Scaled { G = Stage.G / 4 }
            """).Passing();

        var (stage, scaled) = (result.Plants.Single(p => p.Name == "Stage"), result.Plants.Single(p => p.Name == "Scaled"));
        Assert.Equal([false, false, true], scaled.Corners.Select(corner => corner.IsDiscontinuous));
        Assert.Contains("discontinuous", Assert.Single(stage.Notes), StringComparison.Ordinal);
        Assert.All(stage.Corners.Zip(scaled.Corners), pair =>
            Assert.InRange((pair.First.Plant.G.At(300) / pair.Second.Plant.G.At(300) - 4).Magnitude, 0, 1e-12));
    }

    private static TransferFunction PlantOf(string formula) =>
        (TransferFunction)Workbench.Compile($"plant P {{ G = {formula} }}").Passing().Plants[0].Nominal.G;
}
