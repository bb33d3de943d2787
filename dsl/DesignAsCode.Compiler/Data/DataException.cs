using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Data;

/// <summary>
/// Ends the reading of a data file. It never leaves this namespace: <see cref="Findings.Collect"/> turns it into a result.
/// </summary>
internal sealed class DataException(params IReadOnlyList<Diagnostic> errors) : Exception(errors[0].Message)
{
    public IReadOnlyList<Diagnostic> Errors { get; } = errors;
}
