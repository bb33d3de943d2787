namespace DesignAsCode.Control.Analysis;

/// <summary>Classical margins. A null one was not observed: the curve has no such crossing in its band.</summary>
/// <param name="PhaseDegrees">The smallest angle to -1 at a crossover.</param>
/// <param name="GainDecibels">
/// The smallest change of gain that destabilises, as a positive figure. A sweep may only bound it.
/// </param>
/// <param name="GainIsDownward">Whether that change is a reduction.</param>
/// <param name="DelaySeconds">The smallest added delay that destabilises.</param>
/// <param name="Crossovers">Every unity-gain frequency, rising, in rad/s. Empty if one is known to lie below a sweep.</param>
public sealed record Margins(
    Reading? PhaseDegrees, Reading? GainDecibels, bool GainIsDownward, Reading? DelaySeconds, IReadOnlyList<double> Crossovers);
