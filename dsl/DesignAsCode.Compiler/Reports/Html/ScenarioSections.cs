using DesignAsCode.Compiler.Reports.Plots;
using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Reports.Html;

/// <summary>The parts of the report that are about scenarios.</summary>
/// <param name="traceBudget">How many characters the CSV of one run may take.</param>
internal sealed class ScenarioSections(Page page, int traceBudget)
{
    public void One(ScenarioRuns scenario)
    {
        var plots = new WaveformPlots(scenario);
        page.Element("p", scenario.Setting, "muted").Pictures(() => [plots.Whole()]);
        page.Table(Numbered(scenario.EventTable()));
        if (scenario.Runs.Count > 1)
        {
            page.Table(Numbered(scenario.SideBySide(EventFigure.SteadyError, EventFigure.Ripple, EventFigure.PeakCurrent)));
        }

        page.Pictures(plots.CloseUps);
        foreach (var run in scenario.Runs.Where(run => run.Waveforms is not null))
        {
            Download(run, run.Waveforms!);
        }

        static Table Numbered(Table events) =>
            new(
                [new("", ColumnKind.Key), .. events.Columns],
                [.. events.Rows.Select((row, k) => (Cell[])[new(Format.Whole(k + 1), Tone.Muted), .. row])]);
    }

    private void Download(ScenarioResult run, Waveforms waves)
    {
        const int CellLength = 11;
        var share = Math.Min(traceBudget, page.Room);
        var rows = share / (CellLength * (4 + waves.Currents.Count));
        var name = $"{Traces.Stem(run)}.csv";
        page.Markup("<p class=\"download\">");
        if (rows >= Math.Min(100, waves.Time.Length))
        {
            // Besides the newline, the file holds only characters that a URL and an attribute take as they are.
            var data = Traces.Csv(waves, rows).Replace("\n", "%0A", StringComparison.Ordinal);
            page.Markup("<a download=\"").Text(name).Markup($"\" href=\"data:text/csv,{data}\">").Text($"Download {name}")
                .Markup("</a> ");
        }

        if (rows < waves.Time.Length)
        {
            page.Element("span", $"ctl build --traces writes all {Format.Count(waves.Time.Length, "row")}.", "muted");
        }

        page.Markup("</p>\n");
    }
}
