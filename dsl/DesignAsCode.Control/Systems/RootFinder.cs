using System.Numerics;

namespace DesignAsCode.Control.Systems;

/// <summary>
/// Roots of a real polynomial by the Aberth-Ehrlich iteration, started on the circles of the Newton polygon so that each root
/// begins at its own scale. Near a root the polynomial is evaluated in twice the precision, which keeps close roots apart.
/// The number of rounds is bounded.
/// </summary>
internal static class RootFinder
{
    private const int MaxRounds = 300;
    private const double LargestLog = 700;

    /// <param name="rising">Finite coefficients, the first and the last not zero.</param>
    public static Complex[] Find(ReadOnlySpan<double> rising)
    {
        if (rising.Length <= 2)
        {
            return rising.Length == 2 ? [-rising[0] / rising[1]] : [];
        }

        var roots = Guesses(rising);
        var settled = new bool[roots.Length];
        for (var round = 0; round < MaxRounds && settled.AsSpan().Contains(false); round++)
        {
            for (var i = 0; i < roots.Length; i++)
            {
                settled[i] = settled[i] || Improve(rising, roots, i);
            }
        }

        return InConjugatePairs(RepeatedRoots.Merge(rising, roots));
    }

    /// <summary>One step of Newton's method, repelled by the other roots. True once the root has settled.</summary>
    private static bool Improve(ReadOnlySpan<double> rising, Complex[] roots, int i)
    {
        var inverseStep = LogDerivative(rising, roots[i]);
        for (var k = 0; k < roots.Length; k++)
        {
            inverseStep -= k == i ? 0 : 1 / (roots[i] - roots[k]);
        }

        var step = 1 / inverseStep;
        if (!Complex.IsFinite(step))
        {
            return true;
        }

        roots[i] -= step;
        return Size(step) <= 1e-15 * Size(roots[i]);
    }

    private static Complex[] Guesses(ReadOnlySpan<double> rising)
    {
        var guesses = new Complex[rising.Length - 1];
        for (var from = 0; from < guesses.Length;)
        {
            var (to, steepest) = (from + 1, double.NegativeInfinity);
            for (var k = from + 1; k < rising.Length; k++)
            {
                var slope = (Math.Log(Math.Abs(rising[k])) - Math.Log(Math.Abs(rising[from]))) / (k - from);
                (to, steepest) = slope >= steepest ? (k, slope) : (to, steepest);
            }

            var radius = Math.Exp(Math.Clamp(-steepest, -LargestLog, LargestLog));
            for (var k = from; k < to; k++)
            {
                // The offset breaks the symmetry about the real axis, which the iteration could never leave.
                guesses[k] = Complex.FromPolarCoordinates(radius, Math.Tau * (k - from) / (to - from) + 0.7 + 2.4 * from);
            }

            from = to;
        }

        return guesses;
    }

    /// <summary>
    /// p'(z) / p(z), or NaN where p is lost in rounding. Outside the unit circle it works in 1 / z, against overflow.
    /// </summary>
    private static Complex LogDerivative(ReadOnlySpan<double> rising, Complex z)
    {
        var degree = rising.Length - 1;
        var reversed = Size(z) > 1;
        var x = reversed ? 1 / z : z;
        var radius = Math.Sqrt(x.Real * x.Real + x.Imaginary * x.Imaginary);
        Complex value = 0, slope = 0;
        var size = 0.0;
        for (var k = 0; k <= degree; k++)
        {
            var coefficient = rising[reversed ? k : degree - k];
            slope = slope * x + value;
            value = value * x + coefficient;
            size = size * radius + Math.Abs(coefficient);
        }

        if (Size(value) < 1e-12 * size)
        {
            (value, slope) = CompensatedHorner(rising, x, reversed);
            if (Size(value) <= 1e-29 * size)
            {
                return Complex.NaN;
            }
        }

        return reversed ? x * (degree - x * slope / value) : slope / value;
    }

    private static (Complex Value, Complex Slope) CompensatedHorner(ReadOnlySpan<double> rising, Complex x, bool reversed)
    {
        Complex value = 0, valueError = 0, slope = 0, slopeError = 0;
        for (var k = 0; k < rising.Length; k++)
        {
            (slope, var lost) = MultiplyAdd(slope, x, value);
            slopeError = slopeError * x + valueError + lost;
            (value, lost) = MultiplyAdd(value, x, rising[reversed ? k : rising.Length - 1 - k]);
            valueError = valueError * x + lost;
        }

        return (value + valueError, slope + slopeError);
    }

    /// <summary>a b + c, and what rounding took from it.</summary>
    private static (Complex Result, Complex Lost) MultiplyAdd(Complex a, Complex b, Complex c)
    {
        var (real, realLost) = Dot(a.Real, b.Real, -a.Imaginary, b.Imaginary, c.Real);
        var (imaginary, imaginaryLost) = Dot(a.Real, b.Imaginary, a.Imaginary, b.Real, c.Imaginary);
        return (new(real, imaginary), new(realLost, imaginaryLost));

        static (double, double) Dot(double a, double b, double c, double d, double e)
        {
            double first = a * b, second = c * d, both = first + second, all = both + e;
            var lostInProducts = Math.FusedMultiplyAdd(a, b, -first) + Math.FusedMultiplyAdd(c, d, -second);
            return (all, lostInProducts + LostInSum(first, second, both) + LostInSum(both, e, all));
        }

        static double LostInSum(double a, double b, double sum) => a - (sum - (sum - a)) + (b - (sum - a));
    }

    /// <summary>Makes real roots exactly real and pairs exactly conjugate, slowest first.</summary>
    private static Complex[] InConjugatePairs(Complex[] roots)
    {
        var left = new List<Complex>(roots);
        var paired = new List<Complex>(roots.Length);
        while (left.Count > 0)
        {
            var root = left[^1];
            left.RemoveAt(left.Count - 1);
            var (partner, distance) = (-1, 2 * Math.Abs(root.Imaginary));
            for (var k = 0; k < left.Count; k++)
            {
                var gap = Size(left[k] - Complex.Conjugate(root));
                (partner, distance) = gap < distance ? (k, gap) : (partner, distance);
            }

            if (partner < 0 || Math.Abs(root.Imaginary) <= 1e-14 * Math.Abs(root.Real))
            {
                paired.Add(root.Real);
                continue;
            }

            var mean = (root + Complex.Conjugate(left[partner])) / 2;
            left.RemoveAt(partner);
            var real = Math.Abs(mean.Real) <= 1e-15 * Math.Abs(mean.Imaginary) ? 0 : mean.Real;
            paired.Add(new(real, mean.Imaginary));
            paired.Add(new(real, -mean.Imaginary));
        }

        paired.Sort(
            (a, b) => a.Magnitude != b.Magnitude ? a.Magnitude.CompareTo(b.Magnitude) : b.Imaginary.CompareTo(a.Imaginary));
        return [.. paired];
    }

    private static double Size(Complex z) => Math.Abs(z.Real) + Math.Abs(z.Imaginary);
}
