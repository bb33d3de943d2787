using System.Globalization;

namespace DesignAsCode.Runtime;

/// <summary>Prints numbers as a design file writes them.</summary>
internal static class Notation
{
    private static readonly string[] Prefixes = ["p", "n", "u", "m", "", "k", "M", "G"];

    public static string Plain(double value) => value.ToString("G5", CultureInfo.InvariantCulture);

    public static string WithPrefix(double value, string unit)
    {
        // The nudge keeps a value that rounds up to 1000 from printing as "1000 m".
        var thousands = Math.Floor(Math.Log10(Math.Abs(value) * 1.000005) / 3);
        return thousands is >= -4 and <= 3
            ? $"{Plain(value / Math.Pow(1000, thousands))} {Prefixes[(int)thousands + 4]}{unit}"
            : $"{Plain(value)} {unit}";
    }
}
