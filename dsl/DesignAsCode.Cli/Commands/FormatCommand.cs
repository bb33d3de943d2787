using System.CommandLine;
using DesignAsCode.Cli.Display;
using DesignAsCode.Cli.Files;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Formatting;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli.Commands;

/// <summary>
/// <c>ctl fmt</c>. A file keeps its encoding, byte order mark and line ends; one that cannot be rewritten exactly is left
/// alone.
/// </summary>
internal static class FormatCommand
{
    private static readonly string[] BuildFolders = ["bin", "obj", "artifacts", "node_modules"];

    public static Command Create(Host host)
    {
        var paths = new Argument<string[]>("paths")
        {
            Description = "Designs, or folders to search for them; by default the current folder.",
        };
        var check = CommandLine.Flag("--check", "Change nothing, and exit with 1 if a file would change.");
        var command = new Command("fmt", "Lay designs out in the usual way, keeping their comments.") { paths, check };
        command.SetAction(
            parsed => Run(host, parsed.GetValue(paths) is { Length: > 0 } given ? given : ["."], parsed.GetValue(check)));
        return command;
    }

    private static int Run(Host host, string[] paths, bool onlyCheck)
    {
        var files = paths.Select(host.Resolve).SelectMany(path => Directory.Exists(path) ? DesignsIn(path) : [path]).Distinct()
            .ToList();
        var (changed, refused) = (0, 0);
        foreach (var path in files)
        {
            host.Cancellation.ThrowIfCancellationRequested();
            var problems = FormatFile(path, onlyCheck, out var differs);
            DiagnosticView.Write(host.Output, problems, host.Show);
            changed += differs ? 1 : 0;
            refused += !differs && problems.Count > 0 ? 1 : 0;
            if (differs && !onlyCheck)
            {
                host.Output.Write("formatted", Tone.Muted).Pad(1).Line(host.Show(path));
            }
        }

        host.Output.Line($"{Format.Count(files.Count, "design")}: {Format.Whole(changed)} {(onlyCheck ? "to format" : "changed")}"
            + (refused > 0 ? $", {Format.Whole(refused)} with errors." : "."));
        return (int)(refused > 0 ? Outcome.BadInput : onlyCheck && changed > 0 ? Outcome.Failed : Outcome.Passed);
    }

    /// <summary>Hidden folders, build outputs and links to folders are not searched.</summary>
    private static IEnumerable<string> DesignsIn(string folder) => new DirectoryInfo(folder)
        .EnumerateFileSystemInfos("*", new EnumerationOptions())
        .OrderBy(entry => entry.Name, StringComparer.Ordinal)
        .SelectMany(entry => entry switch
        {
            DirectoryInfo { LinkTarget: null } when !BuildFolders.Contains(entry.Name) => DesignsIn(entry.FullName),
            FileInfo when entry.Extension.Equals(".ctl", StringComparison.OrdinalIgnoreCase) => [entry.FullName],
            _ => [],
        });

    private static IReadOnlyList<Diagnostic> FormatFile(string path, bool onlyCheck, out bool differs)
    {
        differs = false;
        try
        {
            var bytes = Read(path);
            if (TextDecoder.Detect(bytes, out var mark, isWholeFile: true) is not { } encoding
                || TextDecoder.Decode(bytes) is not { } text)
            {
                throw new IOException("it is not text");
            }

            var result = Formatter.Format(text, path);
            if (result.Text is not { } formatted || formatted == text)
            {
                return result.Diagnostics;
            }

            byte[] rewritten = [.. bytes[..mark], .. encoding.GetBytes(formatted)];
            if (!bytes.AsSpan(mark).SequenceEqual(encoding.GetBytes(encoding.GetString(bytes[mark..])))
                || TextDecoder.Decode(rewritten) != formatted)
            {
                throw new IOException($"some of its bytes are not {encoding.WebName}, and would be lost");
            }

            differs = onlyCheck || AtomicFile.Write(path, rewritten);
            return onlyCheck ? [CliDiagnostics.Unformatted(FirstDifference(path, text, formatted))] : [];
        }
        catch (Exception e) when (FileTrouble.Is(e))
        {
            return [CliDiagnostics.Unformattable(path, FileTrouble.Reason(path, e))];
        }
    }

    private static byte[] Read(string path)
    {
        using var stream = new DiskReader().Open(path) ?? throw new IOException("there is no such file");
        var bytes = stream.Length <= Limits.FileBytes
            ? new byte[stream.Length]
            : throw new IOException($"it is over {Limits.FileBytes >> 20} MB");
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static Location FirstDifference(string path, string text, string formatted)
    {
        var at = text.AsSpan().CommonPrefixLength(formatted);
        var start = text.AsSpan(0, at).LastIndexOf('\n') + 1;
        var line = text.AsSpan(0, start).Count('\n') + 1;
        return new Location(path, line, at - start + 1, line, at - start + 2, text[start..].Split('\n')[0].TrimEnd('\r'));
    }
}
