using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>What a kind of data file may hold, and how its header is known.</summary>
/// <param name="IsAxis">Whether a heading names the column that the rows run along.</param>
internal sealed record TableKind(int MostMegabytes, int MostRows, Func<ColumnName, bool> IsAxis, bool IsReadInPieces = false);

/// <summary>Finds the tables of a file among its titles, settings, comments, page breaks and footers.</summary>
internal static class TableReader
{
    private const int MostTables = 200;

    /// <summary>
    /// The tables in each piece of the file: at least one. The arguments <c>decimal</c> and <c>columns</c> are applied here.
    /// </summary>
    public static IEnumerable<IReadOnlyList<Table>> Read(
        DataArguments arguments, IFileReader files, TableKind kind, Findings findings)
    {
        var decimalMark = arguments.OneOf("decimal", ".", ",")?[0];
        Dialect? dialect = null;
        List<Table> tables = [];
        foreach (var text in new DataSource(arguments.File, files, kind).Pieces())
        {
            var layout = new Layout(text, dialect ??= Dialect.Detect(text, decimalMark), kind.MostRows);
            tables = tables is [.., var last] ? Assemble(layout, kind, [new(layout, last)]) : Begin(layout, arguments, kind);
            CheckFooter(layout, tables[^1], findings);
            yield return tables;
        }
    }

    private static List<Table> Begin(Layout layout, DataArguments arguments, TableKind kind)
    {
        var (text, tables) = (layout.Text, Assemble(layout, kind, []));
        if (tables.Count == 0)
        {
            var what = string.IsNullOrWhiteSpace(text.Text) ? "is empty" : "holds no table of numbers";
            throw new RefusedException(
                DataDiagnostics.TooFew(text.File, what, "Export the data as text, one row for each point."));
        }

        if (arguments["columns"] is { } columns)
        {
            var names = columns.Text.Split(',', StringSplitOptions.TrimEntries);
            var named = tables.FindAll(table => table.Columns.Count == names.Length);
            named.ForEach(table => table.Rename(names));
            return named.Count > 0 ? named
                : throw DataArguments.Expected(
                    columns, $"{tables[0].Columns.Count} names parted by commas, one for each column of the file");
        }

        CheckHeader(layout, tables[0], kind);
        return tables;
    }

    /// <summary>The usual cause is a comma that both parts the cells and marks the decimals.</summary>
    private static void CheckHeader(Layout layout, Table table, TableKind kind)
    {
        var above = layout.Blocks.SelectMany(block => block.Preamble).LastOrDefault(text => text.Line < table.Rows[0].Line);
        if (table.Header is null && layout.Dialect.Delimiter != Splitter.Spaces
            && above is { Numbers: 0, Cells.Length: > 1 } && above.Cells.Any(cell => kind.IsAxis(new(cell))))
        {
            throw new RefusedException(DataDiagnostics.Columns(
                layout.Text.File,
                $"has {above.Cells.Length} names in line {above.Line}, but {table.Columns.Count} values in each row",
                "If its commas also mark decimals, save it with semicolons. Otherwise name the columns with columns = \"...\"."));
        }
    }

    private static List<Table> Assemble(Layout layout, TableKind kind, List<Table> tables)
    {
        var blocks = layout.Blocks.FindAll(block => block.Rows.Count > 0);
        var longest = blocks.Where(block => block.Typical.Width > 1).MaxBy(block => block.Rows.Count);
        if (longest is null && tables.Count == 0)
        {
            return [];
        }

        foreach (var block in blocks)
        {
            var header = Header.Find(layout, block, kind.IsAxis);
            var isHeaded = header is { NamesAxis: true };
            if (tables.Count == 0 && !isHeaded && block != longest && IsSettings(layout, block, longest!))
            {
                continue;
            }

            if (tables.Count == 0 || (isHeaded && !header!.Names.SequenceEqual(tables[^1].Header?.Names ?? [])))
            {
                tables.Add(tables.Count < MostTables
                    ? new(layout, header, block.Typical)
                    : throw layout.Text.BadRow(header!.Line, $"This header begins a table past the limit of {MostTables}"));
            }
            else if (!isHeaded)
            {
                header = null;
            }

            Append(tables[^1], block, header);
        }

        return tables;
    }

    /// <summary>A few lines of settings can pass for numbers, but not for the plain rows of the table below them.</summary>
    private static bool IsSettings(Layout layout, Block block, Block table) =>
        block.Typical.Width != table.Typical.Width
        || (block.Rows.Count < 3 && table.Preamble.Exists(text => text.Cells.Length > 1 && text.Numbers == 0))
        || (!layout.Cells[block.Typical.Start].IsNumber && layout.Cells[table.Typical.Start].IsNumber);

    private static void Append(Table table, Block block, Header? header)
    {
        // Text above a header is a title; so is any above the first row of a table that has none, unless it looks like a row.
        var isTitle = table is { Rows.Count: 0, IsContinued: false } && header is null;
        foreach (var text in block.Preamble.Where(text => !text.IsComment && text.Line > (header?.Line ?? 0)))
        {
            var stray = new Interruption(table.Rows.Count, text);
            if (LooksLikeRow(text, table) && (!isTitle || text == block.Preamble[^1]))
            {
                throw table.BadRow(stray);
            }

            if (!isTitle)
            {
                table.Interruptions.Add(stray);
            }
        }

        table.Rows.AddRange(block.Rows);
    }

    private static void CheckFooter(Layout layout, Table last, Findings findings)
    {
        var footer = layout.Blocks[^1].Rows.Count > 0 ? [] : layout.Blocks[^1].Preamble.FindAll(text => !text.IsComment);
        if (footer is [var first, ..])
        {
            var followsRows = first.Line == (last.Rows is [.., var row] ? row.Line + 1 : layout.Text.FirstLine);
            findings.Notes.Add(!layout.Text.IsLast || (followsRows && LooksLikeRow(first, last))
                ? throw last.BadRow(new Interruption(last.Rows.Count, first))
                : $"{layout.Text.File.WrittenPath}: the text from line {first.Line} on is taken for a footer.");
        }
    }

    private static bool LooksLikeRow(TextRow text, Table table) =>
        text.Numbers > 0 && (text.Cells.Length == table.Columns.Count(column => !column.Sample.EndsPair)
            || (table.Header is not null && text.Cells[0] is [>= '0' and <= '9', ..]));
}
