using System.Globalization;
using System.Text;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Tables;

namespace DesignAsCode.Cli.Display;

/// <summary>One output stream. All text passes through <see cref="Printable"/>, so the only escape codes are our own.</summary>
/// <param name="isLive">A terminal, on which a line can be rewritten.</param>
internal sealed class Screen(TextWriter writer, int width, bool hasColour = false, bool isLive = false)
{
    private const int PipedWidth = 120;
    private const int LeastWidth = 40;

    private Colours? _colours;
    private int _owedSpaces;

    public int Width { get; } = Math.Max(width, LeastWidth);

    public bool IsLive => isLive;

    /// <summary>For text that is already in its final form: JSON, Markdown, help.</summary>
    public TextWriter Raw => writer;

    public static Screen OfConsole(bool isError)
    {
        var isRedirected = isError ? Console.IsErrorRedirected : Console.IsOutputRedirected;
        var isLive = !isRedirected && Variable("TERM") != "dumb";
        var isForced = Variable("FORCE_COLOR") is not ("" or "0");
        var hasColour = Variable("NO_COLOR") == ""
            && (isForced || (isLive && (!OperatingSystem.IsWindows() || Colours.EnableOnWindows())));
        var width = int.TryParse(Variable("COLUMNS"), CultureInfo.InvariantCulture, out var columns) && columns > 0 ? columns
            : !isRedirected && Console.WindowWidth is > 0 and var window ? window
            : PipedWidth;

        // A Windows console has its own code page, which only Console's writers know.
        var writer = !isRedirected && OperatingSystem.IsWindows()
            ? isError ? Console.Error : Console.Out
            : new StreamWriter(
                isError ? Console.OpenStandardError() : Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 14);
        return new Screen(writer, width, hasColour, isLive);

        static string Variable(string name) => Environment.GetEnvironmentVariable(name) ?? "";
    }

    public Screen Write(string text, Tone tone = Tone.Plain)
    {
        if (text.Length > 0)
        {
            writer.Write(new string(' ', _owedSpaces));
            _owedSpaces = 0;
            if (hasColour && tone != Tone.Plain)
            {
                (_colours ??= new Colours(writer)).Write(Printable.Line(text), tone);
            }
            else
            {
                writer.Write(Printable.Line(text));
            }
        }

        return this;
    }

    /// <summary>Spaces that are written only if something follows them, so that no line ends in any.</summary>
    public Screen Pad(int spaces)
    {
        _owedSpaces += Math.Max(spaces, 0);
        return this;
    }

    public void Line(string text = "", Tone tone = Tone.Plain)
    {
        Write(text, tone);
        _owedSpaces = 0;
        writer.WriteLine();
    }

    public void Paragraph(string text, int indent = 0, Tone tone = Tone.Plain)
    {
        foreach (var line in TextLayout.Wrap(text, Width - indent))
        {
            Pad(indent).Line(line, tone);
        }
    }

    public void Flush() => writer.Flush();
}
