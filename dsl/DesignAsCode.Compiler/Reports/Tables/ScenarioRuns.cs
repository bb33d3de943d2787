using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Reports.Tables;

/// <summary>One scenario with every controller that ran it.</summary>
public sealed record ScenarioRuns(IReadOnlyList<ScenarioResult> Runs)
{
    public string Name => Runs[0].Name;

    /// <summary>"Voltage on Stage, switching model, worst of 7 corners".</summary>
    public string Setting
    {
        get
        {
            var controllers = Runs[0].Controller is null ? "open loop" : string.Join(", ", Runs.Select(r => r.Controller));
            var converters = string.Join(", ", Runs.Select(r => r.Converter).Distinct());
            var corners = Runs.Max(r => r.Corners);
            return $"{controllers} on {converters}, {(Runs[0].IsSwitching ? "switching" : "averaged")} model"
                + (corners > 1 ? $", worst of {Format.Count(corners, "corner")}" : "");
        }
    }

    /// <summary>A run that was cut short has fewer events than the others.</summary>
    internal IReadOnlyList<EventResult> Events => Runs.OrderByDescending(r => r.Events.Count).First().Events;

    public static IEnumerable<ScenarioRuns> Of(DesignResult result) =>
        result.Scenarios.GroupBy(s => s.Name).Select(runs => new ScenarioRuns([.. runs]));

    /// <summary>Every figure of a lone run; or the controllers side by side under the figures that tell them apart.</summary>
    public Table EventTable() => Runs.Count > 1
        ? SideBySide(EventFigure.PeakError, EventFigure.Settling)
        : Tabulate(
            EventFigure.All.Select(figure => new Column(figure.Name, ColumnKind.Figure)),
            k => EventFigure.All.Select(figure => figure.CellOf(Events[k])));

    /// <summary>The best of each group stands out, unless all are level.</summary>
    internal Table SideBySide(params EventFigure[] figures) => Tabulate(
        figures.SelectMany(figure => Runs.Select(run => new Column(run.Controller ?? "", ColumnKind.Figure, figure.Name))),
        k => figures.SelectMany(figure => Compared(figure, k)));

    private IEnumerable<Cell> Compared(EventFigure figure, int k)
    {
        var cells = Runs.Select(run => k < run.Events.Count ? figure.CellOf(run.Events[k]) : Cell.None).ToList();
        var best = Runs.Where(run => k < run.Events.Count).Select(run => run.Events[k])
            .MinBy(e => Math.Abs(figure.Of(e) ?? double.MaxValue))!;
        var winner = figure.CellOf(best);
        var stands = figure.Better != 0 && winner.Tone == Tone.Plain && cells.Exists(cell => cell != winner);
        return cells.Select(cell => stands && cell == winner ? cell with { Tone = Tone.Strong } : cell);
    }

    private Table Tabulate(IEnumerable<Column> columns, Func<int, IEnumerable<Cell>> cells) => new Table(
        [new("at", ColumnKind.Key), new("event", ColumnKind.Key), .. columns],
        [.. Events.Select((e, k) => (Cell[])[Format.Setting(e.Time, "s"), e.Label, .. cells(k)])]).WithoutEmptyColumns();
}
