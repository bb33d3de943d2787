namespace DesignAsCode.Compiler.Data.Sweeps;

/// <summary>Bode's rule of thumb: a minimum-phase response has 90 degrees of phase for each 20 dB a decade of slope.</summary>
internal static class Slopes
{
    /// <summary>A quarter of a decade each way evens out noise.</summary>
    private const double Reach = 0.5756;

    /// <summary>The phase in radians that the slope of the magnitude suggests at each point.</summary>
    /// <param name="omegas">Rising.</param>
    /// <param name="nepers">The natural logarithm of the magnitude.</param>
    public static double[] ExpectedPhase(IReadOnlyList<double> omegas, IReadOnlyList<double> nepers)
    {
        var expected = new double[omegas.Count];
        var widest = Math.Exp(Reach);
        for (int k = 0, low = 0, high = 0; k < expected.Length; k++)
        {
            while (low < k - 1 && omegas[low] * widest < omegas[k])
            {
                low++;
            }

            while (high < expected.Length - 1 && (high <= k || omegas[high + 1] <= omegas[k] * widest))
            {
                high++;
            }

            var span = Math.Log(omegas[high] / omegas[low]);
            expected[k] = span > 0 ? Math.PI / 2 * (nepers[high] - nepers[low]) / span : 0;
        }

        return expected;
    }
}
