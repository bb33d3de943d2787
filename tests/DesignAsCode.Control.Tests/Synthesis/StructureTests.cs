using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using static DesignAsCode.Control.Tests.Synthesis.PaperProblems;

namespace DesignAsCode.Control.Tests.Synthesis;

public sealed class StructureTests
{
    [Fact]
    public void Each_richer_structure_lowers_gamma()
    {
        Structure[] structures = [Structures.Type2, Structures.Type3, new(3, 4), new(5, 6)];

        var found = Array.ConvertAll(structures, structure => new Verified(Components with { Structure = structure }));

        Assert.Equal(structures, found.Select(one => new Structure(one.K.Numerator.Degree, one.K.Denominator.Degree)));
        Assert.All(found.Zip(found.Skip(1)), pair => Assert.InRange(pair.Second.Gamma, 0, pair.First.Gamma * 0.995));
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(2, 3)]
    [InlineData(5, 6)]
    public void Poles_and_zeros_stay_in_their_regions(int zeros, int poles)
    {
        var found = new Verified(
            Components with { Structure = new(zeros, poles), MinDamping = 0.7, MinZeroDamping = 0.99, PoleLimit = 8000 });

        Assert.All(found.Poles, pole => Assert.True(Damping(pole) >= 0.7 && pole.Magnitude <= 8000, $"{pole}"));
        Assert.All(found.K.Numerator.Roots(), zero => Assert.InRange(Damping(zero), 0.99, 1));
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 3)]
    public void Real_roots_are_real_and_each_zero_is_below_its_pole(int zeros, int poles)
    {
        var found = new Verified(Weighted with { Structure = new(zeros, poles), MinDamping = 1, MinZeroDamping = 1 });

        Assert.All(found.K.Numerator.Roots().Zip(found.Poles), pair =>
        {
            Assert.Equal((0, 0), (pair.First.Imaginary, pair.Second.Imaginary));
            Assert.InRange(pair.First.Real, pair.Second.Real / 1.01, 0);
        });
    }

    [Fact]
    public void A_higher_order_of_Q_lowers_gamma_and_keeps_the_observer_loop_stable()
    {
        var found = Array.ConvertAll([1, 2, 4],
            order => new Verified(Regulator with { Observer = Regulator.Observer! with { Order = order } }));

        Assert.All(found.Zip(found.Skip(1)), pair => Assert.InRange(pair.Second.Gamma, 0, pair.First.Gamma * 0.99));
        Assert.All(found.SelectMany(one => (one.Q.Denominator - one.Q.Numerator).Roots()),
            root => Assert.True(root.Real < 0, $"{root}"));
    }

    [Fact]
    public void A_fixed_Q_is_left_alone()
    {
        var q = Tf([100], [1, 100]);

        var found = new Verified(Regulator with { Observer = Regulator.Observer! with { FixedQ = q } });

        Assert.Same(q, found.Q);
        Assert.InRange(found.PhaseMargin, 45, 180);
    }

    [Fact]
    public void With_no_peak_to_shape_it_the_observer_still_rejects_slow_disturbances_better()
    {
        var problem = Regulator with { Minimize = [], Requirements = [AtMost(S, 1.6), AtMost(T, 1.2)] };
        var slow = new Peak(S, new(0, 10));

        Assert.InRange(new Verified(problem).Peak(slow), 0, new Verified(problem with { Observer = null }).Peak(slow) / 3);
    }

    [Fact]
    public void A_spare_pole_does_not_sink_to_the_origin_for_the_sake_of_integral_gain()
    {
        var found = new Verified(new([new Plant(Tf([1], [1, 1]))], new LoopTiming(null, 0.01), Structures.Type3)
        {
            Requirements = [AtMost(S, 1.6)],
        });

        Assert.InRange(found.Poles[0].Magnitude, 10, 1e3);
    }

    [Fact]
    public void A_zero_enters_the_right_half_plane_only_where_it_is_free_to_and_helps()
    {
        // The delay turns the resonance towards -1; only more lag turns it away again.
        var problem = new SynthesisProblem([new Plant(Tf([1], [1, 0.02, 1]))], new LoopTiming(null, 0.5), Structures.Pi)
        {
            Requirements = [AtMost(S, 2)],
        };

        var (free, confined) = (new Verified(problem), new Verified(problem with { MinZeroDamping = 0 }));

        Assert.True(free.K.Numerator.Roots()[0].Real > 0);
        Assert.True(confined.K.Numerator.Roots()[0].Real < 0);
        Assert.InRange(free.IntegralGain / confined.IntegralGain, 1.05, 1e3);
    }

    private static double Damping(Complex root) => -root.Real / root.Magnitude;
}
