using System.Globalization;

namespace DesignAsCode.Language.Text;

/// <summary>Writes numbers as a design does: in ASCII, in any locale the same, without trailing zeros.</summary>
public static class Engineering
{
    private static readonly string[] Prefixes = ["p", "n", "u", "m", "", "k", "M", "G"];

    /// <summary>"5.069 mH", "150 us", "45.3 deg". Only V, A, W, ohm, H, F, s and Hz take a prefix.</summary>
    /// <param name="digits">Significant digits, at most.</param>
    public static string Format(double value, string unit, int digits = 4)
    {
        var rounded = Round(value, digits);
        var takesPrefix = unit is "V" or "A" or "W" or "ohm" or "H" or "F" or "s" or "Hz";
        if (!takesPrefix || Math.Abs(rounded) is not (>= 1e-12 and < 1e12))
        {
            return $"{Number(value, digits)} {unit}".TrimEnd();
        }

        var thousands = (int)Math.Floor(Math.Log10(Math.Abs(rounded)) / 3 + 1e-14);
        return $"{Number(rounded / Math.Pow(1000, thousands), digits)} {Prefixes[Math.Min(thousands, 3) + 4]}{unit}";
    }

    /// <summary>An angular frequency in Hz: 6283.2 gives "1 kHz".</summary>
    public static string Frequency(double radiansPerSecond, int digits = 4) => Format(radiansPerSecond / Math.Tau, "Hz", digits);

    /// <summary>A fraction in per cent: 0.048 gives "4.8 %".</summary>
    public static string Percent(double fraction, int digits = 4) => Format(100 * fraction, "%", digits);

    /// <summary>"0.5535", "12350", "1.811e7".</summary>
    public static string Number(double value, int digits = 4)
    {
        var rounded = Round(value, digits);
        return Math.Abs(rounded) switch
        {
            double.NaN => "NaN",
            double.PositiveInfinity => value > 0 ? "infinite" : "-infinite",
            0 => "0",
            >= 1e-4 and < 1e6 => rounded.ToString(CultureInfo.InvariantCulture),
            _ => rounded.ToString("0.################e0", CultureInfo.InvariantCulture),
        };
    }

    private static double Round(double value, int digits) =>
        double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
