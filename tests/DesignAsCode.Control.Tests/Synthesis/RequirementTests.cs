using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Control.Tests.Synthesis.PaperProblems;

namespace DesignAsCode.Control.Tests.Synthesis;

public sealed class RequirementTests
{
    [Fact]
    public void A_conflict_names_its_requirements_and_returns_a_stable_compromise()
    {
        var problem =
            Plain with { Requirements = [AtMost(T, 5), AtLeast(Figure.Crossover, 1500), AtLeast(Figure.PhaseMargin, 60)] };

        Assert.Equal([1, 2], new Verified(problem, SynthesisStatus.Conflict).Result.Conflicting);
    }

    [Fact]
    public void A_gamma_out_of_reach_ends_at_the_best_one()
    {
        var found = new Verified(Weighted with { Requirements = [new(Figure.Gamma, 0, 1.2), AtLeast(Figure.PhaseMargin, 30)] },
            SynthesisStatus.Conflict);

        Assert.Equal([0], found.Result.Conflicting);
        Assert.Equal(1.523, found.Gamma, 0.001);
    }

    [Fact]
    public void A_preference_is_met_at_the_cost_of_gamma()
    {
        var found = new Verified(Weighted with { Requirements = [AtLeast(Figure.PhaseMargin, 55) with { IsPreference = true }] });

        Assert.InRange(found.PhaseMargin, 55, 55.1);
        Assert.InRange(found.Gamma, 1.53, 3);
    }

    [Fact]
    public void A_preference_gives_way_to_a_requirement_but_no_further()
    {
        var found = new Verified(Weighted with
        {
            Requirements = [AtLeast(Figure.PhaseMargin, 80) with { IsPreference = true }, new(Figure.Gamma, 0, 1.6)],
        });

        Assert.InRange(found.Gamma, 1.57, 1.6);
        Assert.InRange(found.PhaseMargin, new Verified(Weighted).PhaseMargin + 2, 80);
    }

    [Fact]
    public void A_margin_can_be_held_from_both_sides() =>
        Assert.InRange(new Verified(Components with { Requirements = [new(Figure.PhaseMargin, 30, 35)] }).PhaseMargin, 30, 35);

    [Fact]
    public void A_peak_can_be_held_from_below() =>
        Assert.InRange(new Verified(Components with { Requirements = [new(Figure.Peak, 2, 3, new Peak(S))] }).Peak(S), 2, 3);

    [Fact]
    public void A_limit_that_can_only_be_met_exactly_is_met() =>
        Assert.InRange(new Verified(Plain with { Requirements = [AtMost(T, 1), AtMost(S, 2)] }).Peak(T), 0, 1 + 1e-12);

    [Fact]
    public void A_peak_that_is_infinite_at_DC_is_not_reported_as_met() =>
        Assert.NotEqual(SynthesisStatus.Solved,
            Synthesiser.Solve(Plain with { Requirements = [AtMost(K, 10), AtMost(S, 2)] }).Status);

    [Fact]
    public void The_gain_margin_holds_downwards_too()
    {
        var found = new Verified(new([new Plant(Tf([1000], [1, -400]))], new LoopTiming(null, 1e-4), Structures.Pi)
        {
            Minimize = [new(KS)],
            Requirements = [AtLeast(Figure.GainMargin, 12)],
        });

        Assert.True(found.Margins.Single().GainIsDownward);
        Assert.InRange(found.GainMargin, 12, 12.1);
    }

    [Fact]
    public void A_lower_limit_on_the_crossover_lifts_the_dip_under_a_sharp_resonance()
    {
        Plant[] corners = [new(Tf([1e8], [1, 200, 1e8])), new(Tf([1.3e8], [1, 5000, 1e8]))];
        var found = new Verified(new(corners, LoopTiming.Sampled(2e5), Structures.Type3)
        {
            Requirements = [AtLeast(Figure.Crossover, 4e4), AtLeast(Figure.PhaseMargin, 45), AtMost(S, 2)],
        });

        Assert.All(found.Margins, margins => Assert.InRange(Assert.Single(margins.Crossovers), 4e4, 2e5));
        Assert.InRange(found.PhaseMargin, 45, 180);
    }

    [Fact]
    public void A_narrow_peak_of_a_weight_is_held()
    {
        Formula hum = Tf([1, 3, 2.25e6], [1, 2, 2.25e6]);

        Assert.InRange(new Verified(Plain with { Requirements = [.. Plain.Requirements, AtMost(hum * S, 1.7)] }).Peak(hum * S),
            1.69, 1.7);
    }

    [Fact]
    public void A_start_is_taken_up_and_a_useless_one_is_passed_over()
    {
        var first = new Verified(Weighted);
        var again = new Verified(Weighted with { Start = first.Result.Compensator });
        var unstable = new Verified(Weighted with { Start = new Compensator(Tf([1e3], [1, 0])) });

        Assert.InRange(again.Result.Rounds.Count, 0, 2);
        Assert.Equal(first.Gamma, again.Gamma, 1e-4);
        Assert.Equal(first.Gamma, unstable.Gamma, 1e-4);
    }

    [Fact]
    public void A_noisy_sweep_beside_a_model_gives_nearly_the_design_of_the_models()
    {
        var (random, swept) = (new Random(3), Boost(40, 20));
        var omegas = Enumerable.Range(0, 300).Select(k => 10 * Math.Pow(3000, k / 299.0)).ToArray();
        var sweep = new Sweep(omegas, Array.ConvertAll(omegas, omega => swept.G.At(omega) * (0.99 + 0.02 * random.NextDouble())));
        var models = Plain with { Corners = [swept, Boost(56, 240)] };

        var found = new Verified(models with { Corners = [new Plant(sweep), models.Corners[1]] });

        Assert.Equal(1, found.IntegralGain / new Verified(models).IntegralGain, 0.04);
        Assert.InRange(found.Peak(S), 1, 1.6);
    }

    [Fact]
    public void Cancellation_stops_the_search() =>
        Assert.Throws<OperationCanceledException>(() => Synthesiser.Solve(Ideal, new CancellationToken(canceled: true)));

    [Fact]
    public void A_formula_that_is_not_an_affine_ratio_is_refused() =>
        Assert.Throws<ArgumentException>(() => Synthesiser.Solve(Ideal with { Minimize = [new(S * S)] }));
}
