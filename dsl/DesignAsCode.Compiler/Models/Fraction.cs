using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Models;

/// <summary>
/// A rational function with a delay, kept in the monic factors that the design wrote.
/// The verifier counts a cancelled unstable pole as unstable, so arithmetic must not invent one: a sum goes over the least
/// common denominator, and a quotient clears the denominator that its two sides share, as in Z / (R + Z).
/// A pole and a zero that the design itself multiplies together are both kept.
/// </summary>
internal sealed record Fraction(double Gain, IReadOnlyList<Polynomial> Top, IReadOnlyList<Polynomial> Bottom, double Delay = 0)
{
    public static Fraction S { get; } = new(1, [Polynomial.S], []);

    public bool IsZero => Gain == 0;

    public int Order => Math.Max(Top.Sum(factor => factor.Degree), Bottom.Sum(factor => factor.Degree));

    public static Fraction Constant(double value) => new(value, [], []);

    public static Fraction Of(TransferFunction system) => new(
        system.Numerator.Leading / system.Denominator.Leading,
        Factors(system.Numerator),
        Factors(system.Denominator),
        system.Delay);

    public TransferFunction Expand() => new(Gain * Product(Top), Product(Bottom), Delay);

    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.Gain * b.Gain, [.. a.Top, .. b.Top], [.. a.Bottom, .. b.Bottom], a.Delay + b.Delay);

    public static Fraction operator /(Fraction a, Fraction b) => new(
        a.Gain / b.Gain,
        [.. a.Top, .. Without(b.Bottom, a.Bottom)],
        [.. Without(a.Bottom, b.Bottom), .. b.Top],
        a.Delay - b.Delay);

    /// <summary>Both terms must have the same delay.</summary>
    public static Fraction operator +(Fraction a, Fraction b)
    {
        var (onlyInA, onlyInB) = (Without(a.Bottom, b.Bottom), Without(b.Bottom, a.Bottom));
        var sum = Sum(a.Gain * Product([.. a.Top, .. onlyInB]), b.Gain * Product([.. b.Top, .. onlyInA]));
        return new(sum.Leading, Factors(sum), [.. a.Bottom, .. onlyInB], a.Delay);
    }

    /// <summary>Terms that cancel to rounding give exactly zero, or 0.3 - 0.1 - 0.2 would move a zero off the origin.</summary>
    private static Polynomial Sum(Polynomial a, Polynomial b) => new(Enumerable.Range(0, Math.Max(a.Degree, b.Degree) + 1)
        .Select(k => Math.Abs(a[k] + b[k]) < 1e-13 * Math.Abs(a[k]) ? 0 : a[k] + b[k])
        .ToArray());

    /// <summary>The monic polynomial, with each root at the origin as a factor of its own.</summary>
    private static List<Polynomial> Factors(Polynomial polynomial)
    {
        if (polynomial.Degree == 0)
        {
            return [];
        }

        var atOrigin = polynomial.Rising.IndexOfAnyExcept(0.0);
        List<Polynomial> factors = [.. Enumerable.Repeat(Polynomial.S, atOrigin)];
        if (atOrigin < polynomial.Degree)
        {
            factors.Add(new Polynomial(Array.ConvertAll(polynomial.Rising[atOrigin..].ToArray(), c => c / polynomial.Leading)));
        }

        return factors;
    }

    private static Polynomial Product(IReadOnlyList<Polynomial> factors) => factors.Aggregate(Polynomial.One, (a, b) => a * b);

    private static List<Polynomial> Without(IReadOnlyList<Polynomial> factors, IReadOnlyList<Polynomial> others)
    {
        List<Polynomial> rest = [.. factors];
        foreach (var other in others)
        {
            if (rest.FindIndex(factor => factor.Rising.SequenceEqual(other.Rising)) is >= 0 and var index)
            {
                rest.RemoveAt(index);
            }
        }

        return rest;
    }
}
