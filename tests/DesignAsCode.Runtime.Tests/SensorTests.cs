using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

public class SensorTests
{
    private static readonly Scenario Still = new() { Duration = new(10), Model = SimulationModel.Averaged };

    [Fact]
    public void White_noise_has_its_rms_no_memory_and_the_same_values_for_the_same_seed()
    {
        var noise = Noise(new(new(0.2), seed: 7));

        Near(0.2, Math.Sqrt(Correlation(noise, 0)), 1);
        Assert.Equal(0, Correlation(noise, 1) / 0.04, tolerance: 0.015);
        Assert.Equal(noise, Noise(new(new(0.2), seed: 7)));
        Assert.NotEqual(noise, Noise(new(new(0.2), seed: 8)));
    }

    [Fact]
    public void A_low_pass_shape_gives_its_time_constant_and_leaves_the_rms()
    {
        var noise = Noise(new(new(0.2)) { Numerator = [0, 50], Denominator = [1e-3, 1] });

        Near(0.2, Math.Sqrt(Correlation(noise, 0)), 3);
        Near(Math.Exp(-1), Correlation(noise, 15) / Correlation(noise, 5), 8);
    }

    [Fact]
    public void A_resonant_shape_keeps_the_rms() =>
        Near(0.2, Math.Sqrt(Correlation(Noise(new(new(0.2), 1, [1, -5730, 1.177e5], [1, 9600, 9.379e7])), 0)), 1);

    [Fact]
    public void A_slow_shape_is_at_full_strength_from_the_first_sample()
    {
        var first = Enumerable.Range(0, 2000).Select(seed => new NoiseSource(new(new(1), seed, [1], [1, 2, 2, 1]), 1e-6).Next());

        Near(1, Math.Sqrt(first.Average(value => value * value)), 5);
    }

    [Theory]
    [InlineData(new[] { 1.0 }, new[] { 1.0, 0 })]
    [InlineData(new[] { 1.0 }, new[] { 1.0, -5 })]
    [InlineData(new[] { 1.0 }, new[] { 1.0, 0, 1e6 })]
    [InlineData(new[] { 1.0, 0 }, new[] { 1.0 })]
    [InlineData(new[] { 0.0 }, new[] { 1.0 })]
    [InlineData(new[] { double.NaN }, new[] { 1.0 })]
    public void A_shape_with_no_rms_is_refused(double[] numerator, double[] denominator) =>
        Assert.Contains(
            "shape of the noise", Assert.Throws<ArgumentException>(() => Noise(new(new(1), 1, numerator, denominator))).Message);

    [Fact]
    public void The_adc_rounds_and_clips_and_the_pwm_rounds()
    {
        var probe = new Probe(1e-4);
        var scenario =
            Still with { Duration = new(0.1), Noise = new(new(2)), Adc = new(new(0.25), new(97), new(101)), PwmStep = new(0.05) };
        var duty = scenario.Run(Circuits.Ibc, probe, waveformPoints: 20).Waveforms!.Duty;

        Assert.Equal(Enumerable.Range(0, 17).Select(count => 97 + 0.25 * count), probe.Samples.TakeLast(1000).Distinct().Order());
        Assert.Equal(0.55, duty[^1], tolerance: 1e-12);
    }

    private static List<double> Noise(SensorNoise noise)
    {
        var probe = new Probe(1e-4);
        (Still with { Noise = noise }).Run(Circuits.Ibc, probe);
        return [.. probe.Samples.TakeLast(100_000).Select(sample => sample - 100)];
    }

    private static double Correlation(List<double> values, int lag) => values.Zip(values.Skip(lag), (a, b) => a * b).Average();
}
