using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli.Files;

/// <summary>
/// Lends the compiler the files of a commit, under the paths that they have in the working tree.
/// A path outside the repository has no history, and is read from the disk.
/// </summary>
internal sealed class GitRevision : IFileReader
{
    private readonly string _commit;
    private readonly DiskReader _disk = new();

    private GitRevision(string root, string commit) => (Root, _commit) = (root, commit);

    /// <summary>The top of the working tree.</summary>
    public string Root { get; }

    /// <param name="near">A folder of the working tree. It need not exist any more.</param>
    /// <exception cref="IOException">There is no git, no repository or no such revision; the message says which.</exception>
    public static GitRevision Find(string near, string revision)
    {
        while (!Directory.Exists(near) && Path.GetDirectoryName(near) is { } parent)
        {
            near = parent;
        }

        // The way up, and not the top's own name, which differs from our paths when a folder above it is a link.
        var root = Path.GetFullPath(Text(Run(near, "", "rev-parse", "--show-cdup")) + ".", near);
        var answer = Text(Run(root, $"{revision}^{{commit}}\n", "cat-file", "--batch-check")).Split(' ');
        return answer is [var commit, "commit", _]
            ? new GitRevision(root, commit)
            : throw new IOException($"git knows no revision '{revision}'");
    }

    public Stream? Open(string path)
    {
        var relative = Path.GetRelativePath(Root, path).Replace(Path.DirectorySeparatorChar, '/');
        if (relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative))
        {
            return _disk.Open(path);
        }

        // The answer is "id blob size", a newline and the contents; or "name missing"; or what kind of link it is.
        var answer = relative.Contains('\n', StringComparison.Ordinal)
            ? []
            : Run(Root, $"{_commit}:{relative}\n", "cat-file", "--batch", "--follow-symlinks");
        var start = Array.IndexOf(answer, (byte)'\n') + 1;
        return Text(answer[..start]).Split(' ') switch
        {
            [_, "blob", var size] when int.TryParse(size, CultureInfo.InvariantCulture, out var length) =>
                new MemoryStream(answer, start, length, writable: false),
            [_, "tree", not "missing"] => throw new IOException("it is a folder"),
            ["symlink", _] => _disk.Open(Path.GetFullPath(Text(answer[start..]), Root)),
            _ => null,
        };
    }

    private static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes).Trim();

    /// <summary>What the user typed goes in through standard input, where it cannot be taken for an option.</summary>
    private static byte[] Run(string folder, string input, params string[] arguments)
    {
        var start = new ProcessStartInfo("git", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
        };
        try
        {
            using var git = Process.Start(start)!;
            var complaint = git.StandardError.ReadToEndAsync();
            git.StandardInput.Write(input);
            git.StandardInput.Close();
            using var output = new MemoryStream();
            git.StandardOutput.BaseStream.CopyTo(output);
            git.WaitForExit();
            return git.ExitCode == 0
                ? output.ToArray()
                : throw new IOException($"git says \"{complaint.Result.Split('\n')[0].Trim()}\"");
        }
        catch (Win32Exception e)
        {
            throw new IOException("git is not on the PATH", e);
        }
    }
}
