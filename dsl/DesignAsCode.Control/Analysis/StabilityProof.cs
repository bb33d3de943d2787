using System.Numerics;

namespace DesignAsCode.Control.Analysis;

public enum Stability
{
    Stable,

    /// <summary>A closed-loop pole, hidden or not, is in the closed right half plane.</summary>
    Unstable,

    /// <summary>Neither could be proved, for instance because a sweep ends above unity gain. It never passes.</summary>
    Unproved,
}

/// <param name="Evidence">How it was decided, or why it could not be, as a phrase for a message.</param>
/// <param name="Poles">Closed-loop poles in the s plane, where they are known.</param>
public sealed record StabilityProof(Stability Verdict, string Evidence, IReadOnlyList<Complex> Poles);
