using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>Decodes a data file, whole or in pieces of whole lines.</summary>
internal sealed class DataSource(DataFile file, IFileReader files, TableKind kind)
{
    /// <summary>In characters: some 80,000 rows of three columns.</summary>
    private const int PieceLength = 1 << 21;

    private int MostBytes => kind.MostMegabytes << 20;

    /// <summary>At least one. Each enumeration reads the file anew.</summary>
    public IEnumerable<DataText> Pieces()
    {
        using var stream = Guarded(() => files.Open(file.Path))
            ?? throw Unreadable("was not found", $"The path is relative to the design file, so it means {file.Path}.");
        if (stream.CanSeek && stream.Length > MostBytes)
        {
            throw TooLarge();
        }

        if (!kind.IsReadInPieces || !stream.CanSeek || stream.Length <= PieceLength)
        {
            yield return new(file, Guarded(() => ReadWhole(stream)), firstLine: 1, isLast: true);
            yield break;
        }

        using var reader = Guarded(() => OpenText(stream));
        var buffer = new char[PieceLength];
        for (int held = 0, line = 1; ;)
        {
            var length = held + Guarded(() => reader.ReadBlock(buffer, held, buffer.Length - held));
            var isLast = length < buffer.Length;
            var end = isLast ? buffer.AsSpan(0, length).TrimEnd("\0\u001A").Length : EndOfPiece(buffer);
            var piece = new DataText(file, new string(buffer, 0, end), line, isLast);
            yield return piece;
            if (isLast)
            {
                yield break;
            }

            (held, line) = (length - end, piece.LastLine);
            Array.Copy(buffer, end, buffer, 0, held);
        }
    }

    /// <summary>By preference after a row of numbers, so that a page's title and header stay with the rows below them.</summary>
    private int EndOfPiece(ReadOnlySpan<char> text)
    {
        var lineEnd = text.Contains('\n') ? '\n' : '\r';
        var last = text.LastIndexOf(lineEnd) + 1;
        for (int end = last, start; end > text.Length / 2; end = start)
        {
            start = text[..(end - 1)].LastIndexOf(lineEnd) + 1;
            if (text[start..end].TrimStart(" \t\"+-.") is [>= '0' and <= '9', ..])
            {
                return end;
            }
        }

        return last > 0 ? last : throw Unreadable("has a line of millions of characters", "Export one row for each sample.");
    }

    private string ReadWhole(Stream stream)
    {
        using var copy = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0; copy.Write(buffer, 0, count))
        {
            if (copy.Length + count > MostBytes)
            {
                throw TooLarge();
            }
        }

        var bytes = copy.GetBuffer().AsSpan(0, (int)copy.Length);
        var text = (IsArchive(bytes) ? null : TextDecoder.Decode(bytes)) ?? throw NotText(bytes);
        return text.StartsWith("version https://git-lfs", StringComparison.Ordinal)
            ? throw Unreadable("is a Git LFS pointer, not the data", "Run git lfs pull.")
            : text;
    }

    private StreamReader OpenText(Stream stream)
    {
        var start = new byte[1 << 16];
        stream.ReadExactly(start);
        var encoding = TextDecoder.Detect(start, out var markLength);
        stream.Position = markLength;
        return encoding is null || IsArchive(start)
            ? throw NotText(start)
            : new(stream, encoding, detectEncodingFromByteOrderMarks: false, start.Length);
    }

    private static bool IsArchive(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (IOException failure)
        {
            throw Unreadable($"cannot be read: {failure.Message.TrimEnd('.')}", "Close any program that holds it open.");
        }
    }

    private RefusedException NotText(ReadOnlySpan<byte> bytes) => IsArchive(bytes)
        ? Unreadable("is a workbook or an archive, not text", "Save the sheet as CSV.")
        : Unreadable("is not a text file", "Export the measurement as CSV or text.");

    private RefusedException TooLarge() =>
        Unreadable($"is larger than the limit of {kind.MostMegabytes} MB", "Export fewer rows or columns.");

    private RefusedException Unreadable(string why, string nextStep) => new(DataDiagnostics.Unreadable(file, why, nextStep));
}
