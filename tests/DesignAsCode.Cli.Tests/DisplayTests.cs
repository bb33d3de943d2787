using System.Text.RegularExpressions;
using DesignAsCode.Cli.Display;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Compiler.Tests.Reports;

namespace DesignAsCode.Cli.Tests;

public partial class DisplayTests
{
    [Theory]
    [InlineData("passing", 120)]
    [InlineData("failing", 80)]
    [InlineData("side-by-side", 80)]
    [InlineData("invalid", 80)]
    public void A_result_reads_as_its_baseline(string name, int width)
    {
        var result = name switch
        {
            "passing" => Made.Passing(),
            "failing" => Made.Failing(),
            "invalid" => Made.Invalid(),
            _ => Made.SideBySide(),
        };
        Baseline.Check($"tests/DesignAsCode.Cli.Tests/Baselines/{name}-{width}.txt", Show(result, width));
    }

    [Fact]
    public void At_any_width_the_tables_fit_and_lose_no_figure()
    {
        var widest = Words(Show(Made.SideBySide(), 400));

        // A sentence that moves under its row leaves its heading behind.
        widest.ExceptWith(["where", "worst"]);
        for (var width = 64; width < 160; width++)
        {
            var text = Show(Made.SideBySide(), width);
            Assert.All(
                text.Split('\n'),
                line => Assert.True(line.Length <= width && !line.EndsWith(' '), $"At {width} columns: '{line}'"));
            Assert.Superset(widest, Words(text));
        }

        static HashSet<string> Words(string text) => [.. text.Split(' ', '\n').Where(word => word.Trim('-').Length > 0)];
    }

    [Fact]
    public void Colour_adds_nothing_but_colour_and_a_design_cannot_add_any()
    {
        var result = Made.Passing(name: Made.Awkward, label: Made.Awkward) with
        {
            Diagnostics = Made.Invalid(Made.Awkward).Diagnostics,
        };
        var (plain, coloured) = (Show(result, 200), Show(result, 200, colour: true));

        Assert.NotEqual(plain, coloured);
        Assert.Equal(plain, Styles().Replace(coloured, ""));
        Assert.DoesNotContain(plain, c => (char.IsControl(c) && c != '\n') || c == '\u202E');
        Assert.Contains("[red]a[/]", coloured, StringComparison.Ordinal);
    }

    [Fact]
    public void The_caret_allows_for_wide_characters()
    {
        var diagnostic = Made.Invalid().Diagnostics[0];
        var result = new DesignResult(
            Made.File, [diagnostic with { Location = new(Made.File, 1, 10, 1, 12, "/* \u96FB\u5727 */ xy") }]);
        Assert.Contains("| " + new string(' ', 11) + "^~\n", Show(result, 80), StringComparison.Ordinal);
    }

    private static string Show(DesignResult result, int width, bool colour = false)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var screen = new Screen(text, width, colour);
        ResultView.WriteTables(screen, result);
        ResultView.WriteVerdict(new Host(Made.Folder, screen, screen, CancellationToken.None), result, []);
        return text.ToString();
    }

    [GeneratedRegex("\u001b\\[[0-9;]*m")]
    private static partial Regex Styles();
}
