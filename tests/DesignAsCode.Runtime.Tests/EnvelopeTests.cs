namespace DesignAsCode.Runtime.Tests;

/// <summary>Errors given as formulas, over one second, against a band of 1.</summary>
public class EnvelopeTests
{
    [Fact]
    public void An_exponential_settles_at_its_logarithm_and_never_sooner() =>
        Assert.InRange(Settling(t => -50 * Math.Exp(-t / 0.05))!.Value / (0.05 * Math.Log(50)), 1, 1.003);

    [Fact]
    public void A_ringing_response_settles_after_its_last_lobe()
    {
        static double Ringing(double t) => 20 * Math.Exp(-8 * t) * Math.Cos(90 * t);
        var last = Enumerable.Range(0, 1_000_000).Last(k => Math.Abs(Ringing(k * 1e-6)) > 1) * 1e-6;

        Assert.InRange(Settling(Ringing)!.Value / last, 1, 1.003);
    }

    [Theory]
    [InlineData(1.02, 2.3)]
    [InlineData(1.2, 3)]
    [InlineData(3, 40)]
    public void A_limit_cycle_that_leaves_the_band_never_settles_wherever_the_run_ends(double amplitude, double hertz) =>
        Assert.All(Phases, phase => Assert.Null(Settling(t => amplitude * Math.Sin(2 * Math.PI * hertz * t + phase))));

    [Theory]
    [InlineData(2.3)]
    [InlineData(10)]
    [InlineData(400)]
    public void A_wobble_inside_the_band_has_settled(double hertz) =>
        Assert.All(Phases, phase => Assert.Equal(0, Settling(t => 0.95 * Math.Sin(2 * Math.PI * hertz * t + phase))));

    [Fact]
    public void Arriving_at_the_last_moment_or_passing_through_is_not_settling()
    {
        Assert.Null(Settling(t => 20 * (1 - t)));
        Assert.Null(Settling(t => 10 * (0.95 - t)));
        Assert.Null(Settling(t => 0.9 * Math.Exp(8 * (t - 1))));
    }

    [Fact]
    public void Excursions_at_both_ends_of_a_ramp_are_no_cycle()
    {
        static double Bumps(double t) => t < 0.02 || t is > 0.6 and < 0.62 ? 2 : 0;

        Assert.Equal(0.62, Settling(Bumps, quietFrom: 0.6)!.Value, tolerance: 0.002);
        Assert.Null(Settling(Bumps));
    }

    [Theory]
    [InlineData(6, 0)]
    [InlineData(6, 3)]
    [InlineData(3000, 0)]
    public void A_lasting_or_growing_swing_is_an_oscillation_wherever_its_middle_is(double hertz, double growth) =>
        Assert.All(Phases, phase =>
            Assert.True(Of(t => 7 + 1.2 * Math.Exp(growth * t) * Math.Sin(2 * Math.PI * hertz * t + phase))
                .Oscillates(size: 2, length: 1)));

    [Fact]
    public void Ringing_ramps_stray_spikes_and_noise_are_no_oscillation()
    {
        var random = new Random(1);
        Func<double, double>[] responses =
        [
            .. Phases.Select(Func<double, double> (phase) => t => 50 * Math.Exp(-t) * Math.Sin(30 * t + phase)),
            t => 100 * t,
            t => -30,
            t => t is > 0.8 and < 0.81 ? 9 : 0,
            t => 1.9 * random.NextDouble(),
        ];

        Assert.All(responses, response => Assert.False(Of(response).Oscillates(size: 2, length: 1)));
    }

    private static IEnumerable<double> Phases => Enumerable.Range(0, 40).Select(k => k * Math.PI / 20);

    private static double? Settling(Func<double, double> error, double quietFrom = 0) =>
        Of(error).SettlingTime(target: 0, band: 1, length: 1, quietFrom, foresight: 0.1);

    private static Envelope Of(Func<double, double> error)
    {
        var envelope = new Envelope();
        for (var k = 0; k <= 20_000; k++)
        {
            envelope.Add(k / 20_000.0, error(k / 20_000.0));
        }

        return envelope;
    }
}
