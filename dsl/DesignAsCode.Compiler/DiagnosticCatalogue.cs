using System.Reflection;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler;

/// <summary>
/// Every kind of diagnostic, for <c>ctl explain</c> and the diagnostics page. It uses reflection, so keep it off the build's
/// path.
/// </summary>
public static class DiagnosticCatalogue
{
    /// <summary>
    /// The public static fields of each <c>XxxDiagnostics</c> class of the language, the compiler and the hosts, by id.
    /// </summary>
    public static IReadOnlyList<DiagnosticKind> All(params Assembly[] hosts) =>
    [
        .. hosts.Prepend(typeof(DiagnosticCatalogue).Assembly).Prepend(typeof(DiagnosticKind).Assembly).Distinct()
            .SelectMany(assembly => assembly.GetTypes())
            .Where(type => type.Name.EndsWith("Diagnostics", StringComparison.Ordinal))
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Select(field => field.GetValue(null))
            .OfType<DiagnosticKind>()
            .OrderBy(kind => kind.Id, StringComparer.Ordinal),
    ];
}
