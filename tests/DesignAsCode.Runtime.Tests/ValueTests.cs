using System.Globalization;
using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

public class ValueTests
{
    [Fact]
    public void Quantities_print_as_a_design_writes_them_in_any_locale()
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;

        Assert.Equal(
            "5.069 mH, 996 uF, 10 kHz, -1.5 A, 0 V, 1 V, 0.5535, 1E-20 s, 200 W, 1 kohm",
            string.Join(
                ", ",
                new Henries(5.069e-3), new Farads(996e-6), new Hertz(1e4), new Amps(-1.5), default(Volts), new Volts(0.9999999),
                new Duty(0.5535), new Seconds(1e-20), Load.ConstantPower(new(200)), Circuits.Ohms(1000)));
    }

    [Fact]
    public void Quantities_of_one_kind_add_scale_and_compare()
    {
        Assert.Equal(new Volts(5), -(new Volts(1) - 2 * new Volts(4)) - new Volts(4) / 2);
        Assert.Equal(4, new Seconds(1) / new Hertz(4).Period);
        Assert.True(new Amps(1) < new Amps(2));
        Assert.False(new Volts(double.NaN) <= new Volts(1));
    }

    [Fact]
    public void Converters_and_scenarios_are_values_that_keep_their_own_lists()
    {
        List<Phase> phases = [.. Circuits.Ibc.Phases];
        var copy = Circuits.Ibc with { Phases = phases };
        phases.Clear();

        Assert.Equal(Circuits.Ibc, copy);
        Assert.Equal(Circuits.Ibc.GetHashCode(), copy.GetHashCode());
        Assert.Equal(
            new Scenario { Duration = new(1), Events = [At(0.5, Change.Duty(new(0.1)))] },
            new Scenario(new(1), events: [At(0.5, Change.Duty(new(0.1)))]));
    }
}
