using DesignAsCode.Control.Loops;

namespace DesignAsCode.Control.Synthesis;

/// <summary>How the search ended. The method is local, so no status says that no controller exists.</summary>
public enum SynthesisStatus
{
    /// <summary>Converged, with every requirement met.</summary>
    Solved,

    /// <summary>
    /// Converged to a point where the requirements in <see cref="SynthesisResult.Conflicting"/> pull against each other.
    /// </summary>
    Conflict,

    /// <summary>Out of rounds or precision before the requirements were met.</summary>
    GaveUp,

    NoStabilisingStart,

    /// <summary>Nothing limits the gain.</summary>
    Unbounded,
}

public enum Stage
{
    /// <summary>Reaching the requirements, with slack.</summary>
    Feasibility,
    K,
    Q,

    /// <summary>K and Q together.</summary>
    Joint,
}

/// <param name="Objective">After the round: gamma, the integral gain, or the slack still needed.</param>
public readonly record struct Round(Stage Stage, double Objective);

/// <param name="Compensator">The best one reached, also when it misses a requirement; null without a stabilising one.</param>
/// <param name="Conflicting">Indices of the requirements that bind or are missed where the search stopped short.</param>
/// <param name="GammaK">The worst of the minimised peaks that depend on K.</param>
/// <param name="GammaQ">The worst of the minimised peaks that depend on Q.</param>
public sealed record SynthesisResult(
    SynthesisStatus Status,
    Compensator? Compensator,
    IReadOnlyList<Round> Rounds,
    IReadOnlyList<int> Conflicting,
    double? GammaK = null,
    double? GammaQ = null);
