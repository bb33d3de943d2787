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
                Hold(controller, error, byReference, Math.Max((int)example.Rate / 2, 20_000));
                Assert.Equal(0, Distance(Hold(controller, error, byReference, 2000), rail), Rounding);
                Assert.Contains(Hold(controller, -0.1 * error, byReference, 5), duty => duty != rail);
            }
        }
    }

    /// <summary>The reference may fall to meet an output that has collapsed, which leaves the observer's view of things unchanged.</summary>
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
    public void Random_controllers_with_an_integrator_hold_the_rail_and_leave_it_no_later_for_a_longer_stay()
    {
        foreach (var example in Enumerable.Range(0, Examples.Cases).Select(Examples.Random).Where(e => e.Design.K.Denominator[0] == 0))
        {
            var digital = example.Realise();
            var (brief, lasting) = (digital.StartedAt(100, 0.5), digital.StartedAt(100, 0.5));
            var noise = Rounding * (1 + 500 * ((double[])[0.1, 1, 30]).Sum(w => example.Design.K.At(w * example.Rate).Magnitude));
            var reached = Enumerable.Range(0, 100).FirstOrDefault(_ => Distance(brief.Hold(600, 100, 3000), digital.OutputMax) < noise);
            lasting.Hold(600, 100, 3000 * (reached + 1));
            Assert.True(Distance(lasting.Hold(600, 100, 10_000), digital.OutputMax) < noise, $"{example.Name} left the rail");
            var (soon, late) = (SamplesOnRail(brief), SamplesOnRail(lasting));
            Assert.True(late <= soon + 1 && late < 100, $"{example.Name} left after {soon} and {late} samples");

            int SamplesOnRail(IController controller) => controller.Hold(50, 100, 200).TakeWhile(duty => duty == digital.OutputMax).Count();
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

    [Fact]
    public void From_rest_the_observer_takes_a_charged_output_as_steady()
    {
        var controller = Examples.Named("TwoDof").Realise().Create();
        var atZero = Examples.Named("TwoDof").Realise().Create();
        Assert.Equal(atZero.Hold(1, 0, 200), controller.Hold(51, 50, 200));
    }

    private static double Distance(double[] duties, double rail) => duties.Max(duty => Math.Abs(duty - rail));

    private static double[] Hold(IController controller, double error, bool byReference, int samples) =>
        byReference ? controller.Hold(100 + error, 100, samples) : controller.Hold(100, 100 - error, samples);
}
