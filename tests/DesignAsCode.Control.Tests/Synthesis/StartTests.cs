using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using static DesignAsCode.Control.Tests.Synthesis.PaperProblems;

namespace DesignAsCode.Control.Tests.Synthesis;

public sealed class StartTests
{
    private static readonly Requirement[] Calm = [AtMost(S, 2), AtMost(T, 2)];

    [Theory]
    [InlineData(new[] { -1e6 }, new[] { 1, 300, 1e6 }, 2e-5)] // inverting
    [InlineData(new[] { 1e6 }, new[] { 1, 0, 1e6 }, 2e-5)] // undamped
    [InlineData(new[] { 1e6 }, new[] { 1, -300, 1e6 }, 2e-5)] // a constant-power load
    [InlineData(new[] { 1.0 }, new[] { 1.0, 0, 0 }, 0.01)] // a double integrator
    [InlineData(new[] { 1e3 }, new[] { 1.0, -400 }, 1e-4)] // one unstable pole, so a negative DC gain
    public void Awkward_plants_get_a_sound_loop(double[] numerator, double[] denominator, double delay) =>
        Assert.InRange(new Verified(Problem(numerator, denominator, delay) with { Requirements = Calm }).Peak(S), 1, 2);

    /// <summary>Around exp(-s delay) / (s - 1), a PI can be stable up to a delay of 1 and a PID up to 2.</summary>
    [Theory]
    [InlineData(1, 1, 0.8)]
    [InlineData(2, 3, 1.3)]
    public void An_unstable_plant_is_stabilised_near_the_limit_of_its_delay(int zeros, int poles, double delay) =>
        Assert.True(new Verified(Problem([1], [1, -1], delay) with { Structure = new(zeros, poles) }).IntegralGain > 0);

    [Theory]
    [InlineData(new[] { 1.0 }, new[] { 1.0, -1 }, 2.5)] // too much delay
    [InlineData(new[] { 1.0, 0 }, new[] { 1.0, 1, 1 }, 0)] // a zero that cancels the integrator
    public void A_hopeless_plant_has_no_start(double[] numerator, double[] denominator, double delay)
    {
        var result = Synthesiser.Solve(Problem(numerator, denominator, delay));

        Assert.Equal((SynthesisStatus.NoStabilisingStart, null), (result.Status, result.Compensator));
    }

    [Fact]
    public void Corners_of_opposite_sign_have_no_start() => Assert.Equal(
        SynthesisStatus.NoStabilisingStart,
        Synthesiser.Solve(Problem([1], [1, 1], 0) with { Corners = [new(Tf([1], [1, 1])), new(Tf([-1], [1, 1]))] }).Status);

    [Theory]
    [InlineData(new[] { 1.0 }, 2, 3)]
    [InlineData(new[] { 1.0, 1 }, 1, 1)]
    [InlineData(new[] { 1.0, 0.1, 1 }, 2, 3)]
    public void A_gain_that_nothing_limits_is_unbounded(double[] denominator, int zeros, int poles) => Assert.Equal(
        SynthesisStatus.Unbounded,
        Synthesiser.Solve(Problem([1], denominator, 0) with { Structure = new(zeros, poles), Requirements = Calm }).Status);

    [Fact]
    public void A_gain_limited_far_above_the_plant_is_not_unbounded()
    {
        var found = new Verified(
            Problem([1], [1, 1], 0) with { Structure = Structures.Pi, Requirements = [AtMost(T, 1.2), AtMost(KS, 300)] });

        Assert.InRange(found.Peak(KS), 299, 300);
    }

    private static SynthesisProblem Problem(double[] numerator, double[] denominator, double delay) =>
        new([new Plant(Tf(numerator, denominator))], new LoopTiming(null, delay), Structures.Type3);
}
