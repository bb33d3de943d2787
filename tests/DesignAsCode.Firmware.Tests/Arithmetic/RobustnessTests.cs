using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Emit.Steps;
using DesignAsCode.Runtime;

namespace DesignAsCode.Firmware.Tests.Arithmetic;

public class RobustnessTests
{
    private static readonly double[] Wild =
        [double.NaN, double.PositiveInfinity, double.NegativeInfinity, 1e300, 3e38, -1e30, 1e6];

    [Theory]
    [MemberData(nameof(Examples.Names), MemberType = typeof(Examples))]
    public void Wild_samples_hold_the_duty_and_leave_the_state_alone(string name)
    {
        var digital = Examples.Named(name).Realise();
        var (clean, dirty) = (digital.Create(), digital.Create());
        var last = (double)digital.OutputMin;
        for (var k = 0; k < 100; k++)
        {
            Assert.Equal(last, dirty.Step(100, Wild[k % Wild.Length]));
            Assert.Equal(last, dirty.Step(Wild[k % Wild.Length], 99));
            last = clean.Step(100, 99 + Math.Sin(k));
            Assert.Equal(last, dirty.Step(100, 99 + Math.Sin(k)));
        }
    }

    [Fact]
    public void A_wild_start_is_a_reset_and_a_duty_beyond_the_clamp_is_clamped()
    {
        var digital = Examples.Named("TwoDof").Realise();
        var rest = digital.Create().Hold(51, 50, 20);
        Assert.All(Wild, wild => Assert.Equal(rest, digital.StartedAt(wild, 0.5).Hold(51, 50, 20)));
        Assert.All(Wild, wild => Assert.Equal(rest, digital.StartedAt(50, wild).Hold(51, 50, 20)));
        Assert.Equal(digital.StartedAt(50, digital.OutputMax).Hold(49, 50, 20), digital.StartedAt(50, 7).Hold(49, 50, 20));
    }

    [Theory]
    [MemberData(nameof(Examples.Names), MemberType = typeof(Examples))]
    public void The_largest_samples_that_are_taken_overflow_nothing(string name)
    {
        foreach (var digital in new[] { Examples.Named(name), Examples.Named(name).Unclamped() }.Select(e => e.Realise()))
        {
            var walker = new TreeWalker(
                digital.Program, x => float.IsFinite((float)x) ? (float)x : throw new OverflowException());
            var random = new Random(2);
            for (var k = 0; k < 2000; k++)
            {
                var sign = k < 1000 ? 2 * random.Next(2) - 1 : 1;
                Assert.InRange(
                    walker.Step(sign * digital.SampleLimit, -sign * digital.SampleLimit), digital.OutputMin, digital.OutputMax);
            }
        }
    }

    /// <summary>The chip takes denormals for zero and a host does not, so the two agree only if none arises.</summary>
    [Theory]
    [MemberData(nameof(Examples.Names), MemberType = typeof(Examples))]
    public void A_decay_never_reaches_denormals(string name)
    {
        var digital = Examples.Named(name).Realise();
        var walker = new TreeWalker(
            digital.Program, x => x != 0 && Math.Abs(x) < 1.2e-38 ? throw new ArithmeticException($"{x}") : (float)x);
        var interpreted = digital.Create();
        for (var k = 0; k < 5000; k++)
        {
            var measured = k == 1 ? 99 : 100;
            Assert.Equal(interpreted.Step(100, measured), walker.Step(100, measured));
        }
    }

    /// <summary>Each increment is 5e-10, a sixtieth of what a plain float32 sum of this size would need to move at all.</summary>
    [Fact]
    public void One_count_of_error_is_integrated_at_a_megahertz()
    {
        const double Count = 3.0 / 4096, Gain = 3.439e7 / 4.687e7;
        var controller = Examples.Named("Megahertz").Realise().Create();
        controller.Hold(2, 0, 400_000);
        var before = controller.Hold(2, 2 - Count, 20_000)[^1];
        var after = controller.Hold(2, 2 - Count, 1_000_000)[^1];
        Assert.InRange(before, 0.5, 0.7);
        Assert.Equal(Gain * Count, after - before, 1e-3 * Gain * Count);
    }

    [Fact]
    public void The_interpreter_allocates_nothing()
    {
        var controller = Examples.Named("TwoDof").Realise().Create();
        controller.Hold(100, 99, 100);
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var k = 0; k < 100; k++)
        {
            controller.Step(new Volts(100), new Volts(k));
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Ordinary_programs_cost_no_more_than_is_allowed_for_their_size_and_none_folds_constants()
    {
        foreach (var example in Examples.All.Concat(Examples.RandomOnes))
        {
            var (program, observer) = (example.Realise().Program, example.Design.Observer);
            var size = new ControllerSize(
                example.Design.K.Denominator.Degree,
                observer?.Q.Denominator.Degree,
                observer?.InverseModel.Denominator.Degree ?? 0);
            var isOrdinary = program.States.All(state => state.Variable.Name != "integral2");
            Assert.True(!isOrdinary || StepCost.Of(program).Cycles <= StepCost.Allowance(size).Cycles, example.Name);
            Assert.DoesNotContain(program.Step.Terms, term => term is Operation { Left: Constant, Right: Constant });
            Assert.Distinct(program.Constants.Select(c => c.Name));
        }
    }
}
