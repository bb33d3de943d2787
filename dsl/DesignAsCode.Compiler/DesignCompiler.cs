using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler;

/// <summary>Runs a design through the stages.</summary>
public static class DesignCompiler
{
    /// <param name="path">The full path of the design. Its lock file is that path plus ".lock".</param>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public static DesignResult Compile(string path, IFileReader files, CompileOptions options) =>
        new Pipeline(files, options).Run(path);

    /// <summary>The C sources of a design. One that did not pass has none.</summary>
    public static IReadOnlyList<GeneratedFile> EmitC(DesignResult result) => result.Outcome != Outcome.Passed
        ? []
        : [.. result.Controllers
            .Where(c => c.Digital is not null)
            .SelectMany(c => FirmwareFiles.For(c, c.Digital!, c.Board, result.Path))];
}
