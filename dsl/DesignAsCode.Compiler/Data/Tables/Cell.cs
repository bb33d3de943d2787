using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>A number of a table, with its prefix multiplied out. Packed, because a record holds millions.</summary>
/// <param name="Value">NaN for a cell that is empty or no finite number.</param>
/// <param name="EndsPair">Whether it is the second number of a cell that holds a complex value.</param>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Cell(double Value, Unit Unit = Unit.None, bool EndsPair = false)
{
    private const int LongestNumber = 100;

    public bool IsNumber => !double.IsNaN(Value);

    /// <summary>Reads one number, or the two of "(3dB,45°)", "1.5e0,-2e-1" or "1+2j".</summary>
    public static (Cell First, Cell? Second) Parse(string text, char decimalMark)
    {
        if (text.Length is 0 or > LongestNumber)
        {
            return (new(double.NaN), null);
        }

        var single = Number(text, decimalMark);
        return !single.IsNumber && Pair(text, decimalMark) is ({ IsNumber: true } first, { IsNumber: true } second)
            ? (first, second with { EndsPair = true })
            : (single, null);
    }

    private static (Cell, Cell)? Pair(string text, char decimalMark)
    {
        var inner = text is ['(', .., ')'] or ['[', .., ']'] ? text[1..^1] : text;
        if (inner is [_, .., 'i' or 'j'])
        {
            for (var sign = inner.Length - 2; sign > 0; sign--)
            {
                if (inner[sign] is '+' or '-' && inner[sign - 1] is not ('e' or 'E'))
                {
                    var imaginary = inner[sign] + inner[(sign + 1)..^1].Trim();
                    return (Number(inner[..sign].Trim(), decimalMark), Number(imaginary, decimalMark));
                }
            }
        }

        // Without brackets, only a point on both sides tells a pair from a number with a decimal comma.
        return inner.Split(',', StringSplitOptions.TrimEntries) is [var left, var right]
            && (inner.Length < text.Length || (left.Contains('.') && right.Contains('.')))
            ? (Number(left, '.'), Number(right, '.'))
            : null;
    }

    private static Cell Number(string text, char decimalMark)
    {
        if (decimalMark == '.' && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain))
        {
            return Finite(plain, Unit.None);
        }

        // A spreadsheet keeps a number as text by writing ="1.5" or '1.5.
        text = (text is ['=', '"', .., '"'] ? text[2..^1] : text.TrimStart('\'')).Replace('\u2212', '-').Replace('\u2013', '-');
        var start = text is ['+' or '-', ..] ? 1 : 0;
        var end = Skip(text, start, c => char.IsAsciiDigit(c) || c is '.' or ',' || IsGroupMark(c));
        if (Ungroup(text[start..end].TrimEnd(), decimalMark) is not { } digits)
        {
            return new(double.NaN);
        }

        var exponent = text.AsSpan(end) is ['e' or 'E', ..]
            ? Skip(text, end + 1, c => char.IsAsciiDigit(c) || c is '+' or '-')
            : end;
        var suffix = text[exponent..].Trim();
        var unit = suffix.Length == 0 ? new(Unit.None)
            : Units.Prefix(suffix) is { } scale ? new(Unit.None, scale)
            : Units.Parse(suffix);
        return unit is { } known
            && double.TryParse(
                text[..start] + digits + text[end..exponent], NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? Finite(value * known.Scale, known.Unit)
            : new(double.NaN);
    }

    /// <summary>The digits with a decimal point and no marks between thousands; null if such marks stand anywhere else.</summary>
    private static string? Ungroup(string mantissa, char decimalMark)
    {
        var mark = mantissa.IndexOf(decimalMark);
        var whole = mark < 0 ? mantissa : mantissa[..mark];
        var isGrouped = !whole.All(char.IsAsciiDigit);
        var digits = new StringBuilder();
        for (var i = 0; i < whole.Length; i++)
        {
            var isMarkDue = isGrouped && (whole.Length - i) % 4 == 0;
            if (char.IsAsciiDigit(whole[i]) == isMarkDue || (isGrouped && i == 0 && whole[0] is not (>= '1' and <= '9')))
            {
                return null;
            }

            digits.Append(whole, i, isMarkDue ? 0 : 1);
        }

        return mark < 0 ? digits.ToString() : $"{digits}.{mantissa[(mark + 1)..]}";
    }

    private static bool IsGroupMark(char c) => c is ' ' or '\'' or '\u2019' or '\u00A0' or '\u2009' or '\u202F';

    private static Cell Finite(double value, Unit unit) => double.IsFinite(value) ? new(value, unit) : new(double.NaN);

    private static int Skip(string text, int from, Func<char, bool> belongs)
    {
        while (from < text.Length && belongs(text[from]))
        {
            from++;
        }

        return from;
    }
}
