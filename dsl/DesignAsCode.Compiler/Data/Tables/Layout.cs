namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>A line that is no row of numbers: a title, a setting, a header, a comment, or a row gone wrong.</summary>
internal sealed record TextRow(int Line, string[] Cells, int Numbers)
{
    /// <summary>A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment.</summary>
    public bool IsComment =>
        Cells[0] is ['#' or '%' or '!' or '*', ..] or ['/', '/', ..] && Cells[0] is not ("#N/A" or ['#', _, .., '!' or '?']);
}

/// <summary>A row of numbers, as a stretch of <see cref="Layout.Cells"/>.</summary>
/// <param name="Count">Up to the last cell that is not empty.</param>
/// <param name="Width">Up to the last number.</param>
internal readonly record struct DataRow(int Line, int Start, int Count, int Width);

/// <summary>Rows of numbers that follow each other, and the text above them.</summary>
internal sealed class Block
{
    public List<TextRow> Preamble { get; } = [];

    public List<DataRow> Rows { get; } = [];

    /// <summary>The first row of the commonest width.</summary>
    public DataRow Typical => Rows.Take(100).GroupBy(row => row.Width).MaxBy(group => group.Count())!.First();
}

/// <summary>A file as blocks of numbers and text. The last block has no rows if the file ends in text.</summary>
internal sealed class Layout
{
    private const int MostColumns = 1000;
    private const int MostTextRows = 20_000;

    public Layout(DataText text, Dialect dialect, int mostRows)
    {
        (Text, Dialect) = (text, dialect);
        int dataRows = 0, textRows = 0;
        foreach (var (lineInText, cells) in Splitter.Rows(text.Text, dialect.Delimiter))
        {
            var line = text.FirstLine - 1 + lineInText;
            if (cells.Count > MostColumns)
            {
                throw TooLarge(
                    $"has more than {MostColumns} cells in line {line}", "Export one row for each frequency or sample.");
            }

            if (cells.Exists(HoldsRows))
            {
                throw text.BadRow(line, "A quotation mark in this line is not closed, and takes in the rows after it");
            }

            if (cells.TrueForAll(IsBlankOrRule))
            {
                continue;
            }

            if (Add(line, cells) ? ++dataRows > mostRows : ++textRows > MostTextRows)
            {
                throw dataRows > mostRows
                    ? TooLarge($"has more than the limit of {mostRows} rows", "Export fewer rows.")
                    : TooLarge(
                        $"has more than {MostTextRows} lines that are not rows of numbers", "Check that it is the right file.");
            }
        }
    }

    public DataText Text { get; }

    public Dialect Dialect { get; }

    public List<Cell> Cells { get; } = [];

    public List<Block> Blocks { get; } = [new()];

    /// <returns>Whether it is a row of numbers.</returns>
    private bool Add(int line, List<string> cells)
    {
        int start = Cells.Count, filled = 0, numbers = 0, width = 0;
        var beginsWithNumber = false;
        foreach (var cell in cells)
        {
            var (first, second) = Cell.Parse(cell, Dialect.DecimalMark);
            Cells.Add(first);
            if (second is { } pairEnd)
            {
                Cells.Add(pairEnd);
            }

            beginsWithNumber |= filled == 0 && first.IsNumber;
            filled += cell.Length > 0 ? 1 : 0;
            (numbers, width) = first.IsNumber ? (numbers + 1, Cells.Count - start) : (numbers, width);
        }

        var text = beginsWithNumber ? null : new TextRow(line, [.. cells], numbers);
        if (text is null || (!text.IsComment && numbers >= 2 && (2 * numbers >= filled || Dialect.Delimiter != Splitter.Spaces)))
        {
            Blocks[^1].Rows.Add(new(line, start, Cells.Count - start, width));
            return true;
        }

        Cells.RemoveRange(start, Cells.Count - start);
        if (Blocks[^1].Rows.Count > 0)
        {
            Blocks.Add(new());
        }

        Blocks[^1].Preamble.Add(text);
        return false;
    }

    /// <summary>A quoted heading may have a second line, but not one that is a number.</summary>
    private static bool HoldsRows(string cell) => cell.AsSpan().ContainsAny('\r', '\n')
        && cell.Split('\r', '\n').Skip(1).Any(line => line.TrimStart(' ', '-') is [>= '0' and <= '9', ..]);

    private static bool IsBlankOrRule(string cell) =>
        cell.Length == 0 || (cell.Length > 2 && cell.AsSpan().Trim("-=_+: ").IsEmpty);

    private RefusedException TooLarge(string why, string nextStep) => new(DataDiagnostics.Unreadable(Text.File, why, nextStep));
}
