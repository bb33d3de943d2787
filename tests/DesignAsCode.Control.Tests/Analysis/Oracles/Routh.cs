using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Tests.Analysis.Oracles;

/// <summary>Routh's test in exact integer arithmetic.</summary>
internal static class Routh
{
    /// <summary>For a continuous loop with no delay.</summary>
    public static bool IsStable(ControlLoop loop)
    {
        var (g, k) = (Exact((TransferFunction)loop.Plant.G), Exact(loop.Compensator.K));
        if (loop.Compensator.Observer is { } observer)
        {
            var (q, inverse) = (Exact(observer.Q), Exact(observer.InverseModel));
            k = (Add(Times(k.Top, Times(q.Bottom, inverse.Bottom)), Times(k.Bottom, Times(q.Top, inverse.Top)), 1),
                Times(Times(k.Bottom, inverse.Bottom), Add(q.Bottom, q.Top, -1)));
        }

        return RightRoots(Add(Times(g.Bottom, k.Bottom), Times(g.Top, k.Top), 1)) == 0;
    }

    /// <summary>Roots at the origin aside.</summary>
    public static int RightRoots(Polynomial polynomial) =>
        RightRoots(Exact(new(polynomial, Polynomial.One)).Top[polynomial.LowestPower..]);

    private static int RightRoots(BigInteger[] rising)
    {
        var falling = Enumerable.Reverse(rising).ToArray();
        BigInteger[] upper = [.. falling.Where((_, k) => k % 2 == 0)], lower = [.. falling.Where((_, k) => k % 2 == 1)];
        var changes = 0;
        while (lower.Length > 0)
        {
            Assert.False(lower[0].IsZero);
            changes += upper[0].Sign == lower[0].Sign ? 0 : 1;
            var next = upper.Skip(1)
                .Select((entry, k) => lower[0].Sign * (lower[0] * entry - upper[0] * lower.ElementAtOrDefault(k + 1)))
                .ToArray();
            var common = next.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
            (upper, lower) = (lower, Array.ConvertAll(next, entry => entry / common));
        }

        return changes;
    }

    /// <summary>Both polynomials times the power of two that makes every coefficient whole.</summary>
    private static (BigInteger[] Top, BigInteger[] Bottom) Exact(TransferFunction system)
    {
        double[] top = [.. system.Numerator.Rising], bottom = [.. system.Denominator.Rising];
        var shift = 52 - top.Concat(bottom).Where(c => c != 0).Min(Math.ILogB);
        return (Array.ConvertAll(top, Whole), Array.ConvertAll(bottom, Whole));

        BigInteger Whole(double c) => new(Math.ScaleB(c, shift));
    }

    private static BigInteger[] Add(BigInteger[] a, BigInteger[] b, int sign) =>
        [.. Enumerable.Range(0, Math.Max(a.Length, b.Length))
            .Select(k => a.ElementAtOrDefault(k) + sign * b.ElementAtOrDefault(k))];

    private static BigInteger[] Times(BigInteger[] a, BigInteger[] b)
    {
        var product = new BigInteger[a.Length + b.Length - 1];
        for (var i = 0; i < a.Length; i++)
        {
            for (var k = 0; k < b.Length; k++)
            {
                product[i + k] += a[i] * b[k];
            }
        }

        return product;
    }
}
