using System.Globalization;
using DesignAsCode.Emit.CSharp;
using DesignAsCode.Emit.Model;

namespace DesignAsCode.Analyzers.Tests;

public class ModelFileTests
{
    private const string Awkward = "a\tb\nc\r\nd\\n\\ \u2028 µ";

    private static DesignModel With(params double[] numbers) => new(
        @"C:\new\table.ctl", "", "TableDesign",
        [new("Voltage", 3, 12, Awkward, [.. numbers.Select(n => new Figure("F", n, ""))],
            new(Awkward, "", "s", "t", Awkward, "\n"))],
        [new("Stage", ValueKind.Corners, Awkward, Awkward), new("Steps", ValueKind.Scenario, "", null)]);

    [Fact]
    public void Any_text_survives()
    {
        var model = With(1);
        Assert.Equivalent(model, ModelFile.Parse(ModelFile.Write(model)), strict: true);
    }

    [Fact]
    public void Numbers_keep_their_bits_in_the_file_and_as_literals()
    {
        var random = new Random(1);
        double[] finite = [0.1, -0.0, double.Epsilon, double.MaxValue, .. Enumerable.Range(0, 2000)
            .Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue))).Where(double.IsFinite)];
        double[] all = [.. finite, double.NaN, double.PositiveInfinity];

        Assert.Equal(all, ModelFile.Parse(ModelFile.Write(With(all)))!.Controllers[0].Figures.Select(f => f.Value));
        Assert.Equal(finite, finite.Select(x => double.Parse(CSharpText.Literal(x), CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void A_file_that_is_cut_short_or_newer_is_refused()
    {
        var text = ModelFile.Write(With(1));
        Assert.All(Enumerable.Range(0, text.Length), length => Assert.Null(ModelFile.Parse(text[..length])));
        Assert.Null(ModelFile.Parse(text.Replace("ctlmodel 1", "ctlmodel 2", StringComparison.Ordinal)));
    }
}
