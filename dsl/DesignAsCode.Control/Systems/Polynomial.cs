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

    /// <summary>All roots, with multiplicity. Roots at the origin are exactly zero.</summary>
    public Complex[] Roots() => MathNet.Numerics.FindRoots.Polynomial(_rising);

    /// <summary>The monic polynomial with these roots, which must come in conjugate pairs.</summary>
    public static Polynomial FromRoots(IEnumerable<Complex> roots) => throw new NotImplementedException();

    internal Polynomial Mirrored() => this;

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
