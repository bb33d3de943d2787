using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Language.Tests;

/// <summary>What has one plain meaning is read, however it is written.</summary>
public class LeniencyTests
{
    private const string Stage = """
        converter Stage : buck {
          vin = 24 V; vout = 5 V; load = 2 ohm; inductance = 33 uH; capacitance = 150 uF; switching_frequency = 200 kHz
        }

        """;

    [Theory]
    [InlineData("converter C : Stage { vary inductance by 0.2 }", "converter C : Stage { vary inductance by 20 % }")]
    [InlineData("converter C : Stage { switching_frequency = 50 KHz }", "converter C : Stage { switching_frequency = 50 kHz }")]
    [InlineData(
        "scenario A on Stage { duration = 1 ms; at 0 s: duty = 0.2; at 0 s: vin = 20 V { require ripple <= 1 V } }",
        "scenario A on Stage { duration = 1 ms; at 0 s: duty = 0.2, vin = 20 V { require ripple <= 1 V } }")]
    public void Two_spellings_mean_the_same(string one, string other) =>
        Assert.Equal(Reading.Check(Stage + other).Meaning(), Reading.Check(Stage + one).Meaning());

    [Theory]
    [InlineData("controller C : given for Stage { K = 1 / s; @ }", "pole_limit = 1 kHz")]
    [InlineData("controller C : given for Stage { K = 1 / s; @ }", "grid { points = 50 }")]
    [InlineData("controller C : given for Stage { K = 1 / s; observer { Q = 1 / (s + 1); @ } }", "order = 1")]
    [InlineData("scenario A on Stage { duration = 1 ms; at 0 s: duty = 0.2; @ }", "noise { rms = 1 mV }")]
    public void A_harmless_leftover_is_only_a_warning(string design, string field)
    {
        var result = Reading.Read(Stage + design.Replace("@", field, StringComparison.Ordinal));

        Assert.Equal(("CTL1409", Severity.Warning), (result.Ids(), result.Diagnostics[0].Severity));
        Assert.Equal(
            Reading.Check(Stage + design.Replace("@", "", StringComparison.Ordinal)).Meaning(), result.Design!.Meaning());
    }

    [Theory]
    [InlineData("at 1 ms: duty = 0.22; require overshoot <= 80 %; require settling_time <= 5 ms; settling_band = 1 %", "")]
    [InlineData("at 0 s: duty = 0.2; at 1 ms: load = 1 ohm; require deviation <= 20 %", "")]
    [InlineData("at 0 s: duty = 0.2; at 1 ms: load = 1 ohm; require overshoot <= 20 %", "CTL1408")]
    [InlineData("at 0 s: duty = 0.2; require steady_error <= 1 %", "CTL1408")]
    [InlineData("at 1 ms: load = 1 ohm; require deviation <= 20 %", "CTL1402")]
    [InlineData("start = off; at 1 ms: duty = 0.2", "CTL1402")]
    [InlineData("at 0 s: duty = 0.2; at 0 s: duty = 0.3", "CTL1501")]
    public void An_open_loop_takes_what_can_be_measured_on_it(string body, string ids) =>
        Assert.Equal(ids, Reading.Read($"{Stage}scenario A on Stage {{ duration = 9 ms; {body} }}").Ids());
}
