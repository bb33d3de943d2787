using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli;

/// <summary>The compiler as a host wants it: whatever goes wrong, short of a cancellation, comes back as a diagnostic.</summary>
internal static class Compilation
{
    public static DesignResult Run(string path, IFileReader files, CompileOptions options, bool warningsAsErrors = false)
    {
        try
        {
            var result = DesignCompiler.Compile(path, files, options);
            result = options.Lock == LockMode.Locked ? result with { LockText = null } : result;
            return warningsAsErrors ? result with { Diagnostics = [.. result.Diagnostics.Select(Promote)] } : result;
        }
        catch (Exception fault)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            return new DesignResult(path, [CliDiagnostics.Fault(Location.StartOf(path), fault)]);
        }
    }

    private static Diagnostic Promote(Diagnostic diagnostic) => diagnostic.Severity == Severity.Warning
        ? diagnostic with { Kind = diagnostic.Kind with { Severity = Severity.Error } }
        : diagnostic;
}
