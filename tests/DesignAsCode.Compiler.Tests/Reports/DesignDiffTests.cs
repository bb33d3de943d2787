using System.Text.Json.Nodes;
using DesignAsCode.Compiler.Reports.Diff;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Tests.Reports;

public class DesignDiffTests
{
    [Fact]
    public void Markdown_shows_what_changed_and_whether_for_the_better() =>
        Baseline.Check(
            "tests/DesignAsCode.Compiler.Tests/Reports/Baselines/diff.md", Diff(Made.Passing(), Made.Failing()).ToMarkdown());

    [Fact]
    public void Equal_designs_have_no_changes() => Assert.False(Diff(Made.Failing(), Made.Failing()).HasChanges);

    [Fact]
    public void A_loosened_or_dropped_requirement_shows_though_no_figure_moves()
    {
        var before = Made.Passing();
        var controller = before.Controllers[0];
        var after = before with
        {
            Controllers = [controller with { Checks = [controller.Checks[0] with { Min = 30 }] }],
            Scenarios = [before.Scenarios[0] with { Checks = [] }],
        };

        Assert.Equal(
            ["require phase_margin: >= 45 deg -> >= 30 deg", "require deviation: <= 8 % -> "],
            Changes(before, after).Where(text => !text.Contains("outcome", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_new_limit_on_the_same_figure_does_not_shift_the_old_one()
    {
        var before = Made.Passing();
        var check = before.Controllers[0].Checks[0];
        var after = before with { Controllers = [before.Controllers[0] with { Checks = [check with { Min = 40 }, check] }] };
        Assert.Equal("require phase_margin:  -> >= 40 deg", Changes(before, after).First());
    }

    [Fact]
    public void Names_stay_text_in_Markdown()
    {
        var markdown = Diff(null, Made.Passing(name: Made.Awkward, label: Made.Awkward)).ToMarkdown();
        var table = markdown.Split('\n').Where(line => line.StartsWith('|')).ToList();

        Assert.DoesNotMatch(@"(?<!\\)[<`\[\u001b]|@me", markdown);
        Assert.Single(table.Select(line => line.Replace(@"\|", "", StringComparison.Ordinal).Count('|')).Distinct());
    }

    private static DesignDiff Diff(DesignResult? before, DesignResult after) =>
        new(new("HEAD:stage.ctl", before), new("stage.ctl", after));

    private static IEnumerable<string> Changes(DesignResult before, DesignResult after) =>
        JsonNode.Parse(Diff(before, after).ToJson([]))!["changes"]!.AsArray()
            .Select(c => $"{c!["figure"]}: {c["before"]?["text"]} -> {c["after"]?["text"]}");
}
