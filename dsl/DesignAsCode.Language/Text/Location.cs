namespace DesignAsCode.Language.Text;

/// <summary>A stretch of a user's file. Lines and columns count from 1; the end is exclusive.</summary>
/// <param name="LineText">The whole first line, so that a host can show it without reading the file again.</param>
public sealed record Location(string File, int Line, int Column, int EndLine, int EndColumn, string LineText)
{
    /// <summary>For a problem with a file as a whole.</summary>
    public static Location StartOf(string file) => new(file, 1, 1, 1, 1, "");
}
