using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Models;

/// <summary>Abandons one formula or declaration. It is caught at that declaration, so the others are still checked.</summary>
/// <param name="reason">Null where the cause has been reported already.</param>
internal sealed class RefusedException(Diagnostic? reason = null) : Exception(reason?.Message)
{
    /// <summary>The result of some work, or null with the reason added to the diagnostics.</summary>
    public static T? Catch<T>(List<Diagnostic> diagnostics, Func<T> work)
        where T : class?
    {
        try
        {
            return work();
        }
        catch (RefusedException refusal)
        {
            if (refusal.Reason is { } diagnostic)
            {
                diagnostics.Add(diagnostic);
            }

            return null;
        }
    }

    private Diagnostic? Reason => reason;
}
