using System.Text;

namespace DesignAsCode.Cli.Files;

/// <summary>
/// Writes a file whole or not at all, by renaming a finished copy over it.
/// A file that already holds the bytes keeps its time stamp, so that make and the C# compiler stay idle.
/// </summary>
internal static class AtomicFile
{
    /// <summary>As UTF-8 with no byte order mark.</summary>
    public static bool Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Makes the folder if need be, and returns whether the file changed.</summary>
    /// <exception cref="IOException">Or <see cref="UnauthorizedAccessException"/>; the old file is then as it was.</exception>
    public static bool Write(string path, byte[] bytes)
    {
        // A rename would replace /dev/null or /dev/stdout itself.
        if (Path.GetDirectoryName(path) is "/dev" or "/dev/fd")
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            device.Write(bytes);
            return true;
        }

        var target = new FileInfo(path);
        if (target.LinkTarget is not null && target.ResolveLinkTarget(returnFinalTarget: true) is FileInfo linked)
        {
            target = linked;
        }

        if (target.Exists && target.Length == bytes.Length && File.ReadAllBytes(target.FullName).AsSpan().SequenceEqual(bytes))
        {
            return false;
        }

        // A rename asks only the folder for permission, but a file that was made read-only is meant to stay as it is.
        if (target is { Exists: true, IsReadOnly: true })
        {
            throw new IOException("it is read-only");
        }

        var folder = Directory.CreateDirectory(target.DirectoryName!).FullName;
        var temporary = Path.Combine(folder, $".ctl-{Guid.NewGuid():N}.tmp");
        try
        {
            File.WriteAllBytes(temporary, bytes);
            if (target.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(temporary, target.UnixFileMode);
            }

            File.Move(temporary, target.FullName, overwrite: true);
            return true;
        }
        catch when (File.Exists(temporary))
        {
            File.Delete(temporary);
            throw;
        }
    }
}
