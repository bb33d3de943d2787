using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>A column of numbers. A cell that holds a complex value makes two columns of one name.</summary>
/// <param name="Index">Among the numbers of a row.</param>
/// <param name="Sample">Its cell in a typical row.</param>
internal sealed record Column(int Index, ColumnName Name, Cell Sample)
{
    /// <summary>A unit in the cells overrules one in the heading.</summary>
    public ScaledUnit Unit => Sample.Unit == Tables.Unit.None ? Name.Unit : new(Sample.Unit);

    public override string ToString() => Name.Text.Length == 0 ? $"column {Index + 1}" : DataDiagnostics.Quote(Name.Text);
}

/// <summary>Text in the midst of a table, above the row with this index.</summary>
internal sealed record Interruption(int Row, TextRow Text);

/// <summary>The rows under one header. Only the columns that are asked for have to be numbers.</summary>
internal sealed class Table
{
    private const int MostRowErrors = 5;
    private readonly Layout _layout;

    public Table(Layout layout, Header? header, DataRow typical)
    {
        (_layout, Header) = (layout, header);
        List<Column> columns = [];
        for (int index = 0, cell = -1; index < typical.Width; index++)
        {
            var sample = layout.Cells[typical.Start + index];
            cell += sample.EndsPair ? 0 : 1;
            columns.Add(new(index, new(header?.Names.ElementAtOrDefault(cell) ?? ""), sample));
        }

        Columns = columns;
    }

    /// <summary>Carries a table on into the next piece of its file.</summary>
    public Table(Layout layout, Table before) =>
        (_layout, Header, Columns, IsContinued) = (layout, before.Header, before.Columns, true);

    public bool IsContinued { get; }

    public DataText Text => _layout.Text;

    public Header? Header { get; }

    public IReadOnlyList<Column> Columns { get; private set; }

    public List<DataRow> Rows { get; } = [];

    public List<Interruption> Interruptions { get; } = [];

    public void Rename(string[] names) =>
        Columns = [.. Columns.Select(column => column with { Name = new(names[column.Index]) })];

    /// <summary>The values of a column, unchecked: NaN where there is none.</summary>
    public IEnumerable<double> Peek(Column column) => Rows.Select(row => At(row, column).Value);

    /// <summary>The values of some columns, as written.</summary>
    /// <exception cref="RefusedException">Rows are bad.</exception>
    public double[][] Read(params Column[] columns)
    {
        var values = Array.ConvertAll(columns, _ => new double[Rows.Count]);
        List<Diagnostic> errors = [];
        for (var r = 0; r < Rows.Count && errors.Count < MostRowErrors; r++)
        {
            if (Fault(Rows[r], columns) is { } fault)
            {
                errors.Add(DataDiagnostics.Row(Text.At(Rows[r].Line), fault));
            }

            for (var c = 0; c < columns.Length; c++)
            {
                values[c][r] = At(Rows[r], columns[c]).Value;
            }
        }

        return errors.Count == 0 ? values : throw new RefusedException(errors);
    }

    public RefusedException BadRow(int row, string fault) => Text.BadRow(Rows[row].Line, fault);

    public RefusedException BadRow(Interruption stray) =>
        Text.BadRow(stray.Text.Line, "This line is in the midst of the data, but is no row of numbers");

    private Cell At(DataRow row, Column column) =>
        column.Index < row.Count ? _layout.Cells[row.Start + column.Index] : new(double.NaN);

    private string? Fault(DataRow row, Column[] columns)
    {
        foreach (var column in columns)
        {
            var cell = At(row, column);
            if (column.Index < row.Count
                && (!cell.IsNumber || cell.Unit != column.Sample.Unit || cell.EndsPair != column.Sample.EndsPair))
            {
                var cells = Splitter.Line(Text.Line(row.Line), _layout.Dialect.Delimiter);
                var written = cells.ElementAtOrDefault(CellOf(column.Index)) ?? "";
                return written.Length == 0 ? $"This row has no value for {column}"
                    : cell.IsNumber ? $"{DataDiagnostics.Quote(written)} in {column} is not in the unit or form of the other rows"
                    : $"{DataDiagnostics.Quote(written)} in {column} is not a finite number"
                        + (_layout.Dialect.DecimalMark == ',' ? " with a decimal comma" : "");
            }
        }

        // With a cell more or fewer, the others may have moved to the wrong columns.
        var named = Math.Max(Columns.Count, Header?.Names.Length ?? 0);
        return row.Count < Columns.Count || row.Width > named
            ? $"This row has {row.Count} values, but the others have {Columns.Count}"
            : null;
    }

    private int CellOf(int index) => index - Columns.Take(index + 1).Count(column => column.Sample.EndsPair);
}
