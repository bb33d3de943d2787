using System.CommandLine;
using DesignAsCode.Cli.Display;
using DesignAsCode.Cli.Files;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Reports.Diff;
using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli.Commands;

/// <summary>
/// <c>ctl diff</c>: compiles two versions of a design, each with its own imports, data and lock file, and compares the results.
/// </summary>
internal static class DiffCommand
{
    public static Command Create(Host host)
    {
        var before = new Argument<string>("before")
        {
            Description = "A file, or REVISION:path. Alone, a file is compared with HEAD, and a revision with the working tree.",
        };
        var after = new Argument<string>("after") { Description = "A file, or REVISION:path.", Arity = ArgumentArity.ZeroOrOne };
        var markdown = CommandLine.Flag("--markdown", "Print Markdown, for a pull request.");
        var json = CommandLine.Flag("--json", "Print JSON.");
        var command = new Command("diff", "Show what a change did to margins, gamma, time figures and coefficients.")
        {
            before, after, markdown, json,
        };
        command.SetAction(parsed => parsed.GetValue(markdown) && parsed.GetValue(json)
            ? throw new RefusalException(
                CliDiagnostics.Usage("--markdown and --json are two forms of the same output.", "Leave one of them out."))
            : Run(
                host,
                Pair(host, parsed.GetRequiredValue(before), parsed.GetValue(after)),
                parsed.GetValue(markdown),
                parsed.GetValue(json)));
        return command;
    }

    private static int Run(Host host, Edition[] editions, bool asMarkdown, bool asJson)
    {
        DiffSide[] sides;
        using (var progress = new ProgressLine(host.Error))
        {
            sides = Array.ConvertAll(editions, edition => new DiffSide(edition.Name, Compile(host, edition, progress)));
        }

        // A side that does not compile has no figures, and a table of everything "gone" would mislead.
        var problems = editions.Zip(sides, (edition, side) => Problems(host, edition, side.Result)).SelectMany(found => found)
            .ToList();
        var diff = new DesignDiff(sides[0], sides[1]);
        if (asJson)
        {
            host.Output.Raw.Write(diff.ToJson(problems));
        }
        else if (problems.Count > 0)
        {
            DiagnosticView.Write(host.Error, problems, file => file);
        }
        else if (asMarkdown)
        {
            host.Output.Raw.Write(diff.ToMarkdown());
        }
        else
        {
            Show(host.Output, diff);
        }

        return problems.Count > 0 ? (int)Outcome.BadInput : 0;
    }

    private static DesignResult? Compile(Host host, Edition edition, ProgressLine progress)
    {
        var options = new CompileOptions
        {
            Progress = work => progress.Report($"{edition.Name}: {work}"),
            Cancellation = host.Cancellation,
        };
        return edition.Files is null ? null : Compilation.Run(edition.Path, edition.Files, options);
    }

    private static void Show(Screen screen, DesignDiff diff)
    {
        screen.Line(diff.Title, Tone.Strong);
        if (diff.HasChanges)
        {
            TableView.Write(screen, diff.ToTable());
            screen.Line();
        }

        screen.Line(diff.Summary);
    }

    /// <summary>With the revision in front of each file name, since the line numbers are that revision's.</summary>
    private static IEnumerable<Diagnostic> Problems(Host host, Edition edition, DesignResult? result)
    {
        var prefix = edition.Revision is { } revision ? $"{revision}:" : "";
        return (result?.Outcome == Outcome.BadInput ? result.Diagnostics : [])
            .Where(d => d.Severity == Severity.Error)
            .Select(d => d with { Location = d.Location with { File = prefix + host.Show(d.Location.File) } });
    }

    private static Edition[] Pair(Host host, string first, string? second)
    {
        var given = Parse(host, first);
        if (second is not null)
        {
            return [given, Parse(host, second)];
        }

        if (given.Revision is not null)
        {
            return [given, new Edition(host.Show(given.Path), given.Path, new DiskReader())];
        }

        // A design that has never been committed is all new.
        var head = Find(Path.GetDirectoryName(given.Path) ?? given.Path, "HEAD");
        return [new Edition($"HEAD:{first}", given.Path, Holds(head, given.Path) ? head : null, "HEAD"), given];
    }

    /// <summary>
    /// As in git, a revision's path starts at the top of the repository. If it is not there, it may start at the current
    /// folder.
    /// </summary>
    private static Edition Parse(Host host, string argument)
    {
        var colon = argument.IndexOf(':', Math.Max(argument.IndexOf('}', StringComparison.Ordinal), 0));
        if (colon <= 0 || Path.IsPathRooted(argument) || File.Exists(host.Resolve(argument)))
        {
            return new Edition(argument, host.Resolve(argument), new DiskReader());
        }

        var (revision, name) = (argument[..colon], argument[(colon + 1)..]);
        var local = host.Resolve(name);
        var files = Find(Path.IsPathRooted(name) ? local : host.Folder, revision);
        var fromTop = Path.GetFullPath(name, files.Root);
        var startsHere = name.StartsWith("./", StringComparison.Ordinal) || name.StartsWith("../", StringComparison.Ordinal);
        var path = !startsHere && Holds(files, fromTop) ? fromTop : local;
        return Holds(files, path)
            ? new Edition(argument, path, files, revision)
            : throw new RefusalException(CliDiagnostics.NoRevision(argument, $"{revision} has no such file"));
    }

    private static bool Holds(GitRevision revision, string path)
    {
        try
        {
            using var file = revision.Open(path);
            return file is not null;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static GitRevision Find(string near, string revision)
    {
        try
        {
            return GitRevision.Find(near, revision);
        }
        catch (IOException e)
        {
            throw new RefusalException(CliDiagnostics.NoRevision(revision, e.Message));
        }
    }

    /// <param name="Files">Null if the design does not exist in this edition.</param>
    private sealed record Edition(string Name, string Path, IFileReader? Files, string? Revision = null);
}
