using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// Undoes sampling exactly, mode by mode. A mode r / (s - p) leaves the tail r H(p) z^k in the sampled pulse response, where
/// z = exp(p T) and H is the Laplace transform of the hold, the lag and the averaging; so each discrete residue gives a
/// continuous one. The direct term follows from the gain at zero frequency, which sampling keeps.
/// </summary>
internal static class ContinuousTime
{
    /// <summary>A mode that falls below this within one sample is not seen.</summary>
    private const double FastestMode = 0.02;

    /// <summary>Whether every pole is stable and is the image of a continuous one; a negative z, for one, is not.</summary>
    public static bool Exists(ArmaxModel model) =>
        Array.TrueForAll(model.Parameters, double.IsFinite) && ArmaxModel.IsStable(model.A)
        && Array.TrueForAll(
            model.A.Roots(), delta => (1 + delta) is { Magnitude: > FastestMode, Phase: > -0.9 * Math.PI and < 0.9 * Math.PI });

    /// <summary>In rad/s.</summary>
    public static Complex[] Poles(ArmaxModel model, double period) =>
        Array.ConvertAll(model.A.Roots(), delta => Complex.Log(1 + delta) / period);

    /// <summary>
    /// The continuous response to one input. It has meaning only for a model of which one <see cref="Exists"/>.
    /// </summary>
    public static TransferFunction Of(ArmaxModel model, int input, Sampling sampling)
    {
        var deltas = Separated(model.A.Roots());
        var poles = Array.ConvertAll(deltas, delta => Complex.Log(1 + delta) / sampling.Period);
        var b = model.B(input);
        var numerator = new Complex[poles.Length + 1];
        Complex direct = b[0] / Polynomial.Expand(deltas)[0];
        double staticGains = 0;
        for (var i = 0; i < poles.Length; i++)
        {
            var (z, exponent) = (1 + deltas[i], poles[i] * sampling.Period);
            var slope = Without(deltas, i).Aggregate(Complex.One, (product, other) => product * (deltas[i] - other));
            var tail = b.At(deltas[i]) / (slope * (model.Degrees[input] > model.Order ? z * z : z));
            var hold = deltas[i] / (z * poles[i]) * Complex.Exp(-exponent * sampling.Lag)
                * (sampling.IsOutputAveraged ? deltas[i] / exponent : 1);
            var residue = tail / hold;
            Add(numerator, residue, Polynomial.Expand(Without(poles, i)));
            direct += residue / poles[i];
            staticGains += (residue / poles[i]).Magnitude;
        }

        var denominator = Polynomial.Expand(poles);
        Add(numerator, direct.Magnitude > 1e-11 * staticGains ? direct : 0, denominator);
        return new(Polynomial.RealPart(numerator), Polynomial.RealPart(denominator));
    }

    /// <summary>
    /// Residues need distinct poles. Parting a double one by 1e-5 of its size changes the response by as little.
    /// </summary>
    private static Complex[] Separated(Complex[] roots)
    {
        for (var i = 1; i < roots.Length; i++)
        {
            while (roots.Take(i).Any(other => (other - roots[i]).Magnitude < 1e-5 * other.Magnitude))
            {
                roots[i] *= 1 + 1e-5;
            }
        }

        return roots;
    }

    private static Complex[] Without(Complex[] all, int index) => [.. all[..index], .. all[(index + 1)..]];

    private static void Add(Complex[] sum, Complex factor, Complex[] term)
    {
        for (var k = 0; k < term.Length; k++)
        {
            sum[k] += factor * term[k];
        }
    }
}
