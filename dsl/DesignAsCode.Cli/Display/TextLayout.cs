using System.Text;
using DesignAsCode.Compiler.Reports;
using Spectre.Console.Rendering;

namespace DesignAsCode.Cli.Display;

/// <summary>Measures and wraps text in the cells of a terminal.</summary>
internal static class TextLayout
{
    public static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : CellsOf(text);

    /// <summary>
    /// Breaks after a comma or before a division if that fills a third of the line, and otherwise at a space,
    /// so that "load = 20 ohm" and a denominator tend to stay whole. A word is never broken.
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
        var (any, good) = (0, 0);
        for (var k = text.IndexOf(' ', 1); k > 0 && (any == 0 || WidthOf(text[..k]) <= width); k = text.IndexOf(' ', k + 1))
        {
            any = any > 0 && IsGlue(text, k) ? any : k;
            good = text[k - 1] is ',' or ';' || text.AsSpan(k).StartsWith(" / (") ? k : good;
        }

        return good > width / 3 ? good : any;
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
