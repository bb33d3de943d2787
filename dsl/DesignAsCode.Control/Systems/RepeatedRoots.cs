using System.Numerics;

namespace DesignAsCode.Control.Systems;

/// <summary>
/// Rounding the coefficients scatters an m-fold root over a ring of relative radius 1e-16^(1/m). This puts such a ring back
/// on its centre, the simple root of the (m - 1)th derivative, when the coefficients cannot tell the two apart.
/// </summary>
internal static class RepeatedRoots
{
    private const double WidestRing = 0.5;
    private const double RoundingPerDegree = 1e-15;

    public static Complex[] Merge(ReadOnlySpan<double> rising, Complex[] roots)
    {
        var merged = new List<Complex>(roots.Length);
        var left = new List<Complex>(roots);
        var found = false;
        while (left.Count > 0)
        {
            var seed = left[0];
            left.Sort((a, b) => (a - seed).Magnitude.CompareTo((b - seed).Magnitude));
            var count = Math.Max(1, left.FindLastIndex(root => (root - seed).Magnitude <= WidestRing * seed.Magnitude) + 1);
            var centre = seed;
            while (count > 1 && !IsRing(rising, left, count, out centre))
            {
                (count, centre) = (count - 1, seed);
            }

            found |= count > 1;
            left.RemoveRange(0, count);
            for (var k = 0; k < count; k++)
            {
                merged.Add(centre);
            }
        }

        // Where many roots crowd together, each merge may be harmless alone and the set still be another polynomial's.
        return found && Misfit(rising, [.. merged]) <= Math.Max(1e-11, Misfit(rising, roots)) ? [.. merged] : roots;
    }

    private static bool IsRing(ReadOnlySpan<double> rising, List<Complex> nearest, int count, out Complex centre)
    {
        centre = 0;
        for (var k = 0; k < count; k++)
        {
            centre += nearest[k] / count;
        }

        var mean = centre;
        var (taylor, sizes) = Shift(rising, centre, count);
        if (!(taylor[0].Magnitude <= 1e-10 * sizes[0]))
        {
            return false;
        }

        for (var step = 0; step < 4; step++)
        {
            centre -= taylor[count - 1] / (count * taylor[count]);
            (taylor, sizes) = Shift(rising, centre, count);
        }

        for (var k = 0; k < count; k++)
        {
            if (!(taylor[k].Magnitude <= RoundingPerDegree * rising.Length * sizes[k]))
            {
                return false;
            }
        }

        return (centre - mean).Magnitude <= (nearest[count - 1] - nearest[0]).Magnitude + 1e-12 * mean.Magnitude;
    }

    /// <summary>Taylor coefficients about a point up to the given order, each with the sum of its terms' magnitudes.</summary>
    private static (Complex[] Taylor, double[] Sizes) Shift(ReadOnlySpan<double> rising, Complex point, int order)
    {
        var taylor = new Complex[rising.Length];
        var sizes = new double[rising.Length];
        for (var k = 0; k < rising.Length; k++)
        {
            (taylor[k], sizes[k]) = (rising[k], Math.Abs(rising[k]));
        }

        var radius = point.Magnitude;
        for (var done = 0; done <= order; done++)
        {
            for (var k = rising.Length - 2; k >= done; k--)
            {
                taylor[k] += point * taylor[k + 1];
                sizes[k] += radius * sizes[k + 1];
            }
        }

        return (taylor, sizes);
    }

    /// <summary>The largest relative error in a coefficient when the polynomial is rebuilt from these roots.</summary>
    private static double Misfit(ReadOnlySpan<double> rising, Complex[] roots)
    {
        var rebuilt = Polynomial.FromRoots(roots);
        var sizes = Polynomial.FromRoots(Array.ConvertAll(roots, root => new Complex(-root.Magnitude, 0)));
        var worst = 0.0;
        for (var k = 0; k < rising.Length; k++)
        {
            worst = Math.Max(worst, Math.Abs(rebuilt[k] - rising[k] / rising[^1]) / sizes[k]);
        }

        return worst;
    }
}
