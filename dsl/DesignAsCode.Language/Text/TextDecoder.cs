using System.Text;
using System.Text.Unicode;

namespace DesignAsCode.Language.Text;

/// <summary>Reads text as editors, instruments and spreadsheets save it.</summary>
public static class TextDecoder
{
    private const int SampleBytes = 4096;

    /// <summary>The text without its byte-order mark, or null if the bytes are not text.</summary>
    public static string? Decode(ReadOnlySpan<byte> bytes)
    {
        if (Detect(bytes, out var markLength, isWholeFile: true) is not { } encoding)
        {
            return null;
        }

        // DOS tools end a file with Ctrl+Z, and some instruments pad it with zeros.
        var text = encoding.GetString(bytes[markLength..]).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        return text.Contains('\0') ? null : text;
    }

    /// <summary>
    /// Tells UTF-8, UTF-16 (with or without a mark), UTF-32 (with one) and Windows-1252 apart, or returns null for binary data.
    /// </summary>
    /// <param name="bytes">The file, or for a large one its start.</param>
    /// <param name="markLength">How many bytes of byte-order mark to skip.</param>
    /// <param name="isWholeFile">If not, the bytes may end in the middle of a character.</param>
    public static Encoding? Detect(ReadOnlySpan<byte> bytes, out int markLength, bool isWholeFile = false)
    {
        (var encoding, markLength) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (UnmarkedUtf16(bytes) ?? SingleByteOrUtf8(bytes, isWholeFile), 0),
        };
        var sample = bytes[markLength..Math.Min(bytes.Length, SampleBytes)];
        return IsText(encoding.GetString(sample)) ? encoding : null;
    }

    /// <summary>Mostly Latin text in UTF-16 has a zero in every other byte.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        int pairs = Math.Min(bytes.Length, SampleBytes) / 2, little = 0, big = 0;
        for (var i = 0; i < pairs; i++)
        {
            little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
            big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
        }

        return 3 * Math.Max(little, big) <= pairs ? null : little > big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static Encoding SingleByteOrUtf8(ReadOnlySpan<byte> bytes, bool isWholeFile)
    {
        var complete = isWholeFile ? bytes : bytes[..(bytes.LastIndexOfAnyInRange((byte)0, (byte)0x7F) + 1)];
        return Utf8.IsValid(complete) ? Encoding.UTF8 : Windows1252();
    }

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static bool IsText(string sample)
    {
        var text = sample.TrimEnd('\u001A', '\0');
        var controls = 0;
        foreach (var character in text)
        {
            controls += character < ' ' && !char.IsWhiteSpace(character) ? 1 : 0;
        }

        return text.Length == 0 ? !sample.Contains('\0') : !text.Contains('\0') && controls <= 1 + text.Length / 50;
    }
}
