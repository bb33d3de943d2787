using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Results;

/// <summary>One requirement against what was achieved, at its worst corner. Figures are in <paramref name="Unit"/>.</summary>
/// <param name="Subject">The controller, or "Scenario / Controller".</param>
/// <param name="Figure">What is limited, as the design writes it: "phase_margin", "peak(W1 * S)".</param>
/// <param name="Unit">"deg", "dB", "Hz", "s", "%", "V", "A", or empty.</param>
/// <param name="Min">Negative infinity if there is none.</param>
/// <param name="Max">Infinity if there is none.</param>
/// <param name="Achieved">
/// Null when there is no figure (never settles, no crossover); <paramref name="Where"/> then says why.
/// </param>
/// <param name="Where">The worst corner, and the frequency or event.</param>
public sealed record Check(
    string Subject,
    string Figure,
    string Unit,
    double Min,
    double Max,
    double? Achieved,
    bool Holds,
    bool IsPreference,
    string Where,
    Location Location)
{
    /// <summary>The distance to the nearer limit; negative when violated.</summary>
    public double? Slack => Achieved is { } value && double.IsFinite(value) ? Math.Min(value - Min, Max - value) : null;
}
