using System.Numerics;
using DesignAsCode.Compiler.Data.Sweeps;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data;

/// <summary>Looks over a sweep as an engineer would before trusting it.</summary>
internal static class SweepChecks
{
    private const double Degrees = 180 / Math.PI;

    /// <summary>In nepers and radians: 2 dB or 13 degrees.</summary>
    private const double StrayLimit = 0.23;

    /// <param name="g">The plant's response, after any minus or division in its formula.</param>
    public static IReadOnlyList<Diagnostic> OfPlant(Sweep g, string name, int unstablePoles, Location location)
    {
        // Unstable poles turn the phase by 180 degrees each. Noise explains large steps better than coarseness does.
        Diagnostic?[] warnings =
            [unstablePoles == 0 ? Sign(g, name, location) : null, Noise(g, name, location) ?? Coarseness(g, name, location)];
        return [.. warnings.OfType<Diagnostic>()];
    }

    /// <param name="nyquist">In rad/s.</param>
    public static Diagnostic? PastNyquist(Sweep g, string name, double nyquist, Location location) =>
        g.Omegas.Count(omega => omega > nyquist * (1 + 1e-9)) is > 0 and var count
            ? SweepDiagnostics.BeyondNyquist(location, name, count, nyquist)
            : null;

    /// <summary>Judged on the lowest third of the band, where delay and right-half-plane zeros have yet to add phase.</summary>
    private static Diagnostic? Sign(Sweep g, string name, Location location)
    {
        var expected = Slopes.ExpectedPhase(g.Omegas, [.. g.Logs.Select(log => log.Real)]);
        var top = g.Band.From * Math.Min(Math.Cbrt(g.Band.To / g.Band.From), 30);
        var agreement = g.Omegas.TakeWhile(omega => omega <= top)
            .Select((_, k) => Math.Cos(g.Logs[k].Imaginary - expected[k])).ToArray();
        if (agreement.Average() > -0.5)
        {
            return null;
        }

        var shown = Enumerable.Range(0, agreement.Length).MinBy(k => agreement[k]);
        return SweepDiagnostics.Inverted(
            location,
            name,
            g.Omegas[shown],
            Math.IEEERemainder(g.Logs[shown].Imaginary, Math.Tau) * Degrees,
            expected[shown] * Degrees);
    }

    /// <summary>A resonance bends a few points off the line between their neighbours; noise makes many zigzag about it.</summary>
    private static Diagnostic? Noise(Sweep g, string name, Location location)
    {
        const int fewestStrays = 5;
        var count = g.Omegas.Count;
        var bends = new Complex[count];
        for (var k = 1; k < count - 1; k++)
        {
            var fraction = Math.Log(g.Omegas[k] / g.Omegas[k - 1]) / Math.Log(g.Omegas[k + 1] / g.Omegas[k - 1]);
            bends[k] = g.Logs[k] - g.Logs[k - 1] - fraction * (g.Logs[k + 1] - g.Logs[k - 1]);
        }

        var strays = Enumerable.Range(1, Math.Max(count - 2, 0))
            .Where(k => bends[k].Magnitude > StrayLimit && (Opposes(bends[k], bends[k - 1]) || Opposes(bends[k], bends[k + 1])))
            .ToArray();
        if (strays.Length < Math.Max(fewestStrays, count / 50))
        {
            return null;
        }

        var jump = strays.Max(
            k => Math.Max(Math.Abs(g.Logs[k].Real - g.Logs[k - 1].Real), Math.Abs(g.Logs[k + 1].Real - g.Logs[k].Real)));
        return SweepDiagnostics.TooNoisy(
            location, name, strays.Length, count, g.Omegas[strays[0]], g.Omegas[strays[^1]], jump * 20 / Math.Log(10));

        static bool Opposes(Complex a, Complex b) => (a * Complex.Conjugate(b)).Real < 0;
    }

    private static Diagnostic? Coarseness(Sweep g, string name, Location location)
    {
        var worst = Enumerable.Range(1, g.Omegas.Count - 1).MaxBy(Step);
        return Step(worst) > 90
            ? SweepDiagnostics.TooCoarse(location, name, g.Omegas[worst - 1], g.Omegas[worst], Step(worst))
            : null;

        double Step(int k) => Math.Abs(g.Logs[k].Imaginary - g.Logs[k - 1].Imaginary) * Degrees;
    }
}
