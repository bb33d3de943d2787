using DesignAsCode.Control.Loops;

namespace DesignAsCode.Control.Analysis;

/// <summary>
/// Judges a loop from its coefficients alone. Margins and peaks mean something only once it is proved stable.
/// docs/verification.md says what each result guarantees.
/// </summary>
public static class Verifier
{
    public static StabilityProof Stability(ControlLoop loop) => StabilityProver.Prove(loop);

    public static Margins Margins(ControlLoop loop) => MarginFinder.Find(loop);

    /// <summary>The supremum, infinite if unbounded and never NaN; null when nothing is known in the peak's band.</summary>
    /// <exception cref="ArgumentException">The formula names a Gv or Gi that the plant lacks.</exception>
    public static Reading? Peak(ControlLoop loop, Peak peak)
    {
        var band = peak.Band.Within(loop.BandOf(peak.Formula));
        return band.IsEmpty ? null : PeakSearch.Find(loop.Algebra.Of(peak.Formula), loop.Timing, band);
    }
}
