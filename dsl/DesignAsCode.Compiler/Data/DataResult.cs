using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Data;

/// <summary>What was made of some data.</summary>
/// <param name="Value">Null exactly when there is an error among the diagnostics.</param>
/// <param name="Notes">What was understood, for the user to check.</param>
internal sealed record DataResult<T>(T? Value, IReadOnlyList<string> Notes, IReadOnlyList<Diagnostic> Diagnostics)
    where T : class;
