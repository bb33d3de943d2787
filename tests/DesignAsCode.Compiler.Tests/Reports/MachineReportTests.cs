using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Tests.Reports;

public class MachineReportTests
{
    private const string Baselines = "tests/DesignAsCode.Compiler.Tests/Reports/Baselines";

    [Fact]
    public void Json_keeps_its_shape()
    {
        var json = JsonNode.Parse(JsonReport.Write(Made.Failing()))!;
        Baseline.Check($"{Baselines}/json-fields.txt", string.Concat(Fields(json, "").Distinct().Select(field => field + "\n")));

        static IEnumerable<string> Fields(JsonNode? node, string path) => node switch
        {
            JsonObject members => members.SelectMany(member => Fields(member.Value, $"{path}.{member.Key}")),
            JsonArray { Count: > 0 } items => items.SelectMany(item => Fields(item, $"{path}[]")),
            _ => [path],
        };
    }

    [Fact]
    public void Json_gives_falling_powers_hertz_and_null_for_what_is_not_finite()
    {
        var json = JsonNode.Parse(JsonReport.Write(Made.Failing()))!;
        var controller = json["controllers"]![0]!;
        var never = json["scenarios"]![0]!["events"]![1]!;

        Assert.False((bool)json["passed"]!);
        Assert.Equal([1, 1.2e4, 1e8, 0], controller["K"]!["denominator"]!.AsArray().Select(c => (double)c!));
        Assert.Equal(700 / (2 * Math.PI), (double)controller["crossoverHz"]!, 1e-9);
        Assert.Null(controller["checks"]![0]!["max"]);
        Assert.Null(never["settlingSeconds"]);
        Assert.True((bool)never["neverSettles"]!);
    }

    [Fact]
    public void Json_carries_any_text_without_a_control_character()
    {
        var text = JsonReport.Write(Made.Passing(name: Made.Awkward, label: "\uD800"));
        Assert.Equal(Made.Awkward, (string)JsonNode.Parse(text)!["controllers"]![0]!["name"]!);
        Assert.DoesNotContain(text, c => char.IsControl(c) && c != '\n');
    }

    [Fact]
    public void JUnit_keeps_its_form() =>
        Baseline.Check($"{Baselines}/failing.junit.xml", JUnitReport.Write(Made.Failing(), Made.Folder));

    [Fact]
    public void JUnit_counts_agree_with_its_cases_and_with_the_verdict()
    {
        var warning = Made.Failing().Diagnostics[1];
        var promoted = Made.Passing() with
        {
            Diagnostics = [warning with { Kind = warning.Kind with { Severity = Severity.Error } }],
        };
        DesignResult[] results =
        [
            Made.Passing(name: Made.Awkward),
            Made.Passing() with { Diagnostics = [warning] },
            Made.Failing(),
            promoted,
            Made.Invalid(Made.Awkward),
        ];
        foreach (var result in results)
        {
            var root = XDocument.Parse(JUnitReport.Write(result, Made.Folder)).Root!;
            foreach (var suite in root.Elements("testsuite").Append(root))
            {
                Assert.Equal(suite.Descendants("testcase").Count(), (int)suite.Attribute("tests")!);
                Assert.Equal(suite.Descendants("failure").Count(), (int)suite.Attribute("failures")!);
                Assert.Equal(suite.Descendants("error").Count(), (int)suite.Attribute("errors")!);
            }

            Assert.Equal(result.Outcome == Outcome.Failed, root.Descendants("failure").Any());
            Assert.Equal(result.Outcome == Outcome.BadInput, root.Descendants("error").Any());
        }
    }

    [Fact]
    public void Sarif_has_what_its_standard_requires()
    {
        var log = JsonNode.Parse(SarifReport.Write(Made.Failing(), Made.Folder))!;
        var run = Assert.Single(log["runs"]!.AsArray())!;
        var results = run["results"]!.AsArray();

        Assert.Equal("2.1.0", (string)log["version"]!);
        Assert.Equal("DesignAsCode", (string)run["tool"]!["driver"]!["name"]!);
        Assert.Equal(
            Made.Folder + Path.DirectorySeparatorChar, new Uri((string)run["originalUriBaseIds"]!["SRCROOT"]!["uri"]!).LocalPath);
        Assert.Equal(["error", "warning"], results.Select(r => (string)r!["level"]!));
        Assert.All(
            results,
            r => Assert.Equal((string)r!["ruleId"]!, (string)run["tool"]!["driver"]!["rules"]![(int)r["ruleIndex"]!]!["id"]!));
        Assert.Equal(
            """{"artifactLocation":{"uri":"stage.ctl","uriBaseId":"SRCROOT"},"region":{"startLine":12,"startColumn":3,"endLine":12,"endColumn":33}}""",
            results[0]!["locations"]![0]!["physicalLocation"]!.ToJsonString());
    }

    [Fact]
    public void Sarif_escapes_paths_placeholders_and_links()
    {
        var diagnostic = Made.Invalid("{0}[a](b)").Diagnostics[0];
        var moved = diagnostic with
        {
            Location = diagnostic.Location with { File = Path.Combine(Made.Folder, "my designs", "50%#1.ctl") },
        };
        var result = JsonNode.Parse(
            SarifReport.Write(new DesignResult(Made.File, [moved]), Made.Folder))!["runs"]![0]!["results"]![0]!;

        Assert.Equal(
            "my%20designs/50%25%231.ctl", (string)result["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"]!);
        Assert.Contains("'{{0}}[a] (b)'", (string)result["message"]!["text"]!, StringComparison.Ordinal);
    }

    [Fact]
    public void A_trace_holds_numbers_alone_under_a_safe_name_in_any_locale()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        var result = Made.Passing(name: "../" + Made.Awkward, label: Made.Awkward);
        var file = Assert.Single(Traces.Files(result));
        var lines = file.Text.TrimEnd().Split('\n');
        var rows =
            lines[1..].Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
                .ToList();

        Assert.Matches(@"^Steps-\w+\.csv$", file.Name);
        Assert.True(Traces.IsName(file.Name));
        Assert.Equal("time_s,output_V,reference_V,duty,current1_A,current2_A", lines[0]);
        Assert.Equal(result.Scenarios[0].Waveforms!.Output, rows.Select(row => row[1]), (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void Traces_do_not_collide_on_a_file_system_that_ignores_case()
    {
        var run = Made.Passing().Scenarios[0];
        var files = Traces.Files(Made.Passing() with { Scenarios = [run, run with { Name = "STEPS" }] });
        Assert.Equal(["Steps-Voltage.csv", "STEPS-Voltage_2.csv"], files.Select(file => file.Name));
    }
}
