using System.Text.Json.Nodes;
using System.Xml.Linq;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli.Tests;

public sealed class CheckTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void A_pass_exits_with_0_and_writes_nothing()
    {
        _shell.Write("a.ctl", Shell.Synthesised);
        var run = _shell.Ctl("check", "a.ctl");

        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"\nPASSED a\.ctl: 1 controller stable, \d requirements met\n$", run.Output);
        Assert.Equal(["a.ctl"], _shell.Files());
    }

    [Fact]
    public void A_violation_exits_with_1_at_its_own_line()
    {
        _shell.Write("my designs/a.ctl", Shell.Violating);
        var run = _shell.Ctl("check", "my designs/a.ctl", "--quiet");

        Assert.Equal(1, run.ExitCode);
        Assert.Matches(
            @"^my designs/a\.ctl\(5,\d+\): error CTL3\d{3}: .*\n +5 \|   require phase_margin >= 80 deg\n +\| +\^~+\n",
            run.Output);
    }

    [Theory]
    [InlineData("check", "missing.ctl")]
    [InlineData("check", "broken.ctl")]
    [InlineData("check", ".")]
    [InlineData("check", "")]
    [InlineData("check")]
    [InlineData("check", "broken.ctl", "--watch")]
    [InlineData("check", "broken.ctl", "--lokced")]
    [InlineData("build", "broken.ctl")]
    [InlineData("build", "broken.ctl", "--out")]
    [InlineData("diff", "broken.ctl", "missing.ctl")]
    [InlineData("nonsense")]
    [InlineData]
    public void Bad_input_and_bad_usage_exit_with_2_and_still_print_JSON_alone(params string[] arguments)
    {
        _shell.Write("broken.ctl", "plant {");
        var ids = _shell.Ids(2, arguments);
        Assert.NotEmpty(ids);
        Assert.DoesNotContain(CliDiagnostics.InternalFault.Id, ids);
    }

    [Theory]
    [InlineData("chek a.ctl", "Did you mean 'check'?")]
    [InlineData("a.ctl", "Did you mean 'ctl check a.ctl'?")]
    [InlineData("check --jsno a.ctl", "Did you mean '--json'?")]
    [InlineData("check", "'ctl check' needs <file>.")]
    [InlineData("new bost", "Did you mean 'boost'?")]
    [InlineData("explain CTL9999", "There is no diagnostic 'CTL9999'.")]
    public void Bad_usage_says_what_was_probably_meant(string arguments, string expected)
    {
        var run = _shell.Ctl(arguments.Split(' '));
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(expected, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_missed_preference_fails_only_when_warnings_are_errors()
    {
        _shell.Write("a.ctl", Shell.Violating.Replace("require", "prefer", StringComparison.Ordinal));
        Assert.Equal(_shell.Ids(0, "check", "a.ctl"), _shell.Ids(1, "check", "a.ctl", "--warnings-as-errors"));
    }

    [Fact]
    public void The_files_that_were_asked_for_are_written_on_failure_too()
    {
        _shell.Write("a.ctl", Shell.Violating);
        _shell.Ids(1, "check", "a.ctl", "--junit", "ci/a.xml", "--sarif", "ci/a.sarif", "--report", "ci/a.html");

        Assert.Equal(["a.html", "a.sarif", "a.xml"], _shell.Files("ci"));
        Assert.Single(XDocument.Parse(_shell.Read("ci/a.xml")).Descendants("failure"));
        Assert.Equal("error", (string)JsonNode.Parse(_shell.Read("ci/a.sarif"))!["runs"]![0]!["results"]![0]!["level"]!);
    }

    [Fact]
    public void An_output_never_replaces_a_design()
    {
        _shell.Write("a.ctl", Shell.Given);
        _shell.Write("b.ctl", "// mine");

        Assert.Equal([CliDiagnostics.WouldOverwrite.Id], _shell.Ids(2, "check", "--report", "b.ctl", "a.ctl"));
        Assert.Equal("// mine", _shell.Read("b.ctl"));
    }

    [Fact]
    public void An_interrupted_build_writes_nothing_and_exits_with_130()
    {
        _shell.Write("a.ctl", Shell.Synthesised);
        var run = _shell.Ctl(["build", "a.ctl", "--out", "out", "--json"], new CancellationToken(canceled: true));

        Assert.Equal(130, run.ExitCode);
        Assert.False((bool)JsonNode.Parse(run.Output)!["passed"]!);
        Assert.Equal(["a.ctl"], _shell.Files());
    }

    [Fact]
    public void An_internal_fault_is_a_diagnostic_and_never_a_pass()
    {
        var result = Compilation.Run(_shell.Folder.PathOf("a.ctl"), new FaultyReader(), new CompileOptions());

        Assert.Equal(Outcome.BadInput, result.Outcome);
        Assert.StartsWith(
            "Internal fault (InvalidCastException in FaultyReader.Open)",
            Assert.Single(result.Diagnostics).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Every_diagnostic_can_be_explained()
    {
        var ids = _shell.Ctl("explain").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(line => line.Trim()[..7]).ToList();

        Assert.Superset(new HashSet<string> { "CTL1001", "CTL3001", "CTL4101", "CTL4201", "CTL5001" }, ids.ToHashSet());
        Assert.All(ids, id => Assert.Matches($@"^\w+ {id}: .+\n\n  \S", _shell.Ctl("explain", id.ToLowerInvariant()).Output));
    }

    private sealed class FaultyReader : IFileReader
    {
        public Stream? Open(string path) => throw new InvalidCastException();
    }
}
