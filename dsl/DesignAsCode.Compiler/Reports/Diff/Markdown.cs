using System.Text;
using DesignAsCode.Compiler.Reports.Tables;

namespace DesignAsCode.Compiler.Reports.Diff;

/// <summary>Tables in GitHub's Markdown.</summary>
internal static class Markdown
{
    public static string Write(Table table)
    {
        var text = new StringBuilder();
        Line(table.Columns.Select(c => Escape(c.Heading)));
        Line(table.Columns.Select(c => c.Kind == ColumnKind.Figure ? "--:" : ":--"));
        foreach (var row in table.Rows)
        {
            Line(row.Length == 1
                ? [$"**{Escape(row[0].Text)}**", .. Enumerable.Repeat("", table.Columns.Count - 1)]
                : row.Select(
                    cell => cell is { Tone: Tone.Bad, Text.Length: > 0 } ? $"**{Escape(cell.Text)}**" : Escape(cell.Text)));
        }

        return text.ToString();

        void Line(IEnumerable<string> cells) => text.Append("| ").AppendJoin(" | ", cells).Append(" |\n");
    }

    /// <summary>
    /// A backslash makes any ASCII punctuation literal. Mentions and issue numbers are found after that, so they are parted.
    /// </summary>
    public static string Escape(string text) => string.Concat(Printable.Line(text).Select(c => c switch
    {
        '\\' or '`' or '*' or '_' or '[' or ']' or '<' or '>' or '|' or '&' or '~' or '$' => $"\\{c}",
        '@' or '#' => $"\\{c}&#8203;",
        _ => c.ToString(),
    }));
}
