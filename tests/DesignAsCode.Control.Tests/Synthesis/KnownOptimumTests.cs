using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using static DesignAsCode.Control.Tests.Synthesis.PaperProblems;

namespace DesignAsCode.Control.Tests.Synthesis;

/// <summary>Against the best that a global search found, closed forms, and a brute-force search.</summary>
public sealed class KnownOptimumTests
{
    private static readonly SynthesisProblem DelayedIntegrator =
        new([new Plant(Tf([1], [1]))], new LoopTiming(null, 1), new Structure(0, 1));

    [Fact]
    public void The_feedback_problems_reach_their_best_gamma()
    {
        Assert.Equal(0.7451, new Verified(Ideal).Gamma, 0.0005);
        Assert.Equal(0.8014, new Verified(Delayed).Gamma, 0.0005);
        Assert.Equal(0.9678, new Verified(Components).Gamma, 0.0005);
        Assert.Equal(1.523, new Verified(Weighted).Gamma, 0.001);
    }

    [Fact]
    public void A_grid_is_only_where_the_search_starts()
    {
        Assert.Equal(0.7451, new Verified(PaperGrid).Gamma, 0.0005);
        Assert.Equal(0.7451, new Verified(Ideal with { Grid = new(Risk: 0.1, Confidence: 0.999) }).Gamma, 0.0005);
    }

    [Fact]
    public void Plain_requirements_reach_the_best_integral_gain()
    {
        var found = new Verified(Plain);

        Assert.Equal(2.05, found.IntegralGain, 0.005);
        Assert.All(Plain.Requirements,
            requirement => Assert.InRange(found.Peak(requirement.Peak!), 0, requirement.Max * (1 - 5e-5)));
    }

    [Fact]
    public void The_K_stage_lowers_its_bounds_though_Q_sets_gamma()
    {
        var found = new Verified(NineBounds);

        Assert.Equal(1.8144, found.Gamma, 0.002);
        Assert.Equal(405.4, found.Q.Numerator[0], 4.0);
        Assert.Equal(412.9, found.Q.Denominator[0], 4.0);
        Assert.Equal(found.Gamma, found.Result.GammaQ!.Value, 1e-4);
        Assert.InRange(found.Result.GammaK!.Value, 0.7451, 0.84);
        Assert.Superset(new HashSet<Stage> { Stage.K, Stage.Q }, found.Result.Rounds.Select(round => round.Stage).ToHashSet());
    }

    [Theory]
    [InlineData(150e-6)]
    [InlineData(125e-6)]
    public void The_regulator_meets_its_margins_under_the_known_gamma(double delay)
    {
        var found = new Verified(Regulator with { Timing = new LoopTiming(1e4, delay) });

        Assert.InRange(found.Gamma, 1, 1.60);
        Assert.InRange(found.PhaseMargin, 45, 45.1);
        Assert.InRange(found.GainMargin, 8, 8.1);
    }

    /// <summary>L = k exp(-s) / s crosses at k with a margin of pi/2 - k, and reaches -180 degrees at pi/2.</summary>
    [Theory]
    [InlineData(Figure.PhaseMargin, 60, Math.PI / 6)]
    [InlineData(Figure.GainMargin, 20, Math.PI / 20)]
    [InlineData(Figure.DelayMargin, 3, Math.PI / 8)]
    public void A_margin_allows_the_gain_of_its_closed_form(Figure figure, double margin, double gain) =>
        Assert.InRange(new Verified(DelayedIntegrator with { Requirements = [AtLeast(figure, margin)] }).IntegralGain,
            0.995 * gain, gain);

    [Fact]
    public void A_crossover_limit_allows_the_gain_of_its_closed_form() =>
        Assert.InRange(new Verified(DelayedIntegrator with { Requirements = [new(Figure.Crossover, 0.2, 0.3)] }).IntegralGain,
            0.2995, 0.3);

    [Theory]
    [InlineData(new[] { 1.0, 3, 3, 1 }, 0)]
    [InlineData(new[] { 1.0, 0 }, 1)]
    [InlineData(new[] { 1.0 }, 1)]
    public void A_PI_has_the_most_integral_gain_that_brute_force_finds(double[] denominator, double delay)
    {
        var g = Tf([1], denominator);
        var omegas = Enumerable.Range(0, 600).Select(k => 0.01 * Math.Pow(1000, k / 599.0)).ToArray();
        var plant = Array.ConvertAll(omegas, omega => g.At(omega) * Complex.FromPolarCoordinates(1, -omega * delay));
        bool Holds(double kp, double ki) =>
            omegas.Zip(plant).All(at => (1 + at.Second * new Complex(kp, -ki / at.First)).Magnitude >= 1 / 1.4);

        // Raising ki from nearly zero, the loop cannot turn unstable before it breaks the bound.
        var best = 0.0;
        for (var kp = 0.1; kp < 0.8 && Holds(kp, 1e-3); kp += 0.01)
        {
            var ki = 0.02;
            for (var factor = 1.05; factor > 1.0001; factor = Holds(kp, ki * factor) ? factor : Math.Sqrt(factor))
            {
                ki *= Holds(kp, ki * factor) ? factor : 1;
            }

            best = Math.Max(best, ki);
        }

        var found =
            new Verified(new([new Plant(g)], new LoopTiming(null, delay), Structures.Pi) { Requirements = [AtMost(S, 1.4)] });

        Assert.Equal(1, found.IntegralGain / best, 0.01);
    }

    [Fact]
    public void The_same_problem_gives_the_same_bits_on_any_thread()
    {
        var results = new Compensator[4];
        Parallel.For(0, results.Length, k => results[k] = Synthesiser.Solve(Regulator).Compensator!);

        static double[] Bits(Compensator c) =>
            [.. c.K.Numerator.Rising, .. c.K.Denominator.Rising, .. c.Observer!.Q.Numerator.Rising,
                .. c.Observer.Q.Denominator.Rising];
        Assert.All(results, result => Assert.Equal(Bits(results[0]), Bits(result)));
    }
}
