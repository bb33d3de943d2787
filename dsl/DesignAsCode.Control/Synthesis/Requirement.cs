using DesignAsCode.Control.Loops;

namespace DesignAsCode.Control.Synthesis;

/// <summary>What a requirement limits.</summary>
public enum Figure
{
    Peak,
    Gamma,

    /// <summary>In degrees.</summary>
    PhaseMargin,

    /// <summary>In dB.</summary>
    GainMargin,

    /// <summary>In seconds.</summary>
    DelayMargin,

    /// <summary>In rad/s.</summary>
    Crossover,

    /// <summary>See <see cref="Requirement.Prefer"/>.</summary>
    Transient,
}

/// <summary>A figure must lie between two limits, either of which may be infinite, at every corner.</summary>
/// <param name="IsPreference">Met if it can be, but never at the cost of a requirement that is not one.</param>
public sealed record Requirement(Figure Figure, double Min, double Max, Peak? Peak = null, bool IsPreference = false)
{
    public IReadOnlyList<TransientLimit> Transients { get; private init; } = [];

    /// <summary>
    /// Limits in time, of which the worst miss is lowered. They rest on a linear model, so they can only be preferred.
    /// </summary>
    public static Requirement Prefer(IReadOnlyList<TransientLimit> limits) =>
        new(Figure.Transient, double.NegativeInfinity, double.PositiveInfinity, IsPreference: true) { Transients = limits };
}
