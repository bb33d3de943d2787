using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Results;

/// <summary>Where a controller's coefficients came from.</summary>
public enum Origin
{
    Given,
    KFactor,
    Synthesised,
    Locked,
}

/// <summary>A figure at the corner where it is worst.</summary>
/// <param name="Omega">Where it is found, in rad/s.</param>
public sealed record Worst(double Value, double Omega, string Corner);

/// <summary>One loop, proved and measured. An unstable loop has no margins.</summary>
public sealed record CornerResult(Corner Corner, StabilityProof Stability, Margins? Margins);

/// <summary>A minimised or limited peak.</summary>
/// <param name="Text">As the design writes it.</param>
/// <param name="Limit">Null for a minimised one, which is held against gamma.</param>
public sealed record BoundResult(string Text, Peak Peak, double? Limit, Worst Achieved);

/// <summary>A part of an op-amp network: "R1", in "ohm" or "F".</summary>
public sealed record Component(string Name, double Value, string Unit);

/// <summary>A controller and its verification. Every figure is that of <see cref="AsBuilt"/>.</summary>
/// <param name="Designed">Null if no controller was found.</param>
public sealed record ControllerResult(string Name, Location Location, Origin Origin, LoopTiming Timing, Compensator? Designed)
{
    /// <summary>With float32 coefficients if sampled, or rounded parts if it is an op-amp network.</summary>
    public Compensator? AsBuilt { get; init; }

    /// <summary>The float32 program, if sampled.</summary>
    public DigitalController? Digital { get; init; }

    public TargetBoard? Board { get; init; }

    /// <summary>The clamp; infinite if there is none.</summary>
    public Declared.Interval Output { get; init; }

    public IReadOnlyList<CornerResult> Corners { get; init; } = [];

    public bool IsStable => Corners.Count > 0 && Corners.All(c => c.Stability.Verdict == Stability.Stable);

    /// <summary>Whether it is stable and meets every requirement in the frequency domain.</summary>
    internal bool LoopHolds => IsStable && Checks.All(check => check.Holds || check.IsPreference);

    /// <summary>The corners that are not proved stable, with the unstable ones first.</summary>
    internal List<CornerResult> FailingCorners() => [.. Corners
        .Where(corner => corner.Stability.Verdict != Stability.Stable)
        .OrderBy(corner => corner.Stability.Verdict != Stability.Unstable)];

    public Worst? Gamma { get; init; }

    /// <summary>The worst of the minimised peaks that K moves, and of those that Q moves.</summary>
    public double? GammaK { get; init; }

    public double? GammaQ { get; init; }

    /// <summary>In degrees.</summary>
    public Worst? PhaseMargin { get; init; }

    /// <summary>In Hz: the crossover that has the least phase margin.</summary>
    public Worst? Crossover => PhaseMargin is { } margin ? margin with { Value = margin.Omega / Math.Tau } : null;

    /// <summary>In dB.</summary>
    public Worst? GainMargin { get; init; }

    /// <summary>In seconds.</summary>
    public Worst? DelayMargin { get; init; }

    public Worst? PeakS { get; init; }

    public Worst? PeakT { get; init; }

    /// <summary>The limit of s K at zero, per volt-second; null without exactly one integrator.</summary>
    public double? IntegralGain { get; init; }

    public IReadOnlyList<BoundResult> Bounds { get; init; } = [];

    public IReadOnlyList<Check> Checks { get; init; } = [];

    /// <summary>The course of the synthesis; empty for any other origin.</summary>
    public IReadOnlyList<Round> Rounds { get; init; } = [];

    public IReadOnlyList<Component> Network { get; init; } = [];

    /// <summary>
    /// Sentences that belong beside the figures: the measured band, assumptions, the K factor, the cycle budget.
    /// </summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
