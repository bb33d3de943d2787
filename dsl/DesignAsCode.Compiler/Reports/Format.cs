using System.Globalization;

namespace DesignAsCode.Compiler.Reports;

/// <summary>Numbers as an engineer writes them, in ASCII, the same in every locale.</summary>
public static class Format
{
    private static readonly string[] Prefixes = ["p", "n", "u", "m", "", "k", "M", "G"];

    /// <summary>"1 corner", "7 corners".</summary>
    public static string Count(int count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Whole(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A measured figure, with its trailing zeros: "45.00 deg", "1.500 ms".</summary>
    internal static string Figure(double value, string unit = "", int digits = 4) => Quantity(value, unit, digits, trim: false);

    /// <summary>A figure that someone chose, without them: "45 deg", "1.5 ms".</summary>
    internal static string Setting(double value, string unit = "", int digits = 6) => Quantity(value, unit, digits, trim: true);

    internal static string Frequency(double omega) =>
        omega == 0 ? "DC" : double.IsInfinity(omega) ? "infinity" : Figure(Vocabulary.Hertz(omega), "Hz");

    /// <summary>To a hundredth, since a response's last digits mean nothing.</summary>
    internal static string Percent(double value) => Math.Abs(value) < 1e4 ? $"{Fixed(value, 2)} %" : Figure(value, "%");

    internal static string Fixed(double value, int decimals) =>
        (Math.Round(value, Math.Min(decimals, 15)) + 0.0).ToString("F" + Whole(decimals), CultureInfo.InvariantCulture);

    private static string Quantity(double value, string unit, int digits, bool trim)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        }

        // Round first, so that 999.96 Hz becomes 1.000 kHz and not 1000.0 Hz.
        var rounded = Math.Abs(value).ToString("E" + Whole(digits - 1), CultureInfo.InvariantCulture);
        var mark = rounded.IndexOf('E', StringComparison.Ordinal);
        var significand = rounded[..mark].Replace(".", "", StringComparison.Ordinal);
        var exponent = int.Parse(rounded.AsSpan(mark + 1), CultureInfo.InvariantCulture);

        var (prefix, power) = ("", "");
        if (unit is "Hz" or "s" or "V" or "A" or "ohm" or "F" && exponent is >= -12 and < 12 && !(unit == "s" && exponent > 0))
        {
            prefix = Prefixes[(exponent + 12) / 3];
            exponent = (exponent + 12) % 3;
        }
        else if (exponent is < -4 or > 4)
        {
            power = "e" + Whole(exponent);
            exponent = 0;
        }

        var number = value == 0 ? "0" : (value < 0 ? "-" : "") + PlacePoint(significand, exponent, trim) + power;
        return unit.Length == 0 ? number : $"{number} {prefix}{unit}";
    }

    private static string PlacePoint(string significand, int exponent, bool trim)
    {
        var whole = exponent < 0 ? "0" : significand.PadRight(exponent + 1, '0')[..(exponent + 1)];
        var fraction = exponent < 0 ? new string('0', -exponent - 1) + significand : significand[Math.Min(exponent + 1, significand.Length)..];
        fraction = trim ? fraction.TrimEnd('0') : fraction;
        return fraction.Length == 0 ? whole : $"{whole}.{fraction}";
    }
}
