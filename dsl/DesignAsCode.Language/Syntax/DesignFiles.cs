using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Syntax;

/// <summary>Reads and parses a design's root file and its imports, each once.</summary>
internal sealed class DesignFiles(IFileReader reader, DiagnosticBag diagnostics)
{
    private readonly List<string> _importing = [];

    /// <summary>Each after those that it imports.</summary>
    public List<DesignFile> Files { get; } = [];

    /// <summary>Every path that was asked for, found or not.</summary>
    public List<string> Paths { get; } = [];

    /// <summary>Resolves a path that a file names. Either slash will do on any system, since designs travel.</summary>
    public static string? Resolve(Token path, DiagnosticBag diagnostics)
    {
        if (!IsPath(path.Contents))
        {
            diagnostics.Add(FileDiagnostics.InvalidPath(path.Location, path.Contents));
            return null;
        }

        return Path.GetFullPath(path.Contents.Replace('\\', '/'), Path.GetDirectoryName(path.Source.Path)!);
    }

    public void LoadRoot(string path)
    {
        if (!IsPath(path))
        {
            diagnostics.Add(FileDiagnostics.InvalidPath(Location.StartOf(path), path));
            return;
        }

        var fullPath = Path.GetFullPath(path);
        var root = Load(fullPath, Path.GetFileName(fullPath), Location.StartOf(fullPath));
        if (root.Statements.Count > 0 && root.Statements.All(statement => statement is ImportSyntax) && diagnostics.Errors == 0)
        {
            diagnostics.Add(FileDiagnostics.NothingToVerify(root.Statements[0].Location));
        }
    }

    private static bool IsPath(string path) => !string.IsNullOrWhiteSpace(path) && path.Length < 4096 && !path.Contains('\0');

    private DesignFile Load(string path, string written, Location mention)
    {
        var file = new DesignFile(path, isImported: _importing.Count > 0);
        file.Sees.Add(file);
        Paths.Add(path);
        if (ReadText(file, written, mention) is { } text)
        {
            var errors = diagnostics.Errors;
            file.Statements = SyntaxTree.Parse(new SourceText(path, text), diagnostics).Statements;
            file.HasSyntaxErrors = diagnostics.Errors > errors;
            if (file.Statements.Count == 0 && !file.HasSyntaxErrors)
            {
                diagnostics.Add(FileDiagnostics.Empty(mention, written));
            }
        }

        file.IsIncomplete = file.Statements.Count == 0;
        _importing.Add(path);
        foreach (var statement in file.Statements)
        {
            if (statement is ImportSyntax import && Import(import.Path) is { } imported)
            {
                file.Sees.UnionWith(imported.Sees);
                file.IsIncomplete |= imported.IsIncomplete;
            }
            else
            {
                // An import that failed, or a statement that looks like one gone wrong.
                var first = statement.First;
                file.IsIncomplete |= first is { Text: "import" } or { Kind: TokenKind.String } or { Next.Kind: TokenKind.String };
            }
        }

        _importing.RemoveAt(_importing.Count - 1);
        Files.Add(file);
        return file;
    }

    private DesignFile? Import(Token written)
    {
        if (Resolve(written, diagnostics) is not { } path)
        {
            return null;
        }

        var comparison = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        if (_importing.FindIndex(other => other.Equals(path, comparison)) is >= 0 and var start)
        {
            diagnostics.Add(FileDiagnostics.Cycle(written.Location, [.. _importing[start..], path]));
            return null;
        }

        var known = Files.Find(file => file.Path.Equals(path, comparison));
        if (known is null && Paths.Count >= Limits.Files)
        {
            diagnostics.Add(FileDiagnostics.TooManyFiles(written.Location, written.Contents));
            return null;
        }

        return known ?? Load(path, written.Contents, written.Location);
    }

    private string? ReadText(DesignFile file, string written, Location mention)
    {
        Diagnostic problem;
        try
        {
            using var stream = reader.Open(file.Path);
            if (stream is null)
            {
                problem = FileDiagnostics.NotFound(mention, written, file.Path, file.IsImported);
            }
            else if (ReadWithinLimit(stream) is not { } bytes)
            {
                problem = FileDiagnostics.TooLarge(mention, written);
            }
            else if (TextDecoder.Decode(bytes) is { } text)
            {
                return text;
            }
            else
            {
                problem = FileDiagnostics.NotText(mention, written);
            }
        }
        catch (IOException exception)
        {
            problem = FileDiagnostics.Unreadable(mention, written, exception.Message);
        }

        diagnostics.Add(problem);
        return null;
    }

    private static byte[]? ReadWithinLimit(Stream stream)
    {
        using var bytes = new MemoryStream();
        var buffer = new byte[8192];
        while (bytes.Length <= Limits.FileBytes && stream.Read(buffer) is > 0 and var count)
        {
            bytes.Write(buffer, 0, count);
        }

        return bytes.Length > Limits.FileBytes ? null : bytes.ToArray();
    }
}
