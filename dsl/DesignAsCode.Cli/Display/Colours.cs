using DesignAsCode.Compiler.Reports.Tables;
using Spectre.Console;

namespace DesignAsCode.Cli.Display;

/// <summary>
/// Styled text through Spectre.Console, never as markup. It is a class of its own so that piped output does not load it.
/// </summary>
internal sealed class Colours(TextWriter writer)
{
    // The first eight colours follow the user's theme, so they read on dark and light backgrounds.
    private readonly AnsiWriter _ansi = new(writer, new AnsiCapabilities { Ansi = true, ColorSystem = ColorSystem.Standard });

    /// <summary>Asks the console to honour escape codes, and says whether it does.</summary>
    public static bool EnableOnWindows() => AnsiCapabilities.Create(Console.Out).Ansi;

    public void Write(string text, Tone tone) => _ansi.Write(text, tone switch
    {
        Tone.Good => new Style(Color.Green),
        Tone.Warning => new Style(Color.Olive, decoration: Decoration.Bold),
        Tone.Bad => new Style(Color.Maroon, decoration: Decoration.Bold),
        Tone.Muted => new Style(decoration: Decoration.Dim),
        _ => new Style(decoration: Decoration.Bold),
    });
}
