using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops.Curves;

/// <summary>A quasi-polynomial raised to a power that is not zero.</summary>
internal sealed record Factor(QuasiPolynomial Base, int Power);

/// <summary>
/// A frequency response as a gain times powers of quasi-polynomials. A sum takes out what its terms have in common before it is
/// expanded, so K / (1 + G K) loses the poles of K exactly, and W / (1 + G K) is the same thing as W S.
/// This cancelling is right for magnitudes and margins; stability never goes through it.
/// </summary>
internal sealed class Factored
{
    private static readonly QuasiPolynomial LoopVariable = QuasiPolynomial.Of(Polynomial.S);
    private static readonly QuasiPolynomial TrueVariable = QuasiPolynomial.OfTrueFrequency(Polynomial.S);

    private Factored(double gain, Factor[] factors) => (Gain, Factors) = (gain, gain == 0 ? [] : factors);

    public static Factored One { get; } = Constant(1);

    public double Gain { get; }

    public Factor[] Factors { get; }

    public bool IsZero => Gain == 0;

    /// <summary>False after a division by zero, an overflow or an underflow.</summary>
    public bool IsFinite => double.IsFinite(Gain) && Array.TrueForAll(Factors, factor => factor.Base.IsFinite);

    public static Factored Constant(double gain) => new(gain, []);

    public static Factored Of(QuasiPolynomial sum)
    {
        if (sum.IsZero)
        {
            return Constant(0);
        }

        int power = int.MaxValue, truePower = int.MaxValue;
        foreach (var term in sum.Terms)
        {
            power = Math.Min(power, term.Polynomial.LowestPower);
            truePower = Math.Min(truePower, term.Carrier.TruePower);
        }

        var first = sum.Terms[0].Polynomial;
        var gain = first[first.LowestPower];
        var rest = sum.Reduced(gain, power, truePower);
        var factors = new List<Factor>(3);
        Include(factors, LoopVariable, power);
        Include(factors, TrueVariable, truePower);
        Include(factors, rest, rest.Matches(QuasiPolynomial.One) ? 0 : 1);
        return new(gain, [.. factors]);
    }

    public static Factored operator *(Factored a, Factored b) => Product(a, b, a.Gain * b.Gain, 1);

    public static Factored operator /(Factored a, Factored b) => Product(a, b, a.Gain / b.Gain, -1);

    public static Factored operator -(Factored a, Factored b) => a + new Factored(-b.Gain, b.Factors);

    public static Factored operator +(Factored a, Factored b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        // a + b = b (n / d + 1) = (b / d) (n + d), where n / d is the ratio of the two in its lowest terms.
        var ratio = Product(a, b, 1, -1);
        var below = new Factored(1, Array.FindAll(ratio.Factors, factor => factor.Power < 0));
        return new Factored(1, b.Factors) * below * Of(ratio.Expand(a.Gain, 1) + ratio.Expand(b.Gain, -1));
    }

    private static Factored Product(Factored a, Factored b, double gain, int sign)
    {
        var factors = new List<Factor>(a.Factors);
        foreach (var factor in b.Factors)
        {
            Include(factors, factor.Base, sign * factor.Power);
        }

        var underflowed = gain == 0 && !a.IsZero && !b.IsZero;
        return new(underflowed ? double.NaN : gain, [.. factors]);
    }

    private static void Include(List<Factor> factors, QuasiPolynomial factor, int power)
    {
        if (power == 0)
        {
            return;
        }

        var same = factors.FindIndex(other => other.Base.Matches(factor));
        if (same >= 0)
        {
            power += factors[same].Power;
            factors.RemoveAt(same);
        }

        if (power != 0)
        {
            factors.Add(new(factor, power));
        }
    }

    /// <summary>The numerator (side 1) or the denominator (side -1), multiplied out.</summary>
    private QuasiPolynomial Expand(double gain, int side)
    {
        var product = QuasiPolynomial.Of(new Polynomial(gain));
        foreach (var factor in Factors)
        {
            for (var k = 0; k < side * factor.Power; k++)
            {
                product *= factor.Base;
            }
        }

        return product;
    }
}
