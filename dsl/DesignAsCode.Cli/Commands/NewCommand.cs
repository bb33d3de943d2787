using System.CommandLine;
using DesignAsCode.Cli.Files;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli.Commands;

/// <summary><c>ctl new</c>: copies out one of the designs in the Starters folder.</summary>
internal static class NewCommand
{
    public static readonly string[] Topologies = ["buck", "boost", "buck_boost", "flyback"];

    public static Command Create(Host host)
    {
        var topology = new Argument<string>("topology") { Description = $"{Spelling.List(Topologies)}." };
        var file = new Argument<string>("file")
        {
            Description = "Where to write it; by default <topology>.ctl.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("new", "Write a commented starter design. Never overwrites a file.") { topology, file };
        command.SetAction(parsed => Run(host, parsed.GetRequiredValue(topology), parsed.GetValue(file)));
        return command;
    }

    private static void Run(Host host, string asked, string? file)
    {
        var topology = asked.Replace('-', '_').ToLowerInvariant();
        if (!Topologies.Contains(topology))
        {
            var hint = Spelling.DidYouMean(topology, Topologies) ?? $"Choose {Spelling.List(Topologies)}.";
            throw new RefusalException(CliDiagnostics.Usage($"There is no starter for '{asked}'.", hint));
        }

        var path = host.Resolve(file ?? topology);
        path = file is not null && (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            ? Path.Combine(path, topology)
            : path;
        path += path.EndsWith(".ctl", StringComparison.OrdinalIgnoreCase) ? "" : ".ctl";
        if (Path.Exists(path))
        {
            throw new RefusalException(CliDiagnostics.AlreadyThere(host.Show(path), topology));
        }

        try
        {
            using var starter = typeof(NewCommand).Assembly.GetManifestResourceStream($"{topology}.ctl")!;
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var target = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
            starter.CopyTo(target);
        }
        catch (Exception e) when (FileTrouble.Is(e))
        {
            throw new RefusalException(CliDiagnostics.Unwritable("", path, FileTrouble.Reason(path, e)));
        }

        var shown = host.Show(path);
        var quoted = shown.Contains(' ', StringComparison.Ordinal) ? $"\"{shown}\"" : shown;
        host.Output.Line($"Wrote {shown}. Put in your own parts, then run: ctl check {quoted}");
    }
}
