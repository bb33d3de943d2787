using System.Globalization;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Reports;

/// <summary>Numbers for tables and plots, in ASCII, the same in every locale.</summary>
public static class Format
{
    /// <summary>"1 corner", "7 corners".</summary>
    public static string Count(int count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Whole(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// A measured figure keeps its trailing zeros, which show its precision and line up a column: "45.00 deg", "1.500 ms".
    /// </summary>
    internal static string Figure(double value, string unit = "", int digits = 4)
    {
        var text = Setting(value, unit, digits);
        if (value == 0 || !double.IsFinite(value))
        {
            return text;
        }

        var number = text[..(text.IndexOfAny([' ', 'e']) is >= 0 and var end ? end : text.Length)];
        var missing = digits - number.Replace(".", "", StringComparison.Ordinal).TrimStart('-', '0').Length;
        return missing <= 0
            ? text
            : text.Insert(number.Length, (number.Contains('.', StringComparison.Ordinal) ? "" : ".") + new string('0', missing));
    }

    /// <summary>A figure that someone chose goes without them: "45 deg", "1.5 ms".</summary>
    internal static string Setting(double value, string unit = "", int digits = 6) =>
        Engineering.Format(value, double.IsFinite(value) ? unit : "", digits);

    internal static string Frequency(double omega) =>
        omega == 0 ? "DC" : double.IsInfinity(omega) ? "infinity" : Figure(Vocabulary.Hertz(omega), "Hz");

    /// <summary>To a hundredth, since a response's last digits mean nothing.</summary>
    internal static string Percent(double value) => Math.Abs(value) < 1e4 ? $"{Fixed(value, 2)} %" : Figure(value, "%");

    internal static string Fixed(double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString("F" + Whole(decimals), CultureInfo.InvariantCulture);
}
