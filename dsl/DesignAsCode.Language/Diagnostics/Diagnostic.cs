using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Diagnostics;

public enum Severity
{
    Info,
    Warning,
    Error,
}

/// <summary>One kind of problem. Its id is for ever: a retired id is never used again.</summary>
/// <param name="Explanation">
/// What <c>ctl explain</c> and the diagnostics page say: the cause and the cure, in a few sentences.
/// </param>
public sealed record DiagnosticKind(string Id, Severity Severity, string Title, string Explanation)
{
    /// <summary>
    /// CTL3xxx says that a well-formed design does not hold (exit code 1). Any other error is bad input (exit code 2).
    /// </summary>
    public bool IsVerdict => Id.StartsWith("CTL3", StringComparison.Ordinal);

    public Diagnostic At(Location location, string message, string? nextStep = null) => new(this, location, message, nextStep);
}

/// <param name="Message">One self-sufficient line that quotes the offending text or figure.</param>
/// <param name="NextStep">What to do about it, as a sentence.</param>
public sealed record Diagnostic(DiagnosticKind Kind, Location Location, string Message, string? NextStep)
{
    public string Id => Kind.Id;

    public Severity Severity => Kind.Severity;

    /// <summary>The message and the next step on one line, for hosts that show no more.</summary>
    public string FullMessage => NextStep is null ? Message : $"{Message} {NextStep}";
}
