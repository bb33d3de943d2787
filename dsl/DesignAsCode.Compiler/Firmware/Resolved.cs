using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>A value, unless one of the diagnostics is an error.</summary>
internal sealed record Resolved<T>(T? Value, IReadOnlyList<Diagnostic> Diagnostics)
    where T : class;
