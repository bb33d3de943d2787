using DesignAsCode.Language.Binding;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language;

/// <param name="Design">Null if any diagnostic is an error.</param>
/// <param name="Files">The full path of every design file that was asked for, found or not, the root first.</param>
public sealed record ReadResult(Design? Design, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<string> Files);

/// <summary>Turns a <c>.ctl</c> file and its imports into a checked design.</summary>
public static class DesignReader
{
    public static ReadResult Read(string path, IFileReader files)
    {
        var diagnostics = new DiagnosticBag();
        var sources = new DesignFiles(files, diagnostics);
        sources.LoadRoot(path);
        var design = sources.Files.Count == 0 ? null : new DesignBinder(diagnostics).Bind(sources.Files);
        return new ReadResult(diagnostics.Errors == 0 ? design : null, diagnostics.Sorted(sources.Paths), sources.Paths);
    }
}
