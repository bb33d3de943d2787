namespace DesignAsCode.Runtime;

/// <summary>
/// Seeded Gaussian noise through the Tustin image of a shaping filter. The filter's stationary covariance sets the gain
/// that gives the wanted rms, and the first state is drawn from it, so the noise is at full strength from the first sample.
/// </summary>
internal sealed class NoiseSource
{
    private readonly double[,] _a, _b, _c;
    private readonly double _d, _gain;
    private double[] _state, _next;
    private ulong _random;

    /// <exception cref="ArgumentException">The shape is zero, improper or not stable.</exception>
    public NoiseSource(SensorNoise noise, double samplePeriod)
    {
        var (a, b, c, d) = Realise(Trimmed(noise.Numerator), Trimmed(noise.Denominator), samplePeriod);
        var order = a.GetLength(0);

        // With time in samples and M = (I - A/2)^-1, Tustin's rule gives 2M - I, MB, CM and D + CMB/2.
        double[,] implicitPart = Matrix.Identity(order), m = Matrix.Identity(order);
        Matrix.Add(implicitPart, -0.5, a);
        Matrix.Solve(implicitPart, m);
        (_a, _b, _c) = (new double[order, order], Matrix.Product(m, b), Matrix.Product(c, m));
        Matrix.Add(_a, 2, m);
        Matrix.Add(_a, -1, Matrix.Identity(order));
        _d = d + Matrix.Product(_c, b)[0, 0] / 2;

        var covariance = Covariance(_a, _b);
        var variance = _d * _d + Matrix.Product(Matrix.Product(_c, covariance), _c, transposeB: true)[0, 0];
        Require.That(variance > 0 && Scalar.IsFinite(variance), "The shape of the noise must be stable, with no pole at zero.");
        _gain = Require.NotNegative(noise.Rms.Value, "rms of the noise") / Math.Sqrt(variance);

        _random = unchecked((ulong)noise.Seed);
        (_state, _next) = (new double[order], new double[order]);
        var root = Matrix.Cholesky(covariance);
        for (var column = 0; column < order; column++)
        {
            var draw = Gaussian();
            for (var row = 0; row < order; row++)
            {
                _state[row] += root[row, column] * draw;
            }
        }
    }

    public double Next()
    {
        var white = Gaussian();
        var shaped = _d * white;
        for (var row = 0; row < _state.Length; row++)
        {
            shaped += _c[0, row] * _state[row];
            _next[row] = _b[row, 0] * white;
            for (var column = 0; column < _state.Length; column++)
            {
                _next[row] += _a[row, column] * _state[column];
            }
        }

        (_state, _next) = (_next, _state);
        return _gain * shaped;
    }

    /// <summary>In rising powers, without leading zeros.</summary>
    private static double[] Trimmed(IReadOnlyList<double> falling) => [.. falling.SkipWhile(value => value == 0).Reverse()];

    /// <summary>
    /// The companion form, scaled by the poles' geometric mean so that its entries are alike, with time in samples.
    /// </summary>
    private static (double[,] A, double[,] B, double[,] C, double D) Realise(double[] top, double[] bottom, double samplePeriod)
    {
        Require.That(top.Length > 0 && top.Length <= bottom.Length, "The shape of the noise must be proper, and not zero.");
        var order = bottom.Length - 1;
        var omega = Math.Pow(Math.Abs(bottom[0] / bottom[order]), 1.0 / Math.Max(order, 1));
        var d = top.Length > order ? top[order] / bottom[order] : 0;
        var (a, b, c) = (new double[order, order], new double[order, 1], new double[1, order]);
        for (var k = 0; k < order; k++)
        {
            var scale = bottom[order] * Math.Pow(omega, order - k);
            a[order - 1, k] = -bottom[k] / scale * omega * samplePeriod;
            c[0, k] = ((k < top.Length ? top[k] : 0) - d * bottom[k]) / scale;
            if (k + 1 < order)
            {
                a[k, k + 1] = omega * samplePeriod;
            }
            else
            {
                b[k, 0] = omega * samplePeriod;
            }
        }

        return (a, b, c, d);
    }

    /// <summary>The sum of A^k B B' A'^k, by doubling (Smith's method). It is not finite unless A is stable.</summary>
    private static double[,] Covariance(double[,] a, double[,] b)
    {
        var sum = Matrix.Product(b, b, transposeB: true);
        for (var doubling = 0; doubling < 54; doubling++)
        {
            Matrix.Add(sum, 1, Matrix.Product(Matrix.Product(a, sum), a, transposeB: true));
            a = Matrix.Product(a, a);
        }

        // A pole on the unit circle leaves the sum finite, but the power has not died away.
        Matrix.Add(sum, a.Cast<double>().All(entry => Math.Abs(entry) < 1e-3) ? 0 : double.NaN, a);
        return sum;
    }

    /// <summary>Box and Muller's transform.</summary>
    private double Gaussian() => Math.Sqrt(-2 * Math.Log(Uniform())) * Math.Cos(2 * Math.PI * Uniform());

    /// <summary>SplitMix64, since the sequence of System.Random is not promised to stay the same. Never zero.</summary>
    private double Uniform()
    {
        unchecked
        {
            var bits = _random += 0x9E3779B97F4A7C15;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return (((bits ^ (bits >> 31)) >> 11) + 1) / 9007199254740992.0;
        }
    }
}
