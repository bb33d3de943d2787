using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler;

/// <summary>Runs a design through the stages.</summary>
public static class DesignCompiler
{
    /// <param name="path">The full path of the design. Its lock file is that path plus ".lock".</param>
    public static DesignResult Compile(string path, IFileReader files, CompileOptions options) => throw new NotImplementedException();

    /// <summary>The C sources of a design that passed.</summary>
    public static IReadOnlyList<GeneratedFile> EmitC(DesignResult result) => throw new NotImplementedException();
}
