using System.Text;
using DesignAsCode.Compiler.Reports;
using Spectre.Console.Rendering;

namespace DesignAsCode.Cli.Display;

/// <summary>Measures and wraps text in the cells of a terminal.</summary>
internal static class TextLayout
{
    public static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : CellsOf(text);

    /// <summary>
    /// A sentence fills its lines. Anything else breaks after a semicolon, after a comma or before a denominator if that fills
    /// a quarter of the line, so that a corner or a setting tends to stay whole. A word is never broken.
    /// </summary>
    public static List<string> Wrap(string text, int width)
    {
        var lines = new List<string>();
        while (WidthOf(text) > width && BreakOf(text, width) is > 0 and var at)
        {
            lines.Add(text[..at].TrimEnd());
            text = text[at..].TrimStart();
        }

        lines.Add(text);
        return lines;
    }

    private static int BreakOf(string text, int width)
    {
        var (space, comma, semicolon) = (0, 0, 0);
        for (var k = text.IndexOf(' ', 1); k > 0 && (space == 0 || WidthOf(text[..k]) <= width); k = text.IndexOf(' ', k + 1))
        {
            space = space > 0 && IsGlue(text, k) ? space : k;
            comma = text[k - 1] == ',' || text.AsSpan(k).StartsWith(" / (") ? k : comma;
            semicolon = text[k - 1] == ';' ? k : semicolon;
        }

        return text.EndsWith('.') ? space
            : semicolon > 0 && (semicolon > width / 4 || WidthOf(text[semicolon..]) <= width) ? semicolon
            : comma > width / 4 ? comma : space;
    }

    /// <summary>The space between a number and its unit, beside a division, or before an equals sign.</summary>
    private static bool IsGlue(string text, int at) => text.AsSpan(at - 1) switch
    {
        ['/', ..] or [_, _, '/' or '=', ..] => true,
        [var before, _, var after, ..] => char.IsAsciiDigit(before) && (char.IsLetter(after) || after == '%'),
        _ => false,
    };

    private static int CellsOf(string text) => new Segment(Printable.Line(text)).CellCount();
}
