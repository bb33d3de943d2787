using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>How the inner loops are compiled.</summary>
internal static class Hot
{
    /// <summary>
    /// For what runs in every step. A build's whole simulation would be over before the JIT came back to optimise it.
    /// </summary>
#if NET
    public const MethodImplOptions Path = MethodImplOptions.AggressiveOptimization;
#else
    public const MethodImplOptions Path = default;
#endif
}
