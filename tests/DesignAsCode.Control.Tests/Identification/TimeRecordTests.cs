using DesignAsCode.Control.Identification;
using DesignAsCode.Control.Systems;
using MathNet.Numerics.Distributions;

namespace DesignAsCode.Control.Tests.Identification;

public class TimeRecordTests
{
    private const double Period = 1e-4;
    private const int Substeps = 10;

    /// <summary>A boost's G: a resonance, a right-half-plane zero, and a direct term from the capacitor's resistance.</summary>
    private static readonly TransferFunction Boost = TransferFunction.FromFalling([-0.05, -4000, 1.7e7], [1, 140, 81000]);

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(1)]
    [InlineData(2.5)]
    public void The_hold_and_a_known_delay_are_undone_exactly(double delay)
    {
        var result = (Record(Boost, 4000, delay) with { DutyDelay = delay * Period }).Identify(2, default);

        ResponseAssert.Close(Boost, result.Responses[0]!.Model, 1, Math.PI / Period, 0.001, 0.01);
        Assert.Equal(1, result.Fit, 1e-5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.5)]
    [InlineData(9)]
    public void An_unknown_delay_is_kept_in_the_model(double delay)
    {
        var result = Record(Boost, 20_000, delay, noise: 0.002).Identify(2, default);

        ResponseAssert.Close(
            new TransferFunction(Boost.Numerator, Boost.Denominator, delay * Period),
            result.Responses[0]!.Model, 20, 3000, 0.3, 2);
    }

    [Fact]
    public void A_double_pole_and_no_direct_term_stay_so()
    {
        var plant = TransferFunction.FromFalling([250_000], [1, 1000, 250_000]);

        var model = Record(plant, 2000).Identify(2, default).Responses[0]!.Model;

        ResponseAssert.Close(plant, model, 1, 1e4, 0.01, 0.05);
    }

    [Fact]
    public void A_record_in_pieces_counts_in_full_even_after_a_quiet_start()
    {
        var random = new Random(5);
        var record = Record(Boost, 200_000, delay: 3, noise: 0.1, drive: t => t < 30_000 ? 0 : 0.01 * (2 * random.Next(2) - 1));
        var (output, inputs) = record.Pieces.Single();
        RecordPiece[] pieces = [.. output.Chunk(19_999).Zip(inputs[0].Chunk(19_999), (y, u) => new RecordPiece(y, [u]))];

        var (whole, streamed) = (record.Identify(2, default), (record with { Pieces = pieces }).Identify(2, default));

        ResponseAssert.Close(whole.Responses[0]!.Model, streamed.Responses[0]!.Model, 20, 3000, 0.05, 0.3);
        Assert.Equal(200_000, streamed.Samples);
        Assert.Equal(whole.HeldOutSamples, streamed.HeldOutSamples, 20.0);
        Assert.Equal(whole.Fit, streamed.Fit, 0.001);
    }

    [Fact]
    public void Feedback_does_not_bias_the_estimate()
    {
        var result = Record(Boost, 100_000, noise: 0.1, feedback: 0.005).Identify(2, default);

        ResponseAssert.Close(Boost, result.Responses[0]!.Model, 20, 2000, 0.5, 3);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    public void Too_high_an_order_does_no_harm(int order)
    {
        var result = Record(Boost, 20_000, noise: 0.005).Identify(order, default);

        ResponseAssert.Close(Boost, result.Responses[0]!.Model, 20, 3000, 0.5, 3);
    }

    [Fact]
    public void Too_low_an_order_shows_in_the_fit()
    {
        Assert.InRange(Record(Boost, 20_000).Identify(1, default).Fit, -10, 0.5);
    }

    [Fact]
    public void Slow_and_fast_plants_are_found_under_sensor_noise()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 20; trial++)
        {
            var (corner, damping) = (50 * Math.Pow(60, random.NextDouble()), 0.05 * Math.Pow(40, random.NextDouble()));
            var plant = TransferFunction.FromFalling(
                [(random.NextDouble() - 0.5) * 20 * corner, 100 * corner * corner], [1, 2 * damping * corner, corner * corner]);

            // A fifth of the output's own rms.
            var noise = 0.2 * Math.Sqrt(corner * Period / (4 * damping));
            var result = Record(plant, 30_000, noise: noise, seed: trial).Identify(2, default);

            ResponseAssert.Close(plant, result.Responses[0]!.Model, corner / 10, 3 * corner, 0.5, 3, $"Plant {trial}");
        }
    }

    [Theory]
    [InlineData("constant", 0.01)]
    [InlineData("constant", 0)]
    [InlineData("sine", 0)]
    [InlineData("sine", 0.01)]
    [InlineData("step", 0.01)]
    [InlineData("faint", 0.1)]
    public void Too_little_excitation_is_refused(string drive, double noise)
    {
        var random = new Random(3);
        Func<int, double> duty = drive switch
        {
            "constant" => _ => 0,
            "sine" => t => Math.Round(0.01 * Math.Sin(0.05 * t), 5),
            "step" => t => t < 1000 ? 0 : 0.01,
            _ => _ => 1e-5 * (2 * random.Next(2) - 1),
        };

        Assert.Equal(
            IdentificationFault.TooLittleExcitation, Record(Boost, 5000, noise: noise, drive: duty).Identify(2, default).Fault);
    }

    /// <summary>
    /// Integrates a second-order plant by Runge-Kutta, from a state that is not at rest, about 100 V and a duty of a half.
    /// </summary>
    /// <param name="delay">In periods, a whole number of substeps.</param>
    private static TimeRecord Record(
        TransferFunction plant, int samples, double delay = 0, double noise = 0, double feedback = 0, int seed = 1,
        Func<int, double>? drive = null)
    {
        const double h = Period / Substeps;
        var random = new Random(seed);
        var prbs = new Prbs(Prbs.DegreeFor(samples), random);
        var (b, a) = (plant.Numerator, plant.Denominator);
        double[] duty = new double[samples], output = new double[samples];
        double x = drive is null ? 0.002 / a[0] : 0, v = 0, u = 0;
        for (var t = 0; t < samples; t++)
        {
            output[t] = 100 + b[0] * x + b[1] * v + b[2] * Acceleration(x, v) + Normal.Sample(random, 0, noise);
            duty[t] = 0.5 + (drive?.Invoke(t) ?? 0.01 * prbs.Next()) - feedback * (output[t] - 100);
            for (var k = 0; k < Substeps; k++)
            {
                var acting = t * Substeps + k - (int)Math.Round(delay * Substeps);
                u = acting < 0 ? 0 : duty[acting / Substeps] - 0.5;
                var a1 = Acceleration(x, v);
                var a2 = Acceleration(x + h / 2 * v, v + h / 2 * a1);
                var a3 = Acceleration(x + h / 2 * (v + h / 2 * a1), v + h / 2 * a2);
                var a4 = Acceleration(x + h * (v + h / 2 * a2), v + h * a3);
                (x, v) = (x + h * v + h * h / 6 * (a1 + a2 + a3), v + h / 6 * (a1 + 2 * a2 + 2 * a3 + a4));
            }
        }

        return new(Period, [new(output, [duty])]);

        double Acceleration(double position, double speed) => u - a[1] * speed - a[0] * position;
    }
}
