using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler;

/// <summary>
/// Abandons one formula, data file or declaration. It is caught where that work began, so the others are still checked.
/// </summary>
/// <param name="errors">None where the cause has been reported already.</param>
internal sealed class RefusedException(params IReadOnlyList<Diagnostic> errors)
    : Exception(errors.Count > 0 ? errors[0].Message : null)
{
    public IReadOnlyList<Diagnostic> Errors { get; } = errors;

    /// <summary>The result of some work, or null with its errors added to the diagnostics.</summary>
    public static T? Catch<T>(List<Diagnostic> diagnostics, Func<T> work)
        where T : class?
    {
        try
        {
            return work();
        }
        catch (RefusedException refusal)
        {
            diagnostics.AddRange(refusal.Errors);
            return null;
        }
    }
}
