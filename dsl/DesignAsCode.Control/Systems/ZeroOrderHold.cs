using System.Numerics;

namespace DesignAsCode.Control.Systems;

/// <summary>
/// The exact response from held input to sampled output, as a function of the Tustin variable w, where
/// z = (1 + wT/2) / (1 - wT/2). In w, poles that crowd around z = 1 keep their full relative precision.
/// </summary>
/// <remarks>
/// The plant is realised as a chain of first-order complex sections. Its state matrix is bidiagonal, so the exponential is
/// triangular and the transfer function follows by substitution. Nothing is divided by a difference of poles: integrators,
/// repeated poles and poles far above Nyquist need no special case.
/// </remarks>
internal static class ZeroOrderHold
{
    private const int TaylorTerms = 16;

    /// <param name="plant">Proper. Its delay is ignored.</param>
    /// <param name="period">T, in seconds.</param>
    /// <param name="advance">
    /// The output is read this fraction of a period, from 0 to under 1, after the input changes. A delay of n - advance
    /// periods is this result times z^-n. At zero, a feedthrough shows the new input.
    /// </param>
    public static TransferFunction Of(TransferFunction plant, double period, double advance = 0)
    {
        // Time is in periods. Section 0 is the held input, and the fastest pole comes next.
        var order = plant.Denominator.Degree;
        var roots = plant.Denominator.Roots();
        var poles = new Complex[order + 1];
        for (var k = 1; k <= order; k++)
        {
            poles[k] = roots[order - k] * period;
        }

        var step = ChainExponential(poles, 1);
        var output = OutputWeights(plant, period, poles, advance);

        // In v = wT/2, section k has the denominator q[k] = (1 - v)(z - e^pole), and its state is states[k] / (q[1] ... q[k]).
        var q = Array.ConvertAll(poles, pole => (Constant: -ExpMinusOne(pole), Linear: 2 + ExpMinusOne(pole)));
        var states = new Complex[order + 1][];
        states[0] = [1];
        Complex[] denominator = [1];
        for (var k = 1; k <= order; k++)
        {
            states[k] = Times(OverCommonDenominator(step[k], k - 1), (1, -1));
            denominator = Times(denominator, q[k]);
        }

        var top = InW(OverCommonDenominator(output, order), period);
        var bottom = new Polynomial(InW(denominator, period));

        // A hold changes nothing at zero frequency. Saying so exactly keeps a zero at the origin there.
        var integrators = plant.Denominator.LowestPower;
        top[0] = plant.Numerator[0] * (bottom[integrators] / plant.Denominator[integrators]);
        return new(new Polynomial(top), bottom);

        Complex[] OverCommonDenominator(Complex[] weights, int last)
        {
            Complex[] sum = [weights[0]];
            for (var k = 1; k <= last; k++)
            {
                sum = Times(sum, q[k]);
                for (var power = 0; power <= k; power++)
                {
                    sum[power] += weights[k] * states[k][power];
                }
            }

            return sum;
        }
    }

    /// <summary>
    /// The output in terms of the sections: the numerator in Newton form, carried on by <paramref name="advance"/>.
    /// </summary>
    private static Complex[] OutputWeights(TransferFunction plant, double period, Complex[] poles, double advance)
    {
        var order = poles.Length - 1;
        var weights = new Complex[order + 1];
        for (var k = 0; k <= order; k++)
        {
            weights[k] = plant.Numerator[order - k] / plant.Denominator.Leading * Math.Pow(period, k);
        }

        for (var last = order; last > 0; last--)
        {
            for (var k = 1; k <= last; k++)
            {
                weights[k] += poles[last] * weights[k - 1];
            }
        }

        return advance == 0 ? weights : RowTimes(weights, ChainExponential(poles, advance));
    }

    /// <summary>
    /// The lower triangle of exp(A time), where A has the poles on its diagonal and ones below it. Scaling and squaring.
    /// </summary>
    private static Complex[][] ChainExponential(Complex[] poles, double time)
    {
        var fastest = poles[Math.Min(1, poles.Length - 1)].Magnitude * time;
        var squarings = fastest > 0.25 ? Math.Min(Math.ILogB(fastest), 1024) + 3 : 0;
        var h = Math.ScaleB(time, -squarings);
        var rows = new Complex[poles.Length][];
        for (var i = 0; i < rows.Length; i++)
        {
            var term = new Complex[i + 1];
            rows[i] = new Complex[i + 1];
            rows[i][i] = term[i] = 1;
            for (var n = 1; n <= i + TaylorTerms; n++)
            {
                for (var k = 0; k <= i; k++)
                {
                    term[k] = h / n * (term[k] * poles[k] + (k < i ? term[k + 1] : 0));
                    rows[i][k] += term[k];
                }
            }
        }

        for (var n = 0; n < squarings; n++)
        {
            h *= 2;
            var half = rows;
            rows = Array.ConvertAll(half, row => RowTimes(row, half));

            // Squaring would double the diagonal's error each time.
            for (var i = 0; i < rows.Length; i++)
            {
                rows[i][i] = Complex.Exp(poles[i] * h);
            }
        }

        return rows;
    }

    private static Complex[] RowTimes(Complex[] row, Complex[][] lowerTriangle)
    {
        var product = new Complex[row.Length];
        for (var i = 0; i < row.Length; i++)
        {
            for (var k = 0; k <= i; k++)
            {
                product[k] += row[i] * lowerTriangle[i][k];
            }
        }

        return product;
    }

    private static Complex[] Times(Complex[] rising, (Complex Constant, Complex Linear) factor)
    {
        var product = new Complex[rising.Length + 1];
        for (var k = 0; k < rising.Length; k++)
        {
            product[k] += factor.Constant * rising[k];
            product[k + 1] += factor.Linear * rising[k];
        }

        return product;
    }

    private static double[] InW(Complex[] inV, double period)
    {
        var rising = new double[inV.Length];
        for (var k = 0; k < rising.Length; k++)
        {
            rising[k] = inV[k].Real * Math.Pow(period / 2, k - inV.Length / 2);
        }

        return rising;
    }

    private static Complex ExpMinusOne(Complex z) =>
        z.Magnitude < 1 ? 2 * Complex.Exp(z / 2) * Complex.Sinh(z / 2) : Complex.Exp(z) - 1;
}
