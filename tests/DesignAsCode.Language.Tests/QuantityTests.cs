using System.Numerics;
using DesignAsCode.Language.Designs;

namespace DesignAsCode.Language.Tests;

public class QuantityTests
{
    private const string Lets = """
        let f = 2 kHz; let w = 2*pi*f; let R = 10 kohm; let C = 10 nF; let L = 22 uH; let Ts = 1 / f
        let Lmin = 5 V / (1 A * 100 kHz)

        """;

    private const double W = Math.Tau * 2000;

    [Theory]
    [InlineData("inductance = 5.069 mH", 5.069e-3)]
    [InlineData("inductance = 5.069mH", 5.069e-3)]
    [InlineData("inductance = 5069e-6 H", 5.069e-3)]
    [InlineData("inductance = 5_069 uH", 5.069e-3)]
    [InlineData("capacitance = 996 uF", 996e-6)]
    [InlineData("capacitance = 996 \u00B5F", 996e-6)]
    [InlineData("capacitance = 996\u00A0\u03BCF", 996e-6)]
    [InlineData("capacitance = 9.96e\u22124 F", 996e-6)]
    [InlineData("capacitor_esr = 10 mohm", 0.01)]
    [InlineData("capacitor_esr = 10 m\u03A9", 0.01)]
    [InlineData("capacitor_esr = .01\u2126", 0.01)]
    [InlineData("capacitor_esr = 10 Mohm", 1e7)]
    [InlineData("capacitor_esr = 0", 0)]
    [InlineData("switching_frequency = 1.5 MHz", 1.5e6)]
    [InlineData("switching_frequency = 1 / 0.5 ms", 2000)]
    [InlineData("vin = 50 V * (1 - 50 %)", 25)]
    [InlineData("load = (100 V)^2 / 200 W", 50)]
    public void A_value_is_the_double_that_its_digits_name(string field, double expected)
    {
        var converter = Reading.Check($"import \"ibc.ctl\"\nconverter X : Ibc {{ {field} }}").Converters[1];
        var parameter = Enum.Parse<Parameter>(field.Split(' ')[0].Replace("_", ""), ignoreCase: true);

        Assert.Equal(expected, converter.Nominal.ValuesOf(parameter)[0]);
    }

    [Theory]
    [InlineData("2 kHz", W)]
    [InlineData("5 krad/s", 5000)]
    [InlineData("5000 rad / s", 5000)]
    [InlineData("w", W)]
    [InlineData("6.2832 * f", 6.2832 * 2000)]
    [InlineData("w / (2*pi)", W)]
    [InlineData("1 / (2*pi*R*C)", 1e4)]
    [InlineData("1 / (2*pi*C*R)", 1e4)]
    [InlineData("1 / (2*pi*sqrt(100 uH * 100 uF))", 1e4)]
    [InlineData("pi / Ts", W / 2)]
    [InlineData("f + 100 rad/s", W + 100)]
    [InlineData("sqrt(f * 8 kHz)", 2 * W)]
    public void A_frequency_has_two_pi_exactly_once(string frequency, double radiansPerSecond)
    {
        var design = Reading.Check(
            $"{Lets}plant P {{ G = 1 / (1 + s / ({frequency})) }}\ncontroller X : pi for P {{ pole_limit = {frequency} }}");

        Assert.Equal(1, ((ControllerMethod.Synthesised)design.Controllers[0].Method).PoleLimit!.Value / radiansPerSecond, 1e-12);
        AssertNear(1 / new Complex(1, 1), ((FormulaPlant)design.Plants[0]).G.At(radiansPerSecond));
    }

    [Theory]
    [InlineData("-s^2", 1e6, 0)]
    [InlineData("1 - 2 - s", -1, -1000)]
    [InlineData("8 / 4 / 2 * s", 0, 1000)]
    [InlineData("- s * -2 + (+3)", 3, 2000)]
    [InlineData("s^-1", 0, -1e-3)]
    [InlineData("2^-1 * s^0", 0.5, 0)]
    [InlineData("s + 2 kHz", W, 1000)]
    [InlineData("s^2 + 2*0.5*f*s + f^2", W * W - 1e6, 1000 * W)]
    [InlineData("s + 2*pi*2000", W, 1000)]
    [InlineData("1 + s*R*C", 1, 0.1)]
    [InlineData("1 + s*Ts", 1, 0.5)]
    [InlineData("1 + s * 0.5 s", 1, 500)]
    [InlineData("s*L + R", 1e4, 0.022)]
    [InlineData("s + 1 ohm / Lmin", 2e4, 1000)]
    [InlineData("1 + 1/s * (1 + s * 1 ms)", 1.001, -1e-3)]
    [InlineData("-20 dB * s", 0, 100)]
    [InlineData("12 V", 12, 0)]
    [InlineData("delay(pi * 0.5 ms)", 0, -1)]
    public void A_formula_has_its_usual_value_at_1000_rad_per_s(string formula, double real, double imaginary) =>
        AssertNear(new Complex(real, imaginary), Reading.Check($"{Lets}weight X = {formula}").Weights[0].Expression.At(1000));

    [Theory]
    [InlineData("peak(S) <= 20 dB", double.NegativeInfinity, 10)]
    [InlineData("peak(T) < 50 %", double.NegativeInfinity, 0.5)]
    [InlineData("phase_margin \u2265 45°", 45, double.PositiveInfinity)]
    [InlineData("phase_margin >= pi / 4 * 1 rad", 45, double.PositiveInfinity)]
    [InlineData("gain_margin in 6 dB..12 dB", 6, 12)]
    [InlineData("delay_margin > 1.5 / 10 kHz", 150e-6, double.PositiveInfinity)]
    [InlineData("crossover in 100 rad/s .. 2 kHz", 100, W)]
    public void A_limit_is_in_the_unit_of_its_figure(string written, double min, double max)
    {
        var requirement =
            Reading.Check($"plant P {{ G = 1 }}; controller X : pi for P {{ prefer {written} }}").Controllers[0].Requirements[0];

        Assert.Equal(min, requirement.Min, 1e-12);
        Assert.Equal(max, requirement.Max, 1e-12);
        Assert.True(requirement.IsPreference);
        Assert.False(requirement.Holds(double.NaN));
        Assert.Equal(
            written.Contains(" < ") || written.Contains(" > "),
            !requirement.Holds(double.IsFinite(min) ? requirement.Min : requirement.Max));
    }

    private static void AssertNear(Complex expected, Complex actual) =>
        Assert.True((expected - actual).Magnitude <= 1e-12 * expected.Magnitude, $"Expected {expected}, found {actual}.");
}
