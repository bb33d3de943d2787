using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>The decoded text of a data file, or of a piece of one. Lines are numbered as in the file, from 1.</summary>
internal sealed class DataText(DataFile file, string text, int firstLine, bool isLast)
{
    private const int LongestShownLine = 400;

    public DataFile File => file;

    public string Text => text;

    public int FirstLine => firstLine;

    /// <summary>The line after the last line break, where the next piece begins.</summary>
    public int LastLine => firstLine + LineStarts.Count - 1;

    /// <summary>Whether the file ends here.</summary>
    public bool IsLast => isLast;

    private List<int> LineStarts => field ??= FindLineStarts();

    public string Line(int number)
    {
        var rest = Text.AsSpan(LineStarts[Math.Min(number, LastLine) - firstLine]);
        return (rest.IndexOfAny('\r', '\n') is >= 0 and var end ? rest[..end] : rest).ToString();
    }

    public Location At(int line)
    {
        var whole = Line(line);
        var shown = whole[..Math.Min(whole.Length, LongestShownLine)];
        return new(File.Path, line, 1, line, shown.Length + 1, shown);
    }

    public RefusedException BadRow(int line, string fault) => new(DataDiagnostics.Row(At(line), fault));

    private List<int> FindLineStarts()
    {
        List<int> starts = [0];
        for (var i = 0; i < Text.Length; i++)
        {
            if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
            {
                starts.Add(i + 1);
            }
        }

        return starts;
    }
}
