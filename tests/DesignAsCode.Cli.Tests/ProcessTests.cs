using System.Diagnostics;
using System.Text.Json.Nodes;

namespace DesignAsCode.Cli.Tests;

/// <summary>What only a real process shows: its streams, its environment, and files that change while it runs.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void Standard_output_is_UTF_8_JSON_alone_in_any_locale()
    {
        _shell.Write("\u00E4.ctl", Shell.Violating);
        var start = Ctl("check", "\u00E4.ctl", "--json");
        (start.Environment["LC_ALL"], start.Environment["FORCE_COLOR"]) = ("de_DE.ISO-8859-1", "1");
        var run = Tool.Run(start);

        Assert.Equal(1, run.ExitCode);
        Assert.EndsWith("\u00E4.ctl", (string)JsonNode.Parse(run.Output)!["design"]!, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "", false)]
    [InlineData("1", "", true)]
    [InlineData("1", "1", false)]
    public void A_pipe_gets_colour_only_on_request(string force, string noColour, bool expected)
    {
        var start = Ctl("explain", "CTL4101");
        (start.Environment["FORCE_COLOR"], start.Environment["NO_COLOR"]) = (force, noColour);
        Assert.Equal(expected, Tool.Run(start).Output.Contains('\u001b', StringComparison.Ordinal));
    }

    [Fact]
    public void A_check_keeps_no_cache_and_a_builds_cache_never_changes_its_outputs()
    {
        _shell.Write("a.ctl", Shell.Given);
        Assert.Equal(0, Run("check", "a.ctl"));
        Assert.Equal(["a.ctl"], _shell.Files());

        Assert.Equal(0, Run("build", "a.ctl", "--out", "first"));
        Assert.Equal(0, Run("build", "a.ctl", "--out", "second"));
        _shell.Write("cache/DesignAsCode/jit.profile", new string('?', 5000));
        Assert.Equal(0, Run("build", "a.ctl", "--out", "third"));

        Assert.Equal(["DesignAsCode/jit.profile"], _shell.Files("cache"));
        Assert.All(_shell.Files("first"), name => Assert.Equal(
            [_shell.Read($"first/{name}"), _shell.Read($"first/{name}")],
            new[] { _shell.Read($"second/{name}"), _shell.Read($"third/{name}") }));

        int Run(params string[] arguments)
        {
            var start = Ctl(arguments);
            start.Environment["XDG_CACHE_HOME"] = start.Environment["LOCALAPPDATA"] = _shell.Folder.PathOf("cache");
            return Tool.Run(start).ExitCode;
        }
    }

    [Fact]
    public async Task Watch_follows_an_import_that_appears_and_then_changes()
    {
        _shell.Write(
            "a.ctl", "import \"parts/gain.ctl\"\n" + Shell.Given.Replace("100 / s", "Gain / s", StringComparison.Ordinal));
        var start = Ctl("check", "a.ctl", "--watch", "--quiet");
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var hang = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var watch = Process.Start(start)!;
        try
        {
            Assert.Equal("INVALID", await NextVerdict());
            _shell.Write("parts/gain.ctl", "let Gain = 100");
            Assert.Equal("PASSED", await NextVerdict());
            _shell.Write("parts/gain.ctl", "let Gain = 300");
            Assert.Equal("FAILED", await NextVerdict());
        }
        finally
        {
            watch.Kill();
            await watch.WaitForExitAsync(hang.Token);
        }

        async Task<string?> NextVerdict()
        {
            while (await watch.StandardOutput.ReadLineAsync(hang.Token) is { } line)
            {
                if (line.Split(' ')[0] is "PASSED" or "FAILED" or "INVALID")
                {
                    return line.Split(' ')[0];
                }
            }

            return null;
        }
    }

    private ProcessStartInfo Ctl(params string[] arguments) =>
        new("dotnet", [typeof(CliDiagnostics).Assembly.Location, .. arguments])
        {
            WorkingDirectory = _shell.Folder.Root,
            RedirectStandardOutput = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
}
