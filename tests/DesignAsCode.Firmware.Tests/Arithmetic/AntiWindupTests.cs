using DesignAsCode.Runtime;

namespace DesignAsCode.Firmware.Tests.Arithmetic;

public class AntiWindupTests
{
    /// <summary>Two units in the last place of a duty.</summary>
    private const double Rounding = 1.2e-7;

    public static TheoryData<string> Integrating =>
        [.. Examples.All.Select(e => e.Name).Except(["ObserverAlone", "NoIntegrator", "Gain", "Resonator"])];

    [Theory]
    [MemberData(nameof(Integrating))]
    public void A_lasting_error_holds_the_rail_and_its_reversal_leaves_it_within_a_few_samples(string name)
    {
        var example = Examples.Named(name);
        var digital = example.Realise();
        foreach (var error in (double[])[2, 50, -2, -50])
        {
            foreach (var byReference in (bool[])[false, true])
            {
                var controller = digital.StartedAt(100, 0.5);
                var rail = error > 0 ? digital.OutputMax : digital.OutputMin;
                Hold(controller, error, byReference, Math.Max((int)example.Rate / 3, 20_000));
                Assert.Equal(0, Distance(Hold(controller, error, byReference, 2000), rail), Rounding);
                Assert.Contains(Hold(controller, -0.1 * error, byReference, 5), duty => duty != rail);
            }
        }
    }

    /// <summary>
    /// The reference may fall to meet an output that has collapsed, which leaves the observer's view of things unchanged.
    /// </summary>
    [Theory]
    [InlineData("TwoDof")]
    [InlineData("UnitObserver")]
    [InlineData("ThirdOrderObserver")]
    public void The_observer_stores_nothing_up_on_the_rail(string name)
    {
        var digital = Examples.Named(name).Realise();
        var controller = digital.StartedAt(100, 0.5);
        Assert.Equal(digital.OutputMax, controller.Hold(100, 99, 5000)[^1]);
        Assert.Equal(digital.OutputMax, controller.Hold(100, 50, 5000)[^1]);
        Assert.All(controller.Hold(49.9, 50, 500)[20..], duty => Assert.True(duty < digital.OutputMax));
    }

    [Fact]
    public void Random_controllers_with_an_integrator_hold_the_rail_and_leave_it_within_eight_samples()
    {
        foreach (var example in Examples.RandomOnes)
        {
            if (example.Design.K.Denominator[0] == 0)
            {
                var digital = example.Realise();

                // The weakest integrators could not climb from the middle in the time that a test has.
                var climb = 1e5 * 500 * (1e-6 * example.Design.K.At(1e-6 * example.Rate)).Magnitude;
                var controller = digital.StartedAt(100, Math.Max(0.5, digital.OutputMax - climb));
                Assert.Contains(Enumerable.Range(0, 1000), _ => controller.Hold(600, 100, 1000)[^1] == digital.OutputMax);
                controller.Hold(600, 100, 2000);
                var distance = Distance(controller.Hold(600, 100, 3000), digital.OutputMax);
                Assert.True(distance < 10 * Rounding, $"{example.Name} left the rail by {distance}");
                Assert.True(controller.Hold(50, 100, 8).Min() < digital.OutputMax, $"{example.Name} stayed on the rail");
            }
        }
    }

    [Theory]
    [InlineData("OneDof")]
    [InlineData("TwoDof")]
    [InlineData("Megahertz")]
    public void A_derivative_kick_into_the_clamp_leaves_no_tail(string name)
    {
        var example = Examples.Named(name);
        var (clamped, free) = (example.Realise().StartedAt(100, 0.55), example.Unclamped().Realise().StartedAt(100, 0.55));
        var samples = (int)(0.003 * example.Rate);
        var (got, linear) = (clamped.Hold(110, 100, samples), free.Hold(110, 100, samples));
        Assert.True(linear.Max() > 1);

        // An observer rightly notices the duty that the clamp withheld, which here is worth 0.014.
        Assert.Equal(linear[^1], got[^1], example.Design.Observer is null ? 0.005 : 0.02);
    }

    [Theory]
    [InlineData("OneDof")]
    [InlineData("TwoDof")]
    [InlineData("UnitObserver")]
    public void One_sample_of_zero_volts_is_soon_forgotten(string name)
    {
        var controller = Examples.Named(name).Realise().StartedAt(100, 0.55);
        controller.Step(100, 0);
        Assert.Equal(0.55, controller.Hold(100, 100, 40)[^1], 0.04);
    }

    [Theory]
    [MemberData(nameof(Examples.Names), MemberType = typeof(Examples))]
    public void Between_the_rails_the_clamp_changes_nothing(string name)
    {
        var example = Examples.Named(name);
        var (clamped, free) = (example.Realise().StartedAt(100, 0.5), example.Unclamped().Realise().StartedAt(100, 0.5));
        var random = new Random(1);
        for (var k = 0; k < 100; k++)
        {
            var measured = 100 + 0.5 * (random.NextDouble() - 0.5);
            Assert.Equal(free.Step(100, measured), clamped.Step(100, measured));
        }
    }

    [Theory]
    [MemberData(nameof(Examples.Names), MemberType = typeof(Examples))]
    public void Start_and_restart_have_no_bump(string name)
    {
        var controller = Examples.Named(name).Realise().StartedAt(100, 0.55);
        Assert.All(controller.Hold(100, 100, 300), duty => Assert.Equal(0.55f, duty));
        controller.Hold(100, 20, 300);
        controller.Start(new Volts(48), new Duty(0.3));
        Assert.All(controller.Hold(48, 48, 300), duty => Assert.Equal(0.3f, duty));
    }

    /// <summary>
    /// Taken for a step, 50 V would kick the duty by more than 0.5. Its level alone moves it by Q's 0.0025 a sample.
    /// </summary>
    [Fact]
    public void From_rest_a_charged_output_gives_the_observer_no_kick()
    {
        var duties = Examples.Named("TwoDof").Unclamped().Realise().Create().Hold(50, 50, 50);
        Assert.All(duties.Zip(duties.Prepend(0)), pair => Assert.InRange(pair.First - pair.Second, -0.003, 0));
    }

    private static double Distance(double[] duties, double rail) => duties.Max(duty => Math.Abs(duty - rail));

    private static double[] Hold(IController controller, double error, bool byReference, int samples) =>
        byReference ? controller.Hold(100 + error, 100, samples) : controller.Hold(100, 100 - error, samples);
}
