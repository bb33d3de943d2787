using System.Text;
using DesignAsCode.Compiler.Reports;
using Spectre.Console.Rendering;

namespace DesignAsCode.Cli.Display;

/// <summary>Measures and wraps text in the cells of a terminal.</summary>
internal static class TextLayout
{
    public static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : CellsOf(text);

    /// <summary>
    /// Breaks after a comma or before a division if that wastes less than half a line, and otherwise at a space,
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
            // A number is not parted from its unit.
            any = any > 0 && char.IsAsciiDigit(text[k - 1]) && k + 1 < text.Length && (char.IsLetter(text[k + 1]) || text[k + 1] == '%') ? any : k;
            good = text[k - 1] is ',' or ';' || text.AsSpan(k).StartsWith(" / (") ? k : good;
        }

        return good > width / 2 ? good : any;
    }

    private static int CellsOf(string text) => new Segment(Printable.Line(text)).CellCount();
}
