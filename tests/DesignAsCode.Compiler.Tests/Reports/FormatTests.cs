using DesignAsCode.Compiler.Reports;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Tests.Reports;

public class FormatTests
{
    [Theory]
    [InlineData(45, "deg", "45.00 deg")]
    [InlineData(0.0015, "s", "1.500 ms")]
    [InlineData(999.96, "Hz", "1.000 kHz")]
    [InlineData(-0.05, "", "-0.05000")]
    [InlineData(2e7, "", "2.000e7")]
    [InlineData(12345.6, "", "12350")]
    [InlineData(0, "V", "0 V")]
    [InlineData(double.PositiveInfinity, "dB", "infinite")]
    public void A_figure_shows_four_digits(double value, string unit, string expected) =>
        Assert.Equal(expected, Format.Figure(value, unit));

    [Fact]
    public void A_formula_is_written_as_in_a_design() => Assert.Equal(
        "(-s + 2e7) / (s^2 - 3*s) * delay(150 us)",
        SystemText.Formula(TransferFunction.FromFalling([-2, 4e7], [2, -6, 0], 150e-6), 4));

    [Fact]
    public void Roots_are_named_by_frequency_damping_and_side()
    {
        const double W = Math.Tau;
        var repeated = new Polynomial(10 * W, 1);
        var pair = new Polynomial(1e4 * W * W, 2 * 0.25 * 100 * W, 1);
        var product = Polynomial.S * repeated * repeated * pair * new Polynomial(-1000 * W, 1);
        Assert.Equal(
            "origin, 10.00 Hz x2, 100.0 Hz (pair, damping 0.25), 1.000 kHz (right half plane)", SystemText.Roots(product));
    }

    [Fact]
    public void Harmful_characters_are_replaced_one_for_one() =>
        Assert.Equal(
            "a \uFFFD[2J\uFFFD\uFFFD\uFFFD \u00B5\U0001F50C", Printable.Line("a\t\u001b[2J\u009b\u202E\uD800\n\u00B5\U0001F50C"));

    [Fact]
    public void An_excerpt_of_a_long_line_fits_and_keeps_its_mark()
    {
        var line = string.Concat(Enumerable.Range(0, 300).Select(k => (char)('a' + k % 26)));
        for (var column = 1; column <= line.Length; column++)
        {
            var excerpt = Excerpt.Of(new Location("x", 1, column, 1, column + 1, line), 60)!;
            Assert.Equal(line[column - 1].ToString(), excerpt.Marked);
            Assert.InRange(excerpt.Before.Length + excerpt.Marked.Length + excerpt.After.Length, 50, 60);
        }
    }

    [Fact]
    public void Thinning_keeps_both_ends_and_both_extremes()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            double[] values = [.. Enumerable.Range(0, random.Next(2, 3000)).Select(_ => random.NextDouble())];
            var limit = random.Next(4, 500);
            var kept = Thinning.Extremes(values, 0, values.Length, limit);
            Assert.InRange(kept.Count, 2, limit);
            Assert.Equal(kept.Distinct().Order(), kept);
            Assert.Superset(
                new HashSet<int> { 0, values.Length - 1, values.IndexOf(values.Min()), values.IndexOf(values.Max()) },
                kept.ToHashSet());
        }
    }
}
