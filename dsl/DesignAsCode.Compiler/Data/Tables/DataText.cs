using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>The decoded text of a data file.</summary>
internal sealed class DataText
{
    private const int LongestShownLine = 400;
    private List<int>? _lineStarts;

    private DataText(DataFile file, string text) => (File, Text) = (file, text);

    public DataFile File { get; }

    public string Text { get; }

    public static DataText Load(DataFile file, IFileReader files, int mostMegabytes)
    {
        var bytes = ReadBytes(file, files, mostMegabytes);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw Unreadable(file, "is a workbook or an archive, not text", "Save the sheet as CSV.");
        }

        var text = TextDecoder.Decode(bytes)
            ?? throw Unreadable(file, "is not a text file", "Export the measurement as CSV or text.");
        return text.StartsWith("version https://git-lfs", StringComparison.Ordinal)
            ? throw Unreadable(file, "is a Git LFS pointer, not the data", "Run git lfs pull.")
            : new(file, text);
    }

    /// <param name="number">From 1.</param>
    public string Line(int number)
    {
        _lineStarts ??= FindLineStarts();
        var rest = Text.AsSpan(_lineStarts[Math.Min(number, _lineStarts.Count) - 1]);
        return (rest.IndexOfAny('\r', '\n') is >= 0 and var end ? rest[..end] : rest).ToString();
    }

    public Location At(int line)
    {
        var text = Line(line);
        var shown = text[..Math.Min(text.Length, LongestShownLine)];
        return new(File.Path, line, 1, line, shown.Length + 1, shown);
    }

    public DataException BadRow(int line, string fault) => new(DataDiagnostics.Row(At(line), fault));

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

    private static ReadOnlySpan<byte> ReadBytes(DataFile file, IFileReader files, int mostMegabytes)
    {
        try
        {
            using var stream = files.Open(file.Path)
                ?? throw Unreadable(file, "was not found", $"The path is relative to the design file, so it means {file.Path}.");
            var most = mostMegabytes << 20;
            using var copy = new MemoryStream(stream.CanSeek ? (int)Math.Min(stream.Length, most) : 0);
            var buffer = new byte[1 << 16];
            for (int count; (count = stream.Read(buffer)) > 0; copy.Write(buffer, 0, count))
            {
                if (copy.Length + count > most)
                {
                    throw Unreadable(file, $"is larger than the limit of {mostMegabytes} MB", "Export fewer rows or columns.");
                }
            }

            return copy.GetBuffer().AsSpan(0, (int)copy.Length);
        }
        catch (IOException failure)
        {
            throw Unreadable(file, $"cannot be read: {failure.Message.TrimEnd('.')}", "Close any program that holds it open.");
        }
    }

    private static DataException Unreadable(DataFile file, string why, string nextStep) =>
        new(DataDiagnostics.Unreadable(file, why, nextStep));
}
