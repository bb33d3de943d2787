using DesignAsCode.Compiler.Reports.Tables;

namespace DesignAsCode.Cli.Display;

/// <summary>
/// Fits a table to the screen without ever breaking a figure. As room runs out, the closing sentence wraps,
/// then moves under its row; then the names wrap; then the table is split, with the names repeated.
/// </summary>
internal sealed class TableView
{
    private const int Indent = 2;
    private const int Gap = 2;
    private const int LeastProse = 32;
    private const int LeastKey = 20;

    private readonly Screen _screen;
    private readonly Table _table;
    private readonly int[] _widths;
    private readonly int _widestKey = int.MaxValue;

    /// <summary>How many columns share a line: all, or all but the closing sentence.</summary>
    private readonly int _inline;

    /// <param name="widestKey">The parts of a split table share one, so that they line up.</param>
    private TableView(Screen screen, Table table, int widestKey = int.MaxValue)
    {
        (_screen, _table) = (screen, table);
        _widths = NaturalWidths(table);
        _inline = _widths.Length;
        if (table.Columns[^1].Kind == ColumnKind.Prose && Excess > 0)
        {
            var room = _widths[^1] - Excess;
            (_widths[^1], _inline) = room >= LeastProse ? (room, _inline) : (0, _inline - 1);
        }

        for (var k = 0; k < _inline && table.Columns[k].Kind == ColumnKind.Key; k++)
        {
            var width = Math.Min(widestKey, Math.Max(LeastKey, _widths[k] - Excess));
            if (width < _widths[k])
            {
                _widths[k] = table.Rows.Where(row => row.Length > 1).SelectMany(row => TextLayout.Wrap(row[k].Text, width))
                    .Max(TextLayout.WidthOf);
                _widestKey = width;
            }
        }
    }

    private int Excess => Span(0, _inline) + Indent - _screen.Width;

    public static void Write(Screen screen, Table table)
    {
        var parts = table.Rows.Count > 0 ? Split(screen, table) : [];
        for (var k = 0; k < parts.Count; k++)
        {
            if (k > 0)
            {
                screen.Line();
            }

            (parts.Count == 1 ? parts[0] : new TableView(screen, parts[k]._table, parts.Min(part => part._widestKey))).WriteAll();
        }

        foreach (var note in table.Notes)
        {
            screen.Paragraph(note, Indent, Tone.Muted);
        }
    }

    private static List<TableView> Split(Screen screen, Table table)
    {
        var keys = table.Columns.Count(c => c.Kind == ColumnKind.Key);
        var view = new TableView(screen, table);
        if (view.Excess <= 0 || view._inline <= keys + 1)
        {
            return [view];
        }

        // As many columns as fit, or rather a whole number of groups; but no more than half if two parts will do.
        var cut = keys + 1;
        while (cut + 1 < view._inline && Indent + view.Span(0, cut + 1) <= screen.Width && !IsBalanced())
        {
            cut++;
        }

        var boundary = cut;
        while (table.HasGroups && boundary > keys && table.Columns[boundary].Group == table.Columns[boundary - 1].Group)
        {
            boundary--;
        }

        cut = boundary > keys ? boundary : cut;
        return [new TableView(screen, table.Narrowed(k => k < cut)), .. Split(screen, table.Narrowed(k => k < keys || k >= cut))];

        bool IsBalanced() =>
            cut - keys >= view._inline - cut && Indent + view.Span(0, keys) + Gap + view.Span(cut, view._inline) <= screen.Width;
    }

    private static int[] NaturalWidths(Table table)
    {
        var widths = new int[table.Columns.Count];
        for (var k = 0; k < widths.Length; k++)
        {
            widths[k] = TextLayout.WidthOf(table.Columns[k].Heading);
            foreach (var row in table.Rows)
            {
                widths[k] = row.Length > 1 ? Math.Max(widths[k], TextLayout.WidthOf(row[k].Text)) : widths[k];
            }
        }

        foreach (var group in table.HasGroups ? Groups(table) : [])
        {
            widths[group.From] += Math.Max(
                0, group.Name.Length - widths[group.From..group.To].Sum() - Gap * (group.To - group.From - 1));
        }

        return widths;
    }

    private static IEnumerable<Group> Groups(Table table)
    {
        for (int from = 0, to; from < table.Columns.Count; from = to)
        {
            var name = table.Columns[from].Group;
            to = from + table.Columns.Skip(from).TakeWhile(c => c.Group == name).Count();
            yield return new Group(name, from, to);
        }
    }

    private int Span(int from, int to)
    {
        var span = -Gap;
        for (var k = from; k < to; k++)
        {
            span += _widths[k] + Gap;
        }

        return span;
    }

    private void WriteAll()
    {
        if (_table.HasGroups)
        {
            WriteGroups();
        }

        if (_table.HasHeadings)
        {
            WriteCells(
                [.. _table.Columns.Select(c => new Cell(c.Heading, c.Kind == ColumnKind.Word ? Tone.Strong : Tone.Muted))]);
        }

        foreach (var row in _table.Rows)
        {
            if (row.Length == 1)
            {
                _screen.Pad(Indent).Line(row[0].Text, Tone.Strong);
                continue;
            }

            WriteCells(row);
            if (_inline < row.Length && row[^1].Text.Length > 0)
            {
                _screen.Paragraph(row[^1].Text, Indent + Math.Min(_widths[0] + Gap, 6) + Gap, row[^1].Tone);
            }
        }
    }

    private void WriteGroups()
    {
        _screen.Pad(Indent);
        foreach (var (group, from, to) in Groups(_table))
        {
            var spare = Span(from, to) - group.Length;
            var text = group.Length == 0 || spare < 4
                ? group
                : $"{new string('-', spare / 2 - 1)} {group} {new string('-', spare - spare / 2 - 1)}";
            _screen.Pad(Span(from, to) - text.Length).Write(text, Tone.Muted).Pad(Gap);
        }

        _screen.Line();
    }

    private void WriteCells(Cell[] row)
    {
        var lines = new List<string>[_inline];
        var height = 1;
        for (var k = 0; k < _inline; k++)
        {
            lines[k] = TextLayout.Wrap(row[k].Text, _widths[k]);
            height = Math.Max(height, lines[k].Count);
        }

        for (var line = 0; line < height; line++)
        {
            _screen.Pad(Indent);
            for (var k = 0; k < _inline; k++)
            {
                var text = line < lines[k].Count ? lines[k][line] : "";
                var spare = _widths[k] - TextLayout.WidthOf(text);
                var before = _table.Columns[k].Kind == ColumnKind.Figure ? spare : 0;
                _screen.Pad(before).Write(text, row[k].Tone).Pad(spare - before).Pad(Gap);
            }

            _screen.Line();
        }
    }

    private sealed record Group(string Name, int From, int To);
}
