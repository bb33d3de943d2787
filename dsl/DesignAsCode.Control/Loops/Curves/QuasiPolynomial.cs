using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops.Curves;

/// <summary>
/// A sum of terms with different carriers, such as d(s) + n(s) exp(-s delay). It has no poles, and like terms are collected,
/// so what cancels on paper cancels here.
/// </summary>
internal sealed class QuasiPolynomial
{
    /// <summary>A coefficient that cancels to this share of its parts is taken to be zero.</summary>
    private const double Cancelled = 1e-12;

    private QuasiPolynomial(Term[] terms) => Terms = terms;

    public static QuasiPolynomial One { get; } = Of(Polynomial.One);

    public Term[] Terms { get; }

    public bool IsZero => Terms.Length == 0;

    /// <summary>False after an overflow or an underflow.</summary>
    public bool IsFinite => Array.TrueForAll(Terms, term => term.Polynomial.IsFinite);

    /// <summary>In the loop variable.</summary>
    public int Degree
    {
        get
        {
            var degree = 0;
            foreach (var term in Terms)
            {
                degree = Math.Max(degree, term.Polynomial.Degree);
            }

            return degree;
        }
    }

    public static QuasiPolynomial Of(Polynomial polynomial, double delay = 0) =>
        Of(polynomial, delay == 0 ? Carrier.None : new(0, delay, []));

    public static QuasiPolynomial Of(Polynomial polynomial, Carrier carrier) =>
        new(polynomial.IsZero ? [] : [new(polynomial, carrier)]);

    /// <summary>A polynomial in s = j omega, for a loop whose variable is w.</summary>
    public static QuasiPolynomial OfTrueFrequency(Polynomial polynomial, double delay = 0)
    {
        var terms = new List<Term>();
        for (var k = 0; k <= polynomial.Degree; k++)
        {
            if (polynomial[k] != 0)
            {
                terms.Add(new(new Polynomial(polynomial[k]), new(k, delay, [])));
            }
        }

        return new([.. terms]);
    }

    /// <summary>Divided by a number and by powers of the loop variable and of s that every term has.</summary>
    public QuasiPolynomial Reduced(double divisor, int power, int truePower) => new(Array.ConvertAll(Terms, term => new Term(
        1 / divisor * new Polynomial(term.Polynomial.Rising[power..]),
        truePower == 0 ? term.Carrier : term.Carrier with { TruePower = term.Carrier.TruePower - truePower })));

    /// <summary>Equal but for rounding.</summary>
    public bool Matches(QuasiPolynomial other)
    {
        if (this == other || Terms.Length != other.Terms.Length)
        {
            return this == other;
        }

        for (var i = 0; i < Terms.Length; i++)
        {
            Polynomial mine = Terms[i].Polynomial, theirs = other.Terms[i].Polynomial;
            var same = mine.Degree == theirs.Degree && Terms[i].Carrier.Matches(other.Terms[i].Carrier);
            for (var k = 0; same && k <= mine.Degree; k++)
            {
                same = Math.Abs(mine[k] - theirs[k]) <= 1e-14 * Math.Abs(mine[k]);
            }

            if (!same)
            {
                return false;
            }
        }

        return true;
    }

    public static QuasiPolynomial operator +(QuasiPolynomial a, QuasiPolynomial b)
    {
        var sum = new List<Term>(a.Terms);
        foreach (var term in b.Terms)
        {
            Collect(sum, term);
        }

        return new([.. sum]);
    }

    public static QuasiPolynomial operator -(QuasiPolynomial a, QuasiPolynomial b) => a + b.Reduced(-1, 0, 0);

    public static QuasiPolynomial operator *(QuasiPolynomial a, QuasiPolynomial b)
    {
        var product = new List<Term>();
        foreach (var left in a.Terms)
        {
            foreach (var right in b.Terms)
            {
                Collect(product, new(Multiply(left.Polynomial, right.Polynomial), left.Carrier.Times(right.Carrier)));
            }
        }

        return new([.. product]);
    }

    /// <summary>An end coefficient that underflowed would silently change the order, so it spoils the product instead.</summary>
    private static Polynomial Multiply(Polynomial a, Polynomial b) =>
        double.IsNormal(a.Leading * b.Leading) && double.IsNormal(a[a.LowestPower] * b[b.LowestPower]) ? a * b : new(double.NaN);

    private static void Collect(List<Term> terms, Term term)
    {
        var like = terms.FindIndex(other => other.Carrier.Matches(term.Carrier));
        if (like < 0)
        {
            terms.Add(term);
            return;
        }

        Polynomial a = terms[like].Polynomial, b = term.Polynomial;
        var sum = new double[Math.Max(a.Degree, b.Degree) + 1];
        for (var k = 0; k < sum.Length; k++)
        {
            sum[k] = Math.Abs(a[k] + b[k]) < Cancelled * Math.Abs(a[k]) ? 0 : a[k] + b[k];
        }

        terms[like] = new(new Polynomial(sum), term.Carrier);
        if (terms[like].Polynomial.IsZero)
        {
            terms.RemoveAt(like);
        }
    }
}
