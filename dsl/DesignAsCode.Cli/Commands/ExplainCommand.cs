using System.CommandLine;
using DesignAsCode.Cli.Display;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Cli.Commands;

/// <summary><c>ctl explain</c>: the cause and the cure of one diagnostic, or the list of them all.</summary>
internal static class ExplainCommand
{
    public static Command Create(Host host)
    {
        var id = new Argument<string>("id")
        {
            Description = "Such as CTL3001. Without it, every id is listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("explain", "Say what a diagnostic means and what to do about it.") { id };
        command.SetAction(
            parsed => Run(host.Output, parsed.GetValue(id), [.. DiagnosticCatalogue.All(typeof(CliDiagnostics).Assembly)]));
        return command;
    }

    private static void Run(Screen screen, string? asked, List<DiagnosticKind> kinds)
    {
        if (asked is null)
        {
            Column[] columns = [new("id", ColumnKind.Key), new("severity", ColumnKind.Word), new("title", ColumnKind.Prose)];
            var rows = kinds.ConvertAll(k => new Cell[] { k.Id, new(k.Severity.Word(), k.Severity.Tone()), k.Title });
            TableView.Write(screen, new Table(columns, rows));
            return;
        }

        // Copied from a message, an id often brings its colon along.
        var id = asked.TrimEnd(':').ToUpperInvariant();
        var kind = kinds.Find(k => k.Id == id || k.Id == $"CTL{id}")
            ?? throw new RefusalException(
                CliDiagnostics.Usage($"There is no diagnostic '{asked}'.", "'ctl explain' lists them all."));
        screen.Write($"{kind.Severity.Word()} {kind.Id}:", kind.Severity.Tone()).Pad(1).Line(kind.Title, Tone.Strong);
        foreach (var paragraph in kind.Explanation.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            screen.Line();
            screen.Paragraph(paragraph, 2);
        }
    }
}
