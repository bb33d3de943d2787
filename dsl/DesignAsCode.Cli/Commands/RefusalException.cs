using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Cli.Commands;

/// <summary>
/// A command cannot go on. It is reported like any diagnostic, as JSON if that was asked for, with exit code 2.
/// </summary>
internal sealed class RefusalException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic => diagnostic;
}
