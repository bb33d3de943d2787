using DesignAsCode.Compiler.Reports.Tables;

namespace DesignAsCode.Cli.Display;

/// <summary>
/// Fits a table to the screen without ever breaking a figure. As room runs out, the closing sentence wraps, then moves under its row;
/// then the names wrap; then the table is split, with the names repeated.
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

    /// <summary>How many columns share a line: all, or all but the closing sentence.</summary>
    private readonly int _inline;

    private TableView(Screen screen, Table table)
    {
        (_screen, _table) = (screen, table);
        _widths = NaturalWidths(table);
        _inline = _widths.Length;
        if (table.Columns[^1].Kind == ColumnKind.Prose && Excess > 0)
        {
            var room = _widths[^1] - Excess;
            (_widths[^1], _inline) = room >= LeastProse ? (room, _inline) : (0, _inline - 1);
        }

        for (var k = 0; k < _inline && Excess > 0; k++)
        {
            if (table.Columns[k].Kind == ColumnKind.Key && _widths[k] > LeastKey)
            {
                var width = Math.Max(LeastKey, _widths[k] - Excess);
                _widths[k] = table.Rows.Where(row => row.Length > 1).SelectMany(row => TextLayout.Wrap(row[k].Text, width)).Max(TextLayout.WidthOf);
            }
        }
    }

    private int Excess => Span(0, _inline) + Indent - _screen.Width;

    public static void Write(Screen screen, Table table)
    {
        if (table.Rows.Count > 0)
        {
            WriteSplit(screen, table);
        }

        foreach (var note in table.Notes)
        {
            screen.Paragraph(note, Indent, Tone.Muted);
        }
    }

    private static void WriteSplit(Screen screen, Table table)
    {
        var keys = table.Columns.Count(c => c.Kind == ColumnKind.Key);
        var view = new TableView(screen, table);
        if (view.Excess <= 0 || view._inline <= keys + 1)
        {
            view.WriteAll();
            return;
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
        new TableView(screen, table.Narrowed(k => k < cut)).WriteAll();
        screen.Line();
        WriteSplit(screen, table.Narrowed(k => k < keys || k >= cut));

        bool IsBalanced() => cut - keys >= view._inline - cut && Indent + view.Span(0, keys) + Gap + view.Span(cut, view._inline) <= screen.Width;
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

        return widths;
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
            WriteCells([.. _table.Columns.Select(c => new Cell(c.Heading, c.Kind == ColumnKind.Word ? Tone.Strong : Tone.Muted))]);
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
        for (int from = 0, to; from < _inline; from = to)
        {
            var group = _table.Columns[from].Group;
            to = from + _table.Columns.Skip(from).TakeWhile(c => c.Group == group).Count();
            _widths[from] += Math.Max(0, group.Length - Span(from, to));
            var spare = Span(from, to) - group.Length;
            var text = group.Length == 0 || spare < 4 ? group : $"{new string('-', spare / 2 - 1)} {group} {new string('-', spare - spare / 2 - 1)}";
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
}
