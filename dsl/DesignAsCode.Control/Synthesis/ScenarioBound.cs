namespace DesignAsCode.Control.Synthesis;

/// <summary>The number of grid points that the scenario approach asks for, as Keskin and Aliskan use it.</summary>
internal static class ScenarioBound
{
    /// <summary>The least whole L with L >= (2 / risk) (unknowns - 1 + ln(1 / beta)).</summary>
    /// <param name="risk">The share of frequencies at which a bound may be exceeded, in (0, 1).</param>
    /// <param name="confidence">
    /// In (0, 1). Either beta, the chance that the promise fails, or 1 - beta: 1e-3 and 0.999 mean the same.
    /// </param>
    public static int Points(double risk, double confidence, int unknowns)
    {
        var beta = Math.Min(confidence, 1 - confidence);
        return (int)Math.Min(Math.Ceiling(2 / risk * (unknowns - 1 - Math.Log(beta))), int.MaxValue);
    }

    /// <summary>The free coefficients of K and Q, and gamma.</summary>
    public static int Unknowns(Structure structure, int observerOrder = 0) =>
        structure.Zeros + structure.Poles + 2 * observerOrder + 1;
}
