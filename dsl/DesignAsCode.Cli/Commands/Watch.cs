using System.Globalization;
using DesignAsCode.Cli.Files;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Tables;

namespace DesignAsCode.Cli.Commands;

/// <summary>
/// Runs a check again whenever a file that it read, or looked for, has other contents.
/// It polls: change notifications miss network drives, containers' mounts and folders that do not exist yet.
/// </summary>
internal static class Watch
{
    private const int PollMilliseconds = 200;
    private const int QuietMilliseconds = 60;

    /// <returns>After Ctrl+C, the exit code of the last check.</returns>
    public static int Run(Host host, Func<DiskReader, int> check)
    {
        while (true)
        {
            var files = new DiskReader();
            var code = check(files);
            host.Output.Flush();
            var seen = files.Seen;
            host.Error.Line(
                $"Watching {Format.Count(seen.Count(file => file.Sha256 is not null), "file")}. Ctrl+C stops.", Tone.Muted);
            host.Error.Flush();
            if (NextChange(seen, host.Cancellation) is not { } changed)
            {
                return code;
            }

            var title = $"== {DateTime.Now.ToString("HH:mm:ss", CultureInfo.InvariantCulture)} {host.Show(changed)} changed ";
            host.Output.Line();
            host.Output.Line(title.PadRight(Math.Min(host.Output.Width, 80), '='), Tone.Strong);
            host.Output.Flush();
        }
    }

    /// <summary>The first poll always compares contents, which catches an edit made while the check ran.</summary>
    private static string? NextChange(IReadOnlyList<FileStamp> seen, CancellationToken cancellation)
    {
        string? compared = null;
        while (!cancellation.WaitHandle.WaitOne(PollMilliseconds))
        {
            var now = Metadata(seen);

            // An editor saves in steps, so wait until the files are at rest.
            if (now == compared || cancellation.WaitHandle.WaitOne(QuietMilliseconds) || Metadata(seen) != now)
            {
                continue;
            }

            compared = now;
            if (seen.FirstOrDefault(file => DiskReader.StampOf(file.Path) != file) is { } changed)
            {
                return changed.Path;
            }
        }

        return null;
    }

    private static string Metadata(IReadOnlyList<FileStamp> files) => string.Join(' ', files.Select(file =>
    {
        try
        {
            var info = new FileInfo(file.Path);
            info = info.LinkTarget is null ? info : (FileInfo)info.ResolveLinkTarget(returnFinalTarget: true)!;
            return info.Exists ? $"{info.LastWriteTimeUtc.Ticks}/{info.Length}" : "missing";
        }
        catch (Exception e) when (FileTrouble.Is(e) || e is ArgumentException)
        {
            return "unreadable";
        }
    }));
}
