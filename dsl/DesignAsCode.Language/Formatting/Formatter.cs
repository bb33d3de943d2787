using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Formatting;

/// <param name="Text">Null if the design has a syntax error.</param>
public sealed record FormatResult(string? Text, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>
/// Lays a design out in the one usual way. It changes indentation, spaces, runs of blank lines and typographic signs,
/// and keeps comments, line breaks and the kind of line ending. Formatting twice gives the same text as formatting once.
/// </summary>
public static class Formatter
{
    /// <param name="path">For diagnostics alone; imports are not read.</param>
    public static FormatResult Format(string text, string path = "")
    {
        var diagnostics = new DiagnosticBag();
        var tree = SyntaxTree.Parse(new SourceText(path, text), diagnostics);
        if (diagnostics.Errors > 0)
        {
            return new FormatResult(null, diagnostics.Sorted([path]));
        }

        var lines = new LineBuilder(tree).Build();
        Align(
            lines,
            line => line.Table,
            line => line.Head.Length,
            (line, width) => line.Head.Append(' ', width - line.Head.Length));
        Align(
            lines,
            line => line.Comment is null ? null : "comment",
            line => line.Width,
            (line, width) => line.Gap += width - line.Width);

        var firstBreak = text.IndexOf('\n');
        var ending = firstBreak > 0 && text[firstBreak - 1] == '\r' ? "\r\n" : "\n";
        return new FormatResult(
            string.Concat(lines.Select(line => $"{line}\n")).Replace("\n", ending, StringComparison.Ordinal), []);
    }

    /// <summary>Pads each run of neighbouring lines that belong to one table to the widest of them.</summary>
    private static void Align(List<Line> lines, Func<Line, string?> tableOf, Func<Line, int> widthOf, Action<Line, int> pad)
    {
        for (int start = 0, end; start < lines.Count; start = end)
        {
            var table = tableOf(lines[start]);
            end = lines.FindIndex(start, line => tableOf(line) != table) is >= 0 and var other ? other : lines.Count;
            if (table is not null)
            {
                var run = lines[start..end];
                var width = run.Max(widthOf);
                run.ForEach(line => pad(line, width));
            }
        }
    }
}
