using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language;

/// <param name="Design">Null if any diagnostic is an error.</param>
/// <param name="Files">The full path of every design file that was asked for, found or not, the root first.</param>
public sealed record ReadResult(Design? Design, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<string> Files);

/// <summary>Turns a <c>.ctl</c> file and its imports into a checked design.</summary>
public static class DesignReader
{
    public static ReadResult Read(string path, IFileReader files) => throw new NotImplementedException();
}
