namespace DesignAsCode.Compiler.Reports;

/// <summary>Keeps a user's text inert: it cannot steer a terminal, reorder a line, or make XML invalid.</summary>
public static class Printable
{
    /// <summary>
    /// One character comes out for each that goes in, so columns still hold. Tabs and line breaks become spaces.
    /// </summary>
    public static string Line(string text)
    {
        char[]? cleaned = null;
        for (var k = 0; k < text.Length; k++)
        {
            if (char.IsSurrogatePair(text, k))
            {
                k++;
            }
            else if (IsHarmful(text[k]))
            {
                cleaned ??= text.ToCharArray();
                cleaned[k] = char.IsWhiteSpace(text[k]) ? ' ' : '\uFFFD';
            }
        }

        return cleaned is null ? text : new string(cleaned);
    }

    /// <summary>A path as seen from a folder, with forward slashes; left whole if it lies on another drive.</summary>
    public static string PathFrom(string folder, string path) =>
        path.Length == 0 ? path : Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    private static bool IsHarmful(char c) => char.IsControl(c) || char.IsSurrogate(c)
        || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\u200E' or '\u200F' or '\u061C' or >= '\uFFFE';
}
