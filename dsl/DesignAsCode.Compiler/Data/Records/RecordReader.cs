using DesignAsCode.Compiler.Data.Tables;
using DesignAsCode.Control.Identification;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data.Records;

/// <summary>A record, and how its file was read.</summary>
/// <param name="Inputs">What each of its inputs is.</param>
/// <param name="Columns">In words, for the user to check.</param>
internal sealed record ReadRecord(TimeRecord Record, IReadOnlyList<Signal> Inputs, string Columns);

/// <summary>
/// Reads the file of a <c>record(...)</c> as evenly spaced samples of duty, output and any disturbances. Of a long file only the
/// first piece is read here; the rest is read, and may throw, each time that the record's pieces are enumerated.
/// </summary>
internal static class RecordReader
{
    private static readonly TableKind Kind = new(
        MostMegabytes: 1024, MostRows: 2_000_000, name => Signal.Time.IsNamedBy(name) || Signal.Duty.IsNamedBy(name),
        IsReadInPieces: true);

    public static ReadRecord Read(ArmaxPlant plant, int fewestRows, IFileReader files, Findings findings)
    {
        var file = plant.Record!;
        var arguments = new DataArguments(
            file, "record", "time", "duty", "vout", "vin", "load_current", "columns", "time_unit", "delay", "decimal");
        var tables = TableReader.Read(arguments, files, Kind, findings).Select(OnlyTable);
        var first = tables.First();
        var columns = FindColumns(first, arguments, needsTime: plant.SampleRate is null);
        if (first.Rows.Count < fewestRows)
        {
            throw new RefusedException(DataDiagnostics.TooFew(
                file,
                $"has {first.Rows.Count} rows, and a model of this order needs at least {fewestRows}",
                "Record for longer."));
        }

        var axis = columns.TryGetValue(Signal.Time, out var time) ? new TimeAxis(first, time) : null;
        var period = axis?.Period(arguments, plant.SampleRate, findings) ?? 1 / plant.SampleRate!.Value;
        var delay = arguments.Seconds("delay") ?? 0;
        if (delay > period * first.Rows.Count / 4)
        {
            throw DataArguments.Expected(arguments["delay"]!, "under a quarter of the record's length");
        }

        Signal[] inputs = [.. columns.Keys.Except([Signal.Time, Signal.Output])];
        var pieces = Pieces(first.Text.IsLast ? [first] : tables, columns, inputs, axis);
        return new(
            new(period, axis is { IsNewestFirst: true } ? pieces.Reverse() : pieces, delay),
            inputs,
            string.Join(", ", columns.Select(pair => $"{pair.Key.Meaning} is {pair.Value}")));
    }

    private static IEnumerable<RecordPiece> Pieces(
        IEnumerable<Table> tables, OrderedDictionary<Signal, Column> columns, Signal[] inputs, TimeAxis? axis)
    {
        double? lastTime = null;
        foreach (var table in tables.Where(table => table.Rows.Count > 0))
        {
            var values = columns.Keys.Zip(table.Read([.. columns.Values])).ToDictionary();
            if (axis is not null)
            {
                axis.Check(table, values[Signal.Time], lastTime);
                lastTime = values[Signal.Time][^1];
            }

            foreach (var (signal, column) in columns.Where(pair => pair.Key != Signal.Time))
            {
                Scale(table, signal, column, values[signal]);
                if (axis is { IsNewestFirst: true })
                {
                    Array.Reverse(values[signal]);
                }
            }

            yield return new(values[Signal.Output], Array.ConvertAll(inputs, input => values[input]));
        }
    }

    private static Table OnlyTable(IReadOnlyList<Table> tables) => tables switch
    {
        [_, var second, ..] => throw second.BadRow(0, "A second table begins here, and a record must be one"),
        [{ Interruptions: [.., var stray] } table] when stray.Row > 0 || table.IsContinued => throw table.BadRow(stray),
        _ => tables[0],
    };

    private static OrderedDictionary<Signal, Column> FindColumns(Table table, DataArguments arguments, bool needsTime)
    {
        string[] names = [.. table.Columns.Select(column => column.Name.Text)];
        Signal[] signals = [Signal.Time, Signal.Duty, Signal.InputVoltage, Signal.LoadCurrent, Signal.Output];
        var chosen = signals.Where(signal => arguments[signal.Argument] is not null)
            .ToDictionary(
                signal => signal, signal => table.Columns[arguments.Choose(arguments[signal.Argument]!, names, "column")]);
        OrderedDictionary<Signal, Column> columns = [];
        foreach (var signal in signals)
        {
            Column[] found = chosen.TryGetValue(signal, out var given)
                ? [given]
                : [.. table.Columns.Except(chosen.Values).Where(c => signal.IsNamedBy(c.Name))];
            if (found is [var column])
            {
                columns[signal] = columns.ContainsValue(column)
                    ? throw DataArguments.Expected(arguments[signal.Argument]!, "a column of its own")
                    : column;
            }
            else if (found.Length > 1 || signal == Signal.Duty || signal == Signal.Output || (signal == Signal.Time && needsTime))
            {
                var doubt = found.Length > 1 ? "several could be" : "none is known as";
                throw new RefusedException(DataDiagnostics.Columns(
                    arguments.File,
                    $"has the columns {DataDiagnostics.Choices(names)}, of which {doubt} the {signal.Meaning}",
                    $"Add {signal.Argument} = the name or number of its column to record(...)"
                    + (signal == Signal.Time && found.Length == 0 ? ", or give the plant a sample_rate." : ".")));
            }
        }

        return columns;
    }

    /// <summary>To volts, amperes and a fraction. Counts of an ADC or a timer must not pass for them.</summary>
    private static void Scale(Table table, Signal signal, Column column, double[] values)
    {
        // A simulator gives the duty as the voltage of a node.
        var unit = column.Unit.Unit;
        var isRightUnit = unit == Unit.None || unit == signal.Unit || (signal == Signal.Duty && unit == Unit.Volt);
        if (!isRightUnit || column.Name.Has("counts", "lsb", "raw", "adc", "ticks"))
        {
            throw new RefusedException(DataDiagnostics.Columns(
                table.Text.File,
                $"has {column} as the {signal.Meaning}, which is not in a unit for that",
                "Convert the column, or choose another."));
        }

        var scale = unit == Unit.Percent ? 0.01 : column.Unit.Scale;
        for (var row = 0; row < values.Length; row++)
        {
            values[row] *= scale;
            if (signal == Signal.Duty && Math.Abs(values[row]) > 1)
            {
                throw new RefusedException(DataDiagnostics.BadRow.At(
                    table.Text.At(table.Rows[row].Line),
                    $"{Engineering.Number(values[row] / scale)} in {column} is more than a whole period, so it is no duty.",
                    "Give the duty as a fraction, or in per cent with % in its heading."));
            }

            if (Math.Abs(values[row]) > 1e9)
            {
                throw table.BadRow(row, $"{Engineering.Number(values[row] / scale)} in {column} is out of range");
            }
        }
    }
}
