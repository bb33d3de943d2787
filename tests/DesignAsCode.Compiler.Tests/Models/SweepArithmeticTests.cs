using System.Globalization;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Tests.Models;

public class SweepArithmeticTests
{
    private static readonly TransferFunction Stage = TransferFunction.FromFalling([1e8], [1, 6e3, 1e8]);

    [Fact]
    public void A_sampled_compensator_divides_out_of_a_loop_sweep()
    {
        var (k, timing) = (TransferFunction.FromFalling([0.1, 800], [1, 0]), new LoopTiming(100e3, 0));
        var result = Run(
            omega => Stage.At(omega) * k.At(timing.Warp(omega)),
            "plant P { G = measured(\"g.csv\") / tustin(0.1 + 800/s, 100 kHz) }");

        var plant = (Sweep)result.Passing().Plants[0].Nominal.G;
        Assert.All(plant.Omegas, omega => Assert.InRange((plant.At(omega) / Stage.At(omega) - 1).Magnitude, 0, 1e-9));
    }

    [Fact]
    public void A_resonance_between_two_measured_points_is_not_lost()
    {
        // The mode's peak of 500 takes the loop round -1.
        var result = Run(Stage.At, """
            plant P { G = measured("g.csv") * 3.3e3^2 / (s^2 + 6.6*s + 3.3e3^2) }
            controller C : given for P { K = 100 / s }
            """);

        result.Only("CTL3003");
    }

    [Fact]
    public void An_unstable_factor_needs_its_poles_stated() =>
        Run(Stage.At, "plant P { G = measured(\"g.csv\") * 50 / (s - 50) }").Only("CTL2011");

    [Fact]
    public void A_margin_that_the_sweep_does_not_show_fails_its_requirement()
    {
        var result = Run(Stage.At, """
            plant P { G = measured("g.csv") }
            controller C : given for P { K = 1000 * (s/5e3 + 1) / s; require gain_margin >= 6 dB }
            """);

        Assert.Contains("no phase crossover was observed", result.Only("CTL3001").Message, StringComparison.Ordinal);
    }

    private static DesignResult Run(Func<double, System.Numerics.Complex> response, string design)
    {
        var rows = Enumerable.Range(0, 121).Select(k => 10 * Math.Pow(10, k * 0.03)).Select(hertz => string.Create(
            CultureInfo.InvariantCulture,
            $"{hertz:R},{response(Math.Tau * hertz).Real:R},{response(Math.Tau * hertz).Imaginary:R}\n"));
        var csv = "Frequency (Hz),Real,Imaginary\n" + string.Concat(rows);
        return new Workbench { ["g.csv"] = csv, [Workbench.Main] = design }.Run();
    }
}
