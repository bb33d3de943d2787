using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Cli.Display;

/// <summary>
/// Diagnostics as compilers print them. The first line is never wrapped, so that editors and grep can follow it.
/// </summary>
internal static class DiagnosticView
{
    /// <param name="show">How to name a file.</param>
    public static void Write(Screen screen, IEnumerable<Diagnostic> diagnostics, Func<string, string> show)
    {
        foreach (var diagnostic in diagnostics)
        {
            Write(screen, diagnostic, show(diagnostic.Location.File));
            screen.Line();
        }
    }

    public static void Write(Screen screen, Diagnostic diagnostic, string file = "")
    {
        var tone = diagnostic.Severity.Tone();
        screen.Write($"{diagnostic.Location.Place(file)}:", Tone.Strong).Pad(1)
            .Write($"{diagnostic.Severity.Word()} {diagnostic.Id}:", tone).Pad(1).Line(diagnostic.Message);

        var number = Format.Whole(diagnostic.Location.Line);
        var gutter = Math.Max(number.Length, 3) + 2;
        if (Excerpt.Of(diagnostic.Location, screen.Width - gutter - 3) is { } excerpt)
        {
            screen.Pad(gutter - number.Length).Write($"{number} |", Tone.Muted).Pad(1)
                .Line(excerpt.Before + excerpt.Marked + excerpt.After);
            screen.Pad(gutter + 1).Write("|", Tone.Muted).Pad(1 + TextLayout.WidthOf(excerpt.Before))
                .Line("^".PadRight(TextLayout.WidthOf(excerpt.Marked), '~'), tone);
        }

        var lead = "=";
        foreach (var line in diagnostic.NextStep is { } step ? TextLayout.Wrap(step, screen.Width - gutter - 3) : [])
        {
            screen.Pad(gutter + 1).Write(lead, Tone.Muted).Pad(2 - lead.Length).Line(line);
            lead = "";
        }
    }
}
