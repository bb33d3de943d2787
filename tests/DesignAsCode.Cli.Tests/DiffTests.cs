using System.Text.Json.Nodes;

namespace DesignAsCode.Cli.Tests;

public sealed class DiffTests : IDisposable
{
    private const string Design = """
        import "../lib/gain.ctl"
        plant P { G = 10 / (s/1000 + 1) }
        controller Voltage : given for P { K = Gain / s }
        """;

    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void Two_files_need_no_git_and_a_failing_one_is_no_error()
    {
        _shell.Write("a.ctl", Shell.Given);
        _shell.Write("b.ctl", Shell.Violating);
        var run = _shell.Ctl("diff", "a.ctl", "b.ctl");

        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"verdict +passed +failed +changed +worse", run.Output);
        Assert.Matches(@"require phase_margin +>= 40 deg +>= 80 deg", run.Output);
    }

    [TheoryWith("git")]
    [InlineData("my designs/a.ctl")]
    [InlineData("HEAD:my designs/a.ctl")]
    [InlineData("HEAD:./my designs/a.ctl", "my designs/a.ctl")]
    public void A_revision_brings_its_own_imports(params string[] arguments)
    {
        _shell.Write("my designs/a.ctl", Design);
        _shell.Write("lib/gain.ctl", "let Gain = 100");
        Commit();
        _shell.Write("lib/gain.ctl", "let Gain = 200");

        // L = w / (s (s / 1000 + 1)) has 51.827 degrees at w = 1000 and 38.668 at w = 2000.
        var margin = Changes(arguments).Single(change => (string)change["figure"]! == "phase margin");
        Assert.Equal(51.827, (double)margin["before"]!["value"]!, 0.001);
        Assert.Equal(38.668, (double)margin["after"]!["value"]!, 0.001);
        Assert.Equal("worse", (string)margin["judgement"]!);
    }

    [FactWith("git")]
    public void A_revision_brings_its_own_lock_file_and_its_errors_name_it()
    {
        _shell.Write("a.ctl", Shell.Synthesised);
        _shell.Write("a.ctl.lock", "<<<<<<< ours\n");
        Commit();
        _shell.Ids(0, "update", "a.ctl");
        Commit();
        var run = _shell.Ctl("diff", "HEAD~1:a.ctl", "HEAD:a.ctl");

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith("HEAD~1:a.ctl.lock(1,1): error CTL4003", run.Error, StringComparison.Ordinal);
        Assert.Empty(Changes("a.ctl"));
    }

    [FactWith("git")]
    public void A_design_that_was_never_committed_is_all_new()
    {
        _shell.Write("other.txt", "");
        Commit();
        _shell.Write("a.ctl", Shell.Given);

        Assert.All(Changes("a.ctl"), change => Assert.Null(change["before"]));
        Assert.Contains(
            "| verdict | - | passed | new |", _shell.Ctl("diff", "a.ctl", "--markdown").Output, StringComparison.Ordinal);
    }

    [TheoryWith("git")]
    [InlineData("nowhere:a.ctl")]
    [InlineData("HEAD:missing.ctl")]
    public void What_git_does_not_have_is_a_clear_error(string argument)
    {
        _shell.Write("a.ctl", Shell.Given);
        Commit();
        Assert.Equal([CliDiagnostics.RevisionUnreadable.Id], _shell.Ids(2, "diff", argument));
    }

    private List<JsonNode> Changes(params string[] arguments)
    {
        var run = _shell.Ctl(["diff", .. arguments, "--json"]);
        Assert.True(run.ExitCode == 0, run.All);
        return [.. JsonNode.Parse(run.Output)!["changes"]!.AsArray().OfType<JsonNode>()];
    }

    private void Commit()
    {
        string[] identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
        string[][] steps = [["init", "-q"], ["add", "-A"], [.. identity, "commit", "-qm", "test"]];
        Assert.All(steps, step => Assert.Equal(0, Tool.Run(_shell.Folder.Root, "git", step).ExitCode));
    }
}
