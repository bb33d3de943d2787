using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using static DesignAsCode.Control.Tests.Synthesis.PaperProblems;

namespace DesignAsCode.Control.Tests.Synthesis;

public sealed class FormulaShapeTests
{
    private static readonly Formula L = G * K;

    [Fact]
    public void Common_factors_cancel()
    {
        Assert.Equal(new FormulaShape(true, false, false), FormulaShape.Of(S + T, hasObserver: true));
        Assert.Equal(new FormulaShape(true, false, false), FormulaShape.Of(S - 1 / (1 + L), hasObserver: false));
        Assert.Equal(new FormulaShape(true, true, false), FormulaShape.Of(S * S * (1 + L), hasObserver: false));
        Assert.Equal(new FormulaShape(true, true, false), FormulaShape.Of((1 - L * L) / (1 + L), hasObserver: false));
        Assert.Equal(new FormulaShape(true, true, true), FormulaShape.Of(W1 * S + W3 * T - W2 * KS, hasObserver: true));
    }

    [Fact]
    public void Equal_weights_are_one_symbol_though_written_twice() =>
        Assert.True(FormulaShape.Of(1 / (1 + K * Tf([1], [1, 2])) + K / (1 + K * Tf([1], [1, 2])),
            hasObserver: false).IsAffineRatio);

    [Fact]
    public void The_observer_decides_what_depends_on_Q()
    {
        Assert.Equal(new FormulaShape(true, true, false), FormulaShape.Of(W1 * Signal.E, hasObserver: false));
        Assert.Equal(new FormulaShape(true, true, true), FormulaShape.Of(W1 * Signal.E, hasObserver: true));
        Assert.Equal(new FormulaShape(true, true, true), FormulaShape.Of((Q + L) / (1 + L), hasObserver: true));
        Assert.Equal(new FormulaShape(true, true, false), FormulaShape.Of(D / (1 + L), hasObserver: true));
        Assert.Equal(new FormulaShape(true, false, true), FormulaShape.Of(G * Q * Wn / (1 + Q), hasObserver: true));
    }

    [Fact]
    public void Squares_and_division_by_zero_are_refused() => Assert.All(
        [S * S, K * K, S * T, K + S, Q / (1 + Q * Q), S + 1 / (2 + L), K / (S - S)],
        formula => Assert.False(FormulaShape.Of(formula, hasObserver: true).IsAffineRatio));

    [Fact]
    public void A_formula_that_would_expand_without_end_is_refused()
    {
        var formula = Enumerable.Range(1, 60).Aggregate(K, (sum, k) => sum + 1 / (K + Tf([1], [1, k])));

        Assert.False(FormulaShape.Of(formula, hasObserver: false).IsAffineRatio);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.999)]
    public void The_scenario_bound_follows_the_paper(double confidence) =>
        // (2 / 0.1) (6 - 1 + ln 1000) = 238.2
        Assert.Equal(239, ScenarioBound.Points(0.1, confidence, ScenarioBound.Unknowns(Structures.Type3)));
}
