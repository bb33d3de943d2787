using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Tests.Controllers;

/// <summary>A target drives the converter that a plant is made from, and must suit it as if the controller named it.</summary>
public class DerivedPlantTargetTests
{
    private const string Filtered = "plant P { G = Stage.G / (1 + s / 50 kHz) }";

    [Theory]
    [InlineData(Filtered)]
    [InlineData("plant Half { G = Stage.G / 2 }\nplant P { G = 2 * Half.G }")]
    [InlineData("plant P : armax { source = Stage }")]
    public void The_board_switches_and_regulates_as_the_converter_says(string plant)
    {
        var board = Compile(plant).Passing().Controllers[0].Board!;

        Assert.Equal(200e3, board.SwitchingFrequency);
        Assert.Equal(5, board.Setup.Reference);
    }

    [Fact]
    public void A_reference_beyond_the_ADC_is_refused() => Compile(Filtered, gain: "0.9").Only("CTL2514");

    [Fact]
    public void A_clamp_that_excludes_the_duty_fails() => Compile(Filtered, maxDuty: "0.3").Only("CTL3007");

    private static DesignResult Compile(string plant, string gain = "0.4", string maxDuty = "0.9") => Workbench.Compile($$"""
        converter Stage : buck {
          vin = 12 V; vout = 5 V; load = 2 ohm; inductance = 22 uH; capacitance = 100 uF; switching_frequency = 200 kHz
        }
        {{plant}}
        controller C : given for P { K = 20 / s; sample_rate = 100 kHz; output = 0 .. {{maxDuty}} }
        target f28335 for C { pwm = [epwm1]; adc = adcina0; sensor_gain = {{gain}} }
        """);
}
