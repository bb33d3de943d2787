using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>
/// Changes of variable between s, w = s / (2 fs) and the delta operator z - 1. Tustin's rule is delta = 2 w / (1 - w).
/// A slow pole is a small number in delta, so float32 keeps all its digits, and an integrator is exactly zero.
/// </summary>
internal static class Delta
{
    public static Polynomial OneMinusW { get; } = new(1.0, -1.0);

    public static Polynomial TwoW { get; } = new(0.0, 2.0);

    /// <summary>The Tustin image of a proper transfer function, as polynomials in delta with a monic denominator.</summary>
    public static TransferFunction Of(TransferFunction f, double sampleRate)
    {
        var (top, bottom) = (new Polynomial(0.0, 2 * sampleRate), new Polynomial(2.0, 1.0));
        var order = f.Denominator.Degree;
        return new TransferFunction(Substitute(f.Numerator, top, bottom, order), Substitute(f.Denominator, top, bottom, order))
            .Monic();
    }

    public static Complex Of(Complex s, double sampleRate) => 2 * s / (2 * sampleRate - s);

    /// <summary>p(delta) (1 - w)^order, as a polynomial in w.</summary>
    public static Polynomial InW(Polynomial p, int order) => Substitute(p, TwoW, OneMinusW, order);

    /// <summary>A ratio of polynomials in w as a function of s, with a monic denominator.</summary>
    public static TransferFunction InS(Polynomial numerator, Polynomial denominator, double sampleRate)
    {
        var bottom = new Polynomial(2 * sampleRate);
        var order = denominator.Degree;
        return new TransferFunction(
            Substitute(numerator, Polynomial.S, bottom, order), Substitute(denominator, Polynomial.S, bottom, order)).Monic();
    }

    /// <summary>p(top / bottom) bottom^order, for an order no lower than the degree of p.</summary>
    public static Polynomial Substitute(Polynomial p, Polynomial top, Polynomial bottom, int order)
    {
        var (sum, power) = (new Polynomial(p[order]), Polynomial.One);
        for (var k = order - 1; k >= 0; k--)
        {
            power *= bottom;
            sum = sum * top + p[k] * power;
        }

        return sum;
    }

    public static Polynomial Power(Polynomial p, int exponent) => exponent == 0 ? Polynomial.One : p * Power(p, exponent - 1);

    /// <summary>Long division by a monic polynomial. It is stable when the divisor holds the smallest roots.</summary>
    public static (Polynomial Quotient, Polynomial Remainder) Divide(Polynomial p, Polynomial divisor)
    {
        var work = p.Rising.ToArray();
        var order = divisor.Degree;
        if (p.Degree < order)
        {
            return (new Polynomial(0.0), p);
        }

        for (var k = p.Degree; k >= order; k--)
        {
            for (var i = 0; i < order; i++)
            {
                work[k - order + i] -= work[k] * divisor[i];
            }
        }

        return (new Polynomial(work.AsSpan(order)), new Polynomial(work.AsSpan(0, order)));
    }
}
