using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Cli.Display;

/// <summary>
/// A result on the terminal. What matters most comes last, where the eye rests: requirements, diagnostics, verdict.
/// </summary>
internal static class ResultView
{
    public static void WriteTables(Screen screen, DesignResult result)
    {
        foreach (var plant in result.Plants)
        {
            Section($"Plant {plant.Name}", "", PlantTables.Facts(plant));
        }

        foreach (var controller in result.Controllers)
        {
            Section($"Controller {controller.Name}", "", ControllerTables.Facts(controller), ControllerTables.Bounds(controller));
        }

        if (result.Controllers.Count > 0)
        {
            Section("Figures", "", ControllerTables.Comparison(result.Controllers));
        }

        foreach (var scenario in ScenarioRuns.Of(result))
        {
            Section($"Scenario {scenario.Name}", scenario.Setting, scenario.EventTable());
        }

        if (result.Checks.Any())
        {
            Section("Requirements", "", RequirementTable.Of(result));
        }

        void Section(string title, string detail, params Table[] tables)
        {
            if (Array.FindAll(tables, table => table.Rows.Count + table.Notes.Count > 0) is not { Length: > 0 } shown)
            {
                return;
            }

            screen.Line(title, Tone.Strong);
            if (detail.Length > 0)
            {
                screen.Paragraph(detail, 2, Tone.Muted);
            }

            foreach (var table in shown)
            {
                TableView.Write(screen, table);
                screen.Line();
            }
        }
    }

    /// <param name="outputs">The files that were written.</param>
    public static void WriteVerdict(Host host, DesignResult result, IReadOnlyList<string> outputs)
    {
        var screen = host.Output;
        DiagnosticView.Write(screen, result.Diagnostics, host.Show);
        foreach (var path in outputs)
        {
            screen.Write("wrote", Tone.Muted).Pad(1).Line(host.Show(path));
        }

        var verdict = Verdict.Of(result);
        screen.Write(verdict.Word, verdict.Tone).Pad(1).Line($"{host.Show(result.Path)}: {verdict.Reason}");
    }
}
