using DesignAsCode.Control.Identification;
using DesignAsCode.Control.Systems;
using MathNet.Numerics.Distributions;

namespace DesignAsCode.Control.Tests.Identification;

public class ArmaxEstimatorTests
{
    private static readonly double[] A = [1, -1.5, 0.7];
    private static readonly double[] B = [1, 0.5];
    private static readonly double[] C = [1, -1, 0.2];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Known_coefficients_are_recovered_from_coloured_noise(int seed)
    {
        var model = ArmaxEstimator.Run(Simulate(seed, 50_000), order: 2, [1], default).Model;

        // About four standard errors.
        AssertClose(A, model.A, 0.01);
        AssertClose(B, model.B(0), 0.025);
        AssertClose(C, model.C, 0.02);
    }

    [Fact]
    public void Plain_least_squares_is_biased_on_the_same_data()
    {
        var model = ArmaxEstimator.ForNoise(ArmaxModel.Z * ArmaxModel.Z, Simulate(1, 50_000), [1]).Model;

        Assert.InRange(InZ(model.A)[1] - A[1], 0.15, 1);
    }

    [Fact]
    public void A_record_gives_the_same_errors_in_pieces_as_whole()
    {
        var signals = Simulate(1, 3000);
        var model = ArmaxEstimator.Run(signals, order: 2, [1], default).Model;

        var pieces = PredictionErrors.Of(model, signals.Slice(0, 1001)).Add(signals.Slice(1001, 1999));

        Assert.Equal(PredictionErrors.Of(model, signals).Loss, pieces.Loss, 1e-8);
    }

    /// <summary>By the difference equation, which shares no code with the estimator's filters.</summary>
    private static Signals Simulate(int seed, int samples)
    {
        var random = new Random(seed);
        var prbs = new Prbs(Prbs.DegreeFor(samples), random);
        double[] u = new double[samples], e = new double[samples], y = new double[samples];
        for (var t = 2; t < samples; t++)
        {
            (u[t], e[t]) = (prbs.Next(), Normal.Sample(random, 0, 1));
            y[t] = -A[1] * y[t - 1] - A[2] * y[t - 2] + B[0] * u[t - 1] + B[1] * u[t - 2] + e[t] + C[1] * e[t - 1]
                + C[2] * e[t - 2];
        }

        return new(y, [u]);
    }

    private static double[] InZ(Polynomial inDelta) =>
        inDelta.ToFalling().Aggregate(new Polynomial(0.0), (sum, c) => sum * new Polynomial(-1.0, 1.0) + new Polynomial(c))
            .ToFalling();

    private static void AssertClose(double[] expected, Polynomial inDelta, double tolerance) =>
        Assert.Equal(expected, InZ(inDelta), (a, b) => Math.Abs(a - b) <= tolerance);
}
