using System.Numerics;
using DesignAsCode.Control.Identification;
using DesignAsCode.Control.Systems;
using MathNet.Numerics.Distributions;

namespace DesignAsCode.Control.Tests.Identification;

public class RationalFitTests
{
    private static readonly TransferFunction Boost = TransferFunction.FromFalling([-4500, 1.7e7], [1, 140, 81000]);

    [Fact]
    public void Exact_data_give_back_their_coefficients()
    {
        var model = RationalFit.OfBestOrder(SweepOf(Boost, 10, 1e5))!.Model;

        Assert.Equal(Boost.Numerator.ToFalling(), model.Numerator.ToFalling(), (a, b) => Math.Abs(b / a - 1) < 1e-6);
        Assert.Equal(Boost.Denominator.ToFalling(), model.Denominator.ToFalling(), (a, b) => Math.Abs(b / a - 1) < 1e-6);
    }

    [Fact]
    public void Random_plants_over_seven_decades_are_fitted_at_their_order()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 30; trial++)
        {
            var plant = TransferFunction.Constant(Math.Pow(10, 6 * random.NextDouble() - 3));
            for (var section = 0; section <= trial % 3; section++)
            {
                var (pole, zero) = (Math.Pow(10, 1 + 5 * random.NextDouble()), Math.Pow(10, 1 + 5 * random.NextDouble()));
                plant *= TransferFunction.FromFalling(
                    [(2 * random.Next(2) - 1) / zero, 1], [1 / (pole * pole), (0.1 + random.NextDouble()) / pole, 1]);
            }

            var fit = RationalFit.OfOrder(SweepOf(plant, 1, 1e7, points: 400), plant.Denominator.Degree)!;

            ResponseAssert.Close(plant, fit.Model, 1, 1e7, 0.01, 0.1, $"Plant {trial}");
        }
    }

    [Fact]
    public void Noise_is_reported_and_not_followed()
    {
        var fit = RationalFit.OfBestOrder(SweepOf(Boost, 10, 1e5, points: 2000, noise: 0.05))!;

        Assert.Equal(2, fit.Model.Denominator.Degree);
        Assert.Equal(0.05 * 8.686, fit.Rms.Decibels, 0.04);
        ResponseAssert.Close(Boost, fit.Model, 10, 1e5, 0.3, 2);
    }

    [Fact]
    public void A_delay_and_an_integrator_are_followed_with_stable_poles()
    {
        var loop = TransferFunction.FromFalling([3000], [1, 0], delay: 30e-6);

        var model = RationalFit.OfBestOrder(SweepOf(loop, 100, 1e5))!.Model;

        ResponseAssert.Close(loop, model, 100, 1e5, 0.7, 5);
        Assert.All(model.Denominator.Roots(), pole => Assert.True(pole.Real < 0));
    }

    [Fact]
    public void Too_high_an_order_still_fits()
    {
        ResponseAssert.Close(Boost, RationalFit.OfOrder(SweepOf(Boost, 10, 1e5), 12)!.Model, 10, 1e5, 0.01, 0.1);
    }

    [Fact]
    public void Too_few_points_give_no_fit() => Assert.Null(RationalFit.OfOrder(SweepOf(Boost, 10, 1e5, points: 4), 3));

    private static Sweep SweepOf(TransferFunction plant, double from, double to, int points = 100, double noise = 0)
    {
        var random = new Random(1);
        var omegas = ResponseAssert.Omegas(from, to, points);
        return new(
            omegas,
            [.. omegas.Select(
                w => plant.At(w) * Complex.Exp(new(Normal.Sample(random, 0, noise), Normal.Sample(random, 0, noise))))]);
    }
}
