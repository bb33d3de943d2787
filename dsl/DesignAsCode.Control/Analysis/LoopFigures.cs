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

/// <summary>A figure and the frequency, in rad/s, at which it is found.</summary>
public readonly record struct Reading(double Value, double Omega);

/// <summary>Classical margins. A null one was not observed: the curve has no such crossing in its band.</summary>
/// <param name="PhaseDegrees">The smallest angle to -1 at a crossover.</param>
/// <param name="GainDecibels">The smallest change of gain that destabilises, as a positive figure. A sweep may only bound it.</param>
/// <param name="GainIsDownward">Whether that change is a reduction.</param>
/// <param name="DelaySeconds">The smallest added delay that destabilises.</param>
/// <param name="Crossovers">Every unity-gain frequency, rising, in rad/s. Empty if one is known to lie below a sweep.</param>
public sealed record Margins(
    Reading? PhaseDegrees, Reading? GainDecibels, bool GainIsDownward, Reading? DelaySeconds, IReadOnlyList<double> Crossovers);
