using DesignAsCode.Control.Identification;

namespace DesignAsCode.Control.Tests.Identification;

public class PrbsTests
{
    [Fact]
    public void Its_autocorrelation_is_that_of_a_maximal_length_sequence()
    {
        const int period = 1023;
        var prbs = new Prbs(10, new Random(1));
        var values = Enumerable.Range(0, 2 * period).Select(_ => prbs.Next()).ToArray();

        for (var lag = 0; lag <= period; lag++)
        {
            Assert.Equal(lag % period == 0 ? period : -1, Enumerable.Range(0, period).Sum(k => values[k] * values[k + lag]));
        }
    }

    [Fact]
    public void Every_polynomial_is_primitive()
    {
        for (var degree = Prbs.LowestDegree; degree <= 31; degree++)
        {
            var (modulus, period) = (((long)Prbs.Taps(degree) << 1) | 1, (1L << degree) - 1);
            Assert.Equal(1, PowerOfX(period, modulus, degree));
            Assert.All(PrimeFactors(period), prime => Assert.NotEqual(1, PowerOfX(period / prime, modulus, degree)));
        }
    }

    [Theory]
    [InlineData(100, 7)]
    [InlineData(1023, 10)]
    [InlineData(1024, 11)]
    [InlineData(1_000_000, 20)]
    public void A_run_fits_within_one_period(int samples, int degree) => Assert.Equal(degree, Prbs.DegreeFor(samples));

    private static long PowerOfX(long exponent, long modulus, int degree)
    {
        long result = 1;
        for (long square = 2; exponent > 0; exponent >>= 1, square = Times(square, square))
        {
            result = (exponent & 1) == 1 ? Times(result, square) : result;
        }

        return result;

        long Times(long a, long b)
        {
            long product = 0;
            for (; b > 0; b >>= 1)
            {
                product ^= (b & 1) * a;
                a = (a << 1) ^ ((a >> (degree - 1)) * modulus);
            }

            return product;
        }
    }

    private static IEnumerable<long> PrimeFactors(long number)
    {
        for (long factor = 2; number > 1; factor = factor * factor > number ? number : factor + 1)
        {
            for (; number % factor == 0; number /= factor)
            {
                yield return factor;
            }
        }
    }
}
