using System.Text.Json.Nodes;
using DesignAsCode.Cli.Commands;
using DesignAsCode.Cli.Display;

namespace DesignAsCode.Cli.Tests;

/// <summary>Runs <c>ctl</c> inside the test's process, in a folder of its own.</summary>
internal sealed class Shell : IDisposable
{
    /// <summary>Passes at once: L = 1000 / (s (s / 1000 + 1)) less the delay, with about 45 degrees of margin.</summary>
    public const string Given = """
        plant P { G = 10 / (s/1000 + 1) }
        controller Voltage : given for P {
          sample_rate = 10 kHz
          K = 100 / s
          require phase_margin >= 40 deg
        }

        """;

    /// <summary>The smallest design that has a lock file.</summary>
    public const string Synthesised = """
        plant P { G = 10 / (s/1000 + 1) }
        controller Voltage : pi for P {
          sample_rate = 10 kHz
          require phase_margin >= 60 deg
        }

        """;

    public ScratchFolder Folder { get; } = new();

    public static string Violating => Given.Replace("40 deg", "80 deg", StringComparison.Ordinal);

    public ToolRun Ctl(params string[] arguments) => Ctl(arguments, CancellationToken.None);

    public ToolRun Ctl(string[] arguments, CancellationToken cancellation)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = CommandLine.Run(
            arguments, new Host(Folder.Root, new Screen(output, 120), new Screen(error, 120), cancellation));
        return new ToolRun(code, output.ToString(), error.ToString());
    }

    /// <summary>Runs with --json, checks the exit code, and gives the ids of the diagnostics.</summary>
    public string[] Ids(int exitCode, params string[] arguments)
    {
        var run = Ctl([.. arguments, "--json"]);
        Assert.True(run.ExitCode == exitCode, $"Exit code {run.ExitCode}: {run.All}");
        var json = JsonNode.Parse(run.Output)!;
        Assert.Equal(exitCode == 0, (bool)json["passed"]!);
        return [.. json["diagnostics"]!.AsArray().Where(d => (string)d!["severity"]! != "info").Select(d => (string)d!["id"]!)];
    }

    public string Write(string name, string text) => Folder.Write(name, text);

    public string Read(string name) => File.ReadAllText(Folder.PathOf(name));

    /// <summary>Every file under a folder, by relative name.</summary>
    public string[] Files(string folder = "") =>
    [
        .. Directory.GetFiles(Folder.PathOf(folder), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder.PathOf(folder), path).Replace('\\', '/')).Order(StringComparer.Ordinal),
    ];

    public void Dispose()
    {
        // Git's objects are read-only, and Windows will not delete those.
        Array.ForEach(
            Directory.GetFiles(Folder.Root, "*", SearchOption.AllDirectories),
            path => File.SetAttributes(path, FileAttributes.Normal));
        Folder.Dispose();
    }
}
