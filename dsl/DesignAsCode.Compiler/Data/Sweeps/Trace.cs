using DesignAsCode.Compiler.Data.Tables;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Data.Sweeps;

/// <summary>The three columns of one frequency response: magnitude and phase, or real and imaginary parts.</summary>
internal sealed record Trace(string Name, Table Table, SweepColumn Frequency, SweepColumn First, SweepColumn Second)
{
    public bool IsPolar => First.Role == Role.Magnitude;

    /// <summary>The one trace of a file, or the one that <c>trace</c> chooses.</summary>
    public static Trace Choose(IReadOnlyList<Table> tables, DataArguments arguments)
    {
        var traces = tables.SelectMany(In).ToList();
        if (traces.Count == 0)
        {
            throw new RefusedException(NoTrace(tables.MaxBy(table => table.Rows.Count)!));
        }

        var names = traces.ConvertAll(trace => trace.Name);
        if (arguments["trace"] is { } choice)
        {
            return traces[arguments.Choose(choice, names, "trace")];
        }

        // An analyser repeats one measurement for each way in which it is plotted.
        return traces.TrueForAll(traces[0].HasSameValues)
            ? traces[0]
            : throw new RefusedException(DataDiagnostics.Several(arguments.File, "trace", names));
    }

    private static List<Trace> In(Table table)
    {
        var columns = SweepColumn.Of(table);
        var axes = Array.FindAll(columns, column => column.Role == Role.Frequency);
        if (Array.Exists(axes, axis => SweepColumn.IsNamedFrequency(axis.Column.Name)))
        {
            // Not, say, the receiver's bandwidth.
            axes = Array.FindAll(axes, axis => SweepColumn.IsNamedFrequency(axis.Column.Name));
        }

        List<(SweepColumn First, SweepColumn Second)> pairs = [];
        List<SweepColumn> unpaired = [];
        foreach (var group in columns.GroupBy(column => column.Label, StringComparer.OrdinalIgnoreCase))
        {
            var found = Pairs([.. group]);
            pairs.AddRange(found);
            unpaired.AddRange(found.Count == 0 ? group : []);
        }

        // "Trace 1: Magnitude" and "Trace 2: Phase" belong together, if nothing else could.
        if (Pairs(unpaired) is [_] lone)
        {
            pairs.AddRange(lone);
        }

        return axes.Length == 0 ? [] : [.. pairs.OrderBy(pair => pair.First.Column.Index).Select(pair => new Trace(
            pair.First.Label,
            table,
            axes.LastOrDefault(axis => axis.Column.Index < pair.First.Column.Index, axes[0]),
            pair.First,
            pair.Second))];
    }

    private static List<(SweepColumn, SweepColumn)> Pairs(List<SweepColumn> group)
    {
        var cartesian = Match(Best(group, Role.Real), Best(group, Role.Imaginary));
        return cartesian.Count > 0 ? cartesian : Match(Best(group, Role.Magnitude), Best(group, Role.Phase));
    }

    /// <summary>Of a magnitude in dB and the same as a ratio, or a phase wrapped and unwrapped, one is enough.</summary>
    private static SweepColumn[] Best(List<SweepColumn> group, Role role) => group
        .Where(column => column.Role == role)
        .GroupBy(column => (column.Measure.Unit, IsUnwrapped: column.Column.Name.Has("unwrapped")))
        .OrderBy(alike => alike.Key.Unit == Unit.None)
        .ThenBy(alike => alike.Key.Unit)
        .FirstOrDefault()?.ToArray() ?? [];

    private static List<(SweepColumn, SweepColumn)> Match(SweepColumn[] firsts, SweepColumn[] seconds) =>
        firsts.Length == 0 || seconds.Length == 0 ? []
            : [.. Enumerable.Range(0, Math.Max(firsts.Length, seconds.Length))
                .Select(k => (firsts[Math.Min(k, firsts.Length - 1)], seconds[Math.Min(k, seconds.Length - 1)]))];

    private bool HasSameValues(Trace other) =>
        Table.Peek(Frequency.Column).SequenceEqual(other.Table.Peek(other.Frequency.Column))
        && Table.Peek(First.Column).SequenceEqual(other.Table.Peek(other.First.Column))
        && Table.Peek(Second.Column).SequenceEqual(other.Table.Peek(other.Second.Column));

    private static Diagnostic NoTrace(Table table)
    {
        var count = table.Columns.Count;
        if (count < 3)
        {
            return DataDiagnostics.Columns(
                table.Text.File, $"has only {count} columns of numbers", "Export frequency, magnitude and phase to one file.");
        }

        var roles = Array.ConvertAll(SweepColumn.Of(table), column => column.Role);
        var missing = !roles.Contains(Role.Frequency)
            ? "the frequency"
            : roles.Contains(Role.Magnitude) ? "the phase" : "the magnitude";
        string[] names = [.. table.Columns.Select(column => column.Name.Text)];
        var why = Array.TrueForAll(names, name => name.Length == 0)
            ? $"has no header that names its {count} columns"
            : $"has the columns {DataDiagnostics.Choices(names)}, of which none is known as {missing}";

        var repeatsAxis = BareColumns.RepeatsAxis(table);
        var rest = string.Concat(Enumerable.Repeat(", -", Math.Min(count - (repeatsAxis ? 4 : 3), 20)));
        var examples = repeatsAxis
            ? $"columns = \"Hz, dB, -, rad{rest}\" or \"Hz, dB, -, deg{rest}\""
            : $"columns = \"Hz, dB, deg{rest}\", \"rad/s, linear, rad{rest}\" or \"Hz, real, imaginary{rest}\"";
        return DataDiagnostics.Columns(table.Text.File, why, $"Name them in order, with - for one to leave out: {examples}.");
    }
}
