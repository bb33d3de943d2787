namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>The names above a block of numbers, one for each cell of a row.</summary>
/// <param name="Line">The last line of the header.</param>
/// <param name="NamesAxis">Whether one of them is the frequency or the time, which no title or setting could pass for.</param>
internal sealed record Header(int Line, string[] Names, bool NamesAxis)
{
    private const int MostLinesAbove = 10;

    /// <summary>
    /// The nearest line above the block that has the right number of names, by preference one that names the axis.
    /// </summary>
    public static Header? Find(Layout layout, Block block, Func<ColumnName, bool> isAxis)
    {
        var typical = block.Typical;
        var pairs = layout.Cells.GetRange(typical.Start, typical.Count).Count(cell => cell.EndsPair);
        int least = typical.Width - pairs, most = typical.Count - pairs;
        Header? nearest = null;
        for (var i = block.Preamble.Count - 1; i >= Math.Max(0, block.Preamble.Count - MostLinesAbove); i--)
        {
            if (NamesIn(block.Preamble[i]) is not { } names)
            {
                continue;
            }

            var line = block.Preamble[i].Line;
            if (names.All(IsUnitOrEmpty) && i > 0 && NamesIn(block.Preamble[i - 1]) is { } above)
            {
                names = [.. above.Select((name, k) => WithUnit(name, names.ElementAtOrDefault(k) ?? ""))];
            }

            var header = new Header(line, names, names.Any(name => isAxis(new(name))));
            if (header.NamesAxis)
            {
                return header;
            }

            nearest ??= block.Preamble[i].IsComment ? null : header;
        }

        return nearest;

        string[]? NamesIn(TextRow row) => row.Numbers > 0 && layout.Dialect.Delimiter != Splitter.Spaces ? null
            : Splittings(layout, row)
                .FirstOrDefault(names => names.Length >= least && names.Length <= most && names.Count(n => n.Length > 0) > 1)
                ?? (layout.Dialect.Delimiter != Splitter.Spaces && row.Cells.Length > most ? row.Cells : null);
    }

    /// <summary>
    /// A header need not be parted as its rows are: ngspice puts spaces between names and tabs between numbers.
    /// </summary>
    private static IEnumerable<string[]> Splittings(Layout layout, TextRow row)
    {
        yield return row.Cells;
        var line = layout.Text.Line(row.Line).TrimStart('#', '%', '!', '*', '/', ' ');
        foreach (var delimiter in (char[])[layout.Dialect.Delimiter, '\t', ';', ','])
        {
            yield return JoinUnits(Splitter.Line(line, delimiter));
        }

        if (layout.Dialect.Delimiter is Splitter.Spaces or '\t')
        {
            yield return line.Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            yield return Splitter.Line(line, Splitter.Spaces);
            yield return JoinUnits(Splitter.Line(line, Splitter.Spaces));
        }
    }

    /// <summary>Makes one name of "Gain", "(dB)".</summary>
    private static string[] JoinUnits(string[] cells)
    {
        List<string> names = [];
        foreach (var cell in cells)
        {
            if (names.Count > 0 && new ColumnName(cell).IsOnlyUnit)
            {
                names[^1] += " " + cell;
            }
            else
            {
                names.Add(cell);
            }
        }

        return [.. names];
    }

    private static string WithUnit(string name, string unit) =>
        new ColumnName(unit) is { Words.Count: > 0 } below && below.Unit != new ColumnName(name).Unit
            ? $"{name} {unit}".Trim()
            : name;

    private static bool IsUnitOrEmpty(string name) => new ColumnName(name) is { IsOnlyUnit: true } or { Words.Count: 0 };
}
