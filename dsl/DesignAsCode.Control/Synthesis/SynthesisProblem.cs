using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis;

/// <summary>K = X / Y, where Y has one pole at the origin.</summary>
/// <param name="Zeros">The degree of X.</param>
/// <param name="Poles">The degree of Y, integrator included.</param>
public readonly record struct Structure(int Zeros, int Poles);

/// <summary>A strictly proper Q filter of the given order is to be found, unless <paramref name="FixedQ"/> gives it.</summary>
public sealed record ObserverStructure(int Order, TransferFunction InverseModel, TransferFunction? FixedQ = null);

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

/// <summary>The starting grid. A null part is chosen from the problem.</summary>
/// <param name="Risk">With <paramref name="Confidence"/>, sizes the grid by the scenario bound.</param>
public sealed record StartingGrid(
    double? From = null, double? To = null, int? Points = null, double? Risk = null, double? Confidence = null);

/// <summary>Find one compensator for all corners. Frequencies are in rad/s.</summary>
public sealed record SynthesisProblem(IReadOnlyList<Plant> Corners, LoopTiming Timing, Structure Structure)
{
    public ObserverStructure? Observer { get; init; }

    /// <summary>Lower the worst of these. With none, raise the integral gain.</summary>
    public IReadOnlyList<Peak> Minimize { get; init; } = [];

    public IReadOnlyList<Requirement> Requirements { get; init; } = [];

    /// <summary>Of the synthesised poles; 1 makes them real.</summary>
    public double MinDamping { get; init; } = 0.5;

    /// <summary>Of the zeros of K; 1 makes them real, and null leaves them free.</summary>
    public double? MinZeroDamping { get; init; }

    public double PoleLimit { get; init; } = double.PositiveInfinity;

    public StartingGrid Grid { get; init; } = new();

    /// <summary>The points that <see cref="Grid"/> asks for, and how many of them each corner has room for.</summary>
    public (int Asked, int Used) GridPoints => Scanning.Grid.StatedPoints(this);

    /// <summary>An earlier answer to a nearby problem, to start from.</summary>
    public Compensator? Start { get; init; }

    /// <summary>How many starts to pursue at most, while a requirement is missed.</summary>
    public int MaxStarts { get; init; } = int.MaxValue;
}
