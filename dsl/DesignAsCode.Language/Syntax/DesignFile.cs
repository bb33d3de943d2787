namespace DesignAsCode.Language.Syntax;

/// <summary>One file of a design.</summary>
internal sealed class DesignFile(string path, bool isImported)
{
    public string Path => path;

    public bool IsImported => isImported;

    public IReadOnlyList<Statement> Statements { get; set; } = [];

    public bool HasSyntaxErrors { get; set; }

    /// <summary>This file and all that it imports, directly or not.</summary>
    public HashSet<DesignFile> Sees { get; } = [];

    /// <summary>Part of what it should see could not be read, so an unknown name proves nothing.</summary>
    public bool IsIncomplete { get; set; }
}
