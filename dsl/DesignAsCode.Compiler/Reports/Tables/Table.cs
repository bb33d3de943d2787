namespace DesignAsCode.Compiler.Reports.Tables;

/// <summary>How text should strike the reader. It never says anything that the words do not.</summary>
public enum Tone
{
    Plain,
    Strong,
    Muted,
    Good,
    Warning,
    Bad,
}

/// <summary>Plain text, never markup: each renderer escapes it.</summary>
public sealed record Cell(string Text, Tone Tone = Tone.Plain)
{
    /// <summary>A figure that does not apply.</summary>
    public static Cell None { get; } = new("-", Tone.Muted);

    public static implicit operator Cell(string text) => new(text);
}

public enum ColumnKind
{
    /// <summary>Names the row. It may wrap, and is repeated where a wide table is split.</summary>
    Key,

    /// <summary>Kept on one line, flush left.</summary>
    Word,

    /// <summary>Kept on one line, flush right.</summary>
    Figure,

    /// <summary>A sentence, which wraps. Only the last column is one.</summary>
    Prose,
}

/// <param name="Group">A heading over neighbouring columns, which stay together if they can.</param>
public sealed record Column(string Heading, ColumnKind Kind, string Group = "");

/// <summary>A table that the terminal, HTML and Markdown can all show. A row of one cell is a subheading.</summary>
public sealed record Table(IReadOnlyList<Column> Columns, IReadOnlyList<Cell[]> Rows)
{
    /// <summary>Lines that go under it.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public bool HasHeadings => Columns.Any(c => c.Heading.Length > 0);

    public bool HasGroups => Columns.Any(c => c.Group.Length > 0);

    /// <summary>Names beside their values, with no headings.</summary>
    public static Table OfFacts(IReadOnlyList<Cell[]> rows) => new([new("", ColumnKind.Key), new("", ColumnKind.Prose)], rows);

    /// <summary>The same rows, with only the given columns.</summary>
    public Table Narrowed(Predicate<int> keep)
    {
        return this with { Columns = Pick(Columns), Rows = [.. Rows.Select(row => row.Length == 1 ? row : Pick(row))] };

        T[] Pick<T>(IEnumerable<T> items) => [.. items.Where((_, k) => keep(k))];
    }

    internal Table WithoutEmptyColumns() =>
        Narrowed(k => Columns[k].Kind == ColumnKind.Key || Rows.Any(row => row.Length > 1 && row[k].Text is not ("" or "-")));
}
