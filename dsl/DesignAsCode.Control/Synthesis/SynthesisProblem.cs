using DesignAsCode.Control.Loops;

namespace DesignAsCode.Control.Synthesis;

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
