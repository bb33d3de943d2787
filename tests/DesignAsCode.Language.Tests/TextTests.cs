using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Tests;

public class TextTests
{
    [Theory]
    [InlineData(5.069e-3, "H", "5.069 mH")]
    [InlineData(150e-6, "s", "150 us")]
    [InlineData(1e-3, "s", "1 ms")]
    [InlineData(999.96, "Hz", "1 kHz")]
    [InlineData(-0.036, "V", "-36 mV")]
    [InlineData(0, "ohm", "0 ohm")]
    [InlineData(1e-15, "F", "1e-15 F")]
    [InlineData(0.04567891, "deg", "0.04568 deg")]
    [InlineData(18_110_000, "", "1.811e7")]
    [InlineData(double.PositiveInfinity, "dB", "infinite dB")]
    public void Quantities_are_written_as_engineers_do(double value, string unit, string expected) =>
        Assert.Equal(expected, Engineering.Format(value, unit));

    [Theory]
    [InlineData("indcutance", "inductance")]
    [InlineData("CapacitorESR", "capacitor_esr")]
    [InlineData("VIN", "vin")]
    [InlineData("x", null)]
    [InlineData("resistance", null)]
    public void Only_a_near_word_is_suggested(string word, string? expected) =>
        Assert.Equal(expected, Spelling.Closest(word, ["vin", "vout", "G", "inductance", "capacitance", "capacitor_esr"]));

    [Fact]
    public void The_start_of_a_file_may_end_inside_a_character() =>
        Assert.Equal("utf-8", TextDecoder.Detect("10 µF, 5 Ω"u8[..^1], out _)!.WebName);

    [Fact]
    public void Padding_at_the_end_of_a_file_is_dropped() =>
        Assert.Equal("1,2,3,4,5\n", TextDecoder.Decode("1,2,3,4,5\n\u001A\0\0"u8));
}
