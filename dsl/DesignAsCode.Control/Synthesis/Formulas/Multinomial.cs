using System.Numerics;
using System.Runtime.CompilerServices;

namespace DesignAsCode.Control.Synthesis.Formulas;

/// <param name="Symbols">One character for each factor, sorted: "aab" is a^2 b.</param>
internal sealed record Monomial(double Coefficient, string Symbols);

/// <summary>A real polynomial in several symbols. Terms are kept in graded lexicographic order, the leading one first.</summary>
internal sealed class Multinomial
{
    /// <summary>A sum this much smaller than its parts is rounding error.</summary>
    private const double Cancellation = 1e-12;

    private Multinomial(List<Monomial> terms)
    {
        terms.Sort(static (a, b) =>
            a.Symbols.Length != b.Symbols.Length ? b.Symbols.Length - a.Symbols.Length : string.CompareOrdinal(a.Symbols,
                b.Symbols));
        foreach (var term in terms)
        {
            if (Terms.Count > 0 && Terms[^1].Symbols == term.Symbols)
            {
                var sum = Terms[^1].Coefficient + term.Coefficient;
                Terms[^1] = term with { Coefficient = Math.Abs(sum) > Cancellation * Math.Abs(term.Coefficient) ? sum : 0 };
            }
            else
            {
                Terms.Add(term);
            }
        }

        Terms.RemoveAll(static term => term.Coefficient == 0);
    }

    public List<Monomial> Terms { get; } = [];

    public static Multinomial Of(double coefficient, string symbols = "") => new([new Monomial(coefficient, symbols)]);

    public static Multinomial operator +(Multinomial a, Multinomial b) => new([.. a.Terms, .. b.Terms]);

    public static Multinomial operator *(Multinomial a, Multinomial b)
    {
        List<Monomial> terms = [];
        foreach (var left in a.Terms)
        {
            foreach (var right in b.Terms)
            {
                var symbols = (left.Symbols + right.Symbols).ToCharArray();
                Array.Sort(symbols);
                terms.Add(new Monomial(left.Coefficient * right.Coefficient, new string(symbols)));
            }
        }

        return new(terms);
    }

    /// <param name="symbols">The value of each symbol, by its character code.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex At(ReadOnlySpan<Complex> symbols)
    {
        Complex sum = 0;
        foreach (var term in Terms)
        {
            Complex product = term.Coefficient;
            foreach (var symbol in term.Symbols)
            {
                product *= symbols[symbol];
            }

            sum += product;
        }

        return sum;
    }

    public int DegreeIn(char symbol)
    {
        var degree = 0;
        foreach (var term in Terms)
        {
            degree = Math.Max(degree, term.Symbols.AsSpan().Count(symbol));
        }

        return degree;
    }

    /// <summary>The exact quotient by long division, or null if there is a remainder.</summary>
    public Multinomial? Over(Multinomial divisor)
    {
        var (quotient, rest, lead) = (Of(0), this, divisor.Terms[0]);
        while (rest.Terms.Count > 0)
        {
            var symbols = rest.Terms[0].Symbols;
            foreach (var symbol in lead.Symbols)
            {
                var at = symbols.IndexOf(symbol, StringComparison.Ordinal);
                if (at < 0)
                {
                    return null;
                }

                symbols = symbols.Remove(at, 1);
            }

            var coefficient = rest.Terms[0].Coefficient / lead.Coefficient;
            if (!double.IsNormal(coefficient))
            {
                return null;
            }

            quotient += Of(coefficient, symbols);
            rest += Of(-coefficient, symbols) * divisor;
        }

        return quotient;
    }

    public bool IsSameAs(Multinomial other) => Terms.SequenceEqual(other.Terms);
}
