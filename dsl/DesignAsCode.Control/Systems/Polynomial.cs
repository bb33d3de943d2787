using System.Numerics;

namespace DesignAsCode.Control.Systems;

/// <summary>An immutable real polynomial. Index k holds the coefficient of s^k.</summary>
public sealed class Polynomial
{
    private readonly double[] _rising;

    /// <param name="rising">Coefficients from s^0 upwards. Leading zeros are dropped.</param>
    public Polynomial(params ReadOnlySpan<double> rising)
    {
        var length = rising.Length;
        while (length > 0 && rising[length - 1] == 0)
        {
            length--;
        }

        _rising = length == 0 ? [0] : rising[..length].ToArray();
    }

    public static Polynomial One { get; } = new(1.0);

    public static Polynomial S { get; } = new(0.0, 1.0);

    public int Degree => _rising.Length - 1;

    public bool IsZero => Degree == 0 && _rising[0] == 0;

    public bool IsFinite => Array.TrueForAll(_rising, double.IsFinite);

    public double Leading => _rising[^1];

    /// <summary>The number of roots at the origin.</summary>
    public int LowestPower
    {
        get
        {
            var power = 0;
            while (power < Degree && _rising[power] == 0)
            {
                power++;
            }

            return power;
        }
    }

    public ReadOnlySpan<double> Rising => _rising;

    public double this[int power] => power <= Degree ? _rising[power] : 0;

    /// <summary>From the highest power down, as engineers and MATLAB write them.</summary>
    public static Polynomial FromFalling(params double[] falling) => new(Enumerable.Reverse(falling).ToArray());

    public double[] ToFalling() => [.. Enumerable.Reverse(_rising)];

    public Complex At(Complex s)
    {
        Complex sum = 0;
        for (var k = Degree; k >= 0; k--)
        {
            sum = sum * s + _rising[k];
        }

        return sum;
    }

    /// <summary>
    /// All roots, with multiplicity, slowest first. Roots at the origin are exactly zero, real ones exactly real and pairs
    /// exactly conjugate; a repeated root is repeated exactly. They are NaN if a coefficient is not finite.
    /// </summary>
    public Complex[] Roots()
    {
        var roots = new Complex[Degree];
        if (IsFinite)
        {
            RootFinder.Find(Rising[LowestPower..]).CopyTo(roots, LowestPower);
        }
        else
        {
            Array.Fill(roots, Complex.NaN);
        }

        return roots;
    }

    /// <summary>The monic polynomial with these roots, which must come in conjugate pairs.</summary>
    public static Polynomial FromRoots(IEnumerable<Complex> roots) => RealPart(Expand(roots));

    /// <summary>The coefficients of the monic polynomial with any roots, in rising powers.</summary>
    internal static Complex[] Expand(IEnumerable<Complex> roots)
    {
        List<Complex> product = [1];
        foreach (var root in roots)
        {
            product.Insert(0, 0);
            for (var k = 0; k < product.Count - 1; k++)
            {
                product[k] -= root * product[k + 1];
            }
        }

        return [.. product];
    }

    /// <summary>From rising coefficients that are real but for rounding.</summary>
    internal static Polynomial RealPart(Complex[] rising)
    {
        var real = new double[rising.Length];
        for (var k = 0; k < real.Length; k++)
        {
            real[k] = rising[k].Real;
        }

        return new(real);
    }

    /// <summary>With right-half-plane roots mirrored to the left, and the same lowest coefficient.</summary>
    internal Polynomial Mirrored()
    {
        var roots = Roots();
        if (!Array.Exists(roots, root => root.Real > 0))
        {
            return this;
        }

        var mirrored = FromRoots(Array.ConvertAll(roots, root => new Complex(-Math.Abs(root.Real), root.Imaginary)));
        return this[LowestPower] / mirrored[LowestPower] * mirrored;
    }

    public static Polynomial operator +(Polynomial a, Polynomial b)
    {
        var sum = new double[Math.Max(a.Degree, b.Degree) + 1];
        for (var k = 0; k < sum.Length; k++)
        {
            sum[k] = a[k] + b[k];
        }

        return new(sum);
    }

    public static Polynomial operator -(Polynomial a, Polynomial b) => a + -1 * b;

    public static Polynomial operator *(double factor, Polynomial a) => new(Array.ConvertAll(a._rising, c => factor * c));

    public static Polynomial operator *(Polynomial a, Polynomial b)
    {
        var product = new double[a.Degree + b.Degree + 1];
        for (var i = 0; i <= a.Degree; i++)
        {
            for (var k = 0; k <= b.Degree; k++)
            {
                product[i + k] += a._rising[i] * b._rising[k];
            }
        }

        return new(product);
    }
}
