using System.Numerics;
using DesignAsCode.Control.Systems;
using DesignAsCode.Control.Tests.Analysis;

namespace DesignAsCode.Control.Tests.Systems;

public class PolynomialTests
{
    [Fact]
    public void Roots_across_twenty_decades_each_keep_their_own_precision()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 2000; trial++)
        {
            var roots = RandomRoots(random, 1e-10, 1e10);
            var found = (random.LogUniform(1e-20, 1e20) * Polynomial.FromRoots(roots)).Roots();
            Assert.Equal(roots.Count, found.Length);
            Assert.All(roots, root => Assert.InRange(found.Min(other => (other / root - 1).Magnitude), 0, 1e-9));
        }
    }

    [Fact]
    public void Crowded_roots_still_multiply_back_to_the_polynomial()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 2000; trial++)
        {
            var centre = random.LogUniform(1e-3, 1e6);
            var spacing = random.LogUniform(1e-12, 0.1);
            var roots = Enumerable.Range(0, random.Next(2, 7))
                .Select(_ => (Complex)(-centre * (1 + spacing * random.NextDouble())));
            var polynomial = Polynomial.FromRoots(roots);
            var rebuilt = Polynomial.FromRoots(polynomial.Roots());
            Assert.All(Enumerable.Range(0, polynomial.Degree), k => Shorthand.AssertNear(polynomial[k], rebuilt[k], 1e-10));
        }
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(2, 395839.1)]
    [InlineData(3, 0.1)]
    [InlineData(5, 1)]
    [InlineData(8, 7e4)]
    [InlineData(12, 1)]
    public void A_repeated_root_is_repeated_exactly(int times, double omega)
    {
        var roots = Polynomial.FromRoots([0, 0, .. Enumerable.Repeat(new Complex(-omega, 0), times), -1e3 * omega]).Roots();
        Assert.Equal([0, 0], roots[..2]);
        var repeated = Assert.Single(roots[2..^1].Distinct());
        Assert.Equal(0, repeated.Imaginary);
        Shorthand.AssertNear(-omega, repeated.Real, 1e-11);
    }

    [Fact]
    public void Repeated_pairs_and_symmetric_sets_are_found()
    {
        Assert.Equal([new(0, 1), new(0, 1), new(0, -1), new Complex(0, -1)], new Polynomial(1, 0, 2, 0, 1).Roots(), Close);
        Assert.Equal([-1.5, -1.5, 1.5, 1.5], new Polynomial(5.0625, 0, -4.5, 0, 1).Roots().OrderBy(root => root.Real), Close);
        Assert.All(new Polynomial([-1, .. new double[59], 1]).Roots(), root => Assert.Equal(1, root.Magnitude, 1e-13));

        static bool Close(Complex a, Complex b) => (a - b).Magnitude < 1e-13;
    }

    [Fact]
    public void Wild_coefficients_end_quietly()
    {
        Assert.Empty(new Polynomial(0.0).Roots());
        Assert.All(new Polynomial(1, double.NaN, 1).Roots(), root => Assert.True(Complex.IsNaN(root)));
        Assert.Equal(3, new Polynomial(1e-300, 1e300, 1e300, 1e-300).Roots().Length);
        Shorthand.AssertNear(1e150, new Polynomial(1e150, 0, 1e-150).Roots()[0].Imaginary, 1e-13);
    }

    private static List<Complex> RandomRoots(Random random, double from, double to)
    {
        var roots = new List<Complex>();
        for (var count = random.Next(1, 8); count > 0; count--)
        {
            var root = Complex.FromPolarCoordinates(random.LogUniform(from, to), Math.PI * (0.01 + 0.98 * random.NextDouble()));
            roots.AddRange(random.Next(2) == 0 ? [root, Complex.Conjugate(root)] : [root.Real]);
        }

        return roots;
    }
}
