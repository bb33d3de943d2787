using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Syntax;

/// <summary>A file's text, and the way from offsets to lines and columns. A tab is one column.</summary>
internal sealed class SourceText
{
    private readonly List<int> _lineStarts = [0];
    private readonly string?[] _lines;

    public SourceText(string path, string text)
    {
        Path = path;
        Text = text;
        for (var i = 0; i < text.Length; i++)
        {
            if (Characters.IsLineBreak(text[i]) && !(text[i] == '\r' && i + 1 < text.Length && text[i + 1] == '\n'))
            {
                _lineStarts.Add(i + 1);
            }
        }

        _lines = new string?[_lineStarts.Count];
    }

    public string Path { get; }

    public string Text { get; }

    /// <summary>Counted from 0.</summary>
    public int LineOf(int offset)
    {
        var index = _lineStarts.BinarySearch(offset);
        return index >= 0 ? index : ~index - 1;
    }

    public int EndOfLine(int offset)
    {
        while (offset < Text.Length && !Characters.IsLineBreak(Text[offset]))
        {
            offset++;
        }

        return offset;
    }

    public Location Locate(int start, int end)
    {
        int line = LineOf(start), endLine = LineOf(end);
        var text = _lines[line] ??= Text[_lineStarts[line]..EndOfLine(start)];
        return new Location(Path, line + 1, start - _lineStarts[line] + 1, endLine + 1, end - _lineStarts[endLine] + 1, text);
    }
}
