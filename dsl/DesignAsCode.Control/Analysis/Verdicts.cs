using System.Globalization;
using DesignAsCode.Control.Loops;

namespace DesignAsCode.Control.Analysis;

/// <summary>Verdicts and phrases that the proofs for models and for sweeps share.</summary>
internal static class Verdicts
{
    public static StabilityProof AtOrigin =>
        Unstable("a closed-loop pole lies at zero frequency: an integrator is cancelled, or the gain there is -1");

    public static StabilityProof AtNyquist => Unstable("a closed-loop pole lies on the unit circle at the Nyquist frequency");

    public static StabilityProof OutOfRange => Unproved("the loop's coefficients are beyond the range of the arithmetic");

    public static StabilityProof Stable(string evidence) => new(Stability.Stable, evidence, []);

    public static StabilityProof Unstable(string evidence) => new(Stability.Unstable, evidence, []);

    public static StabilityProof Unproved(string evidence) => new(Stability.Unproved, evidence, []);

    /// <summary>The verdict on a curve that could not be followed to its end.</summary>
    public static StabilityProof? Stopped(Winding winding) => winding.Outcome switch
    {
        WindingOutcome.TouchesZero when winding.Omega == 0 => AtOrigin,
        WindingOutcome.TouchesZero => Unstable(
            $"a closed-loop pole at {Hertz(winding.Omega)} lies on the stability boundary, or too near it to tell the side"),
        WindingOutcome.OutOfWork => Unproved($"the Nyquist curve turns too often to be followed beyond {Hertz(winding.Omega)}"),
        WindingOutcome.Followed => null,
        _ => OutOfRange,
    };

    /// <summary>
    /// The nearest whole number. A count that is no number is negative, which never passes; a cast would make it zero.
    /// </summary>
    public static int Whole(double count) => double.IsFinite(count) ? (int)Math.Round(count) : -1;

    /// <summary>A count that is not whole leaves a gap at Nyquist, which can be closed only inside the unit circle.</summary>
    public static StabilityProof? OpenAtNyquist(ControlLoop loop, double count) =>
        Math.Abs(count - Math.Round(count)) < 1e-6 || loop.GainAt(loop.Timing.Nyquist).Magnitude < 1
            ? null
            : Unproved($"the loop gain is still above unity at the Nyquist frequency, {Hertz(loop.Timing.Nyquist)}");

    public static string Poles(int count, string kind) =>
        string.Create(CultureInfo.InvariantCulture, $"{count} {kind} {(count == 1 ? "pole" : "poles")}");

    public static string Hertz(double omega) => (omega / Math.Tau) switch
    {
        >= 999_950 and var hertz => $"{Number(hertz / 1e6)} MHz",
        >= 999.95 and var hertz => $"{Number(hertz / 1e3)} kHz",
        var hertz => $"{Number(hertz)} Hz",
    };

    public static string Number(double value) => value.ToString("g4", CultureInfo.InvariantCulture);
}
