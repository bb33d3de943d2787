using System.Security.Cryptography;
using DesignAsCode.Build.Protocol;

namespace DesignAsCode.Build;

/// <summary>File operations that are safe beside an editor, another build, or a kill signal.</summary>
internal static class Disk
{
    /// <summary>Returns null if there is no such file.</summary>
    public static byte[]? Read(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        using var reader = new BinaryReader(OpenShared(path));
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }

    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>What <see cref="Input.Stamp"/> would be if the compiler read the file now.</summary>
    public static string StampOf(string path)
    {
        try
        {
            if (!File.Exists(path))
            {
                return Directory.Exists(path) ? Input.Unreadable : Input.Missing;
            }

            // Pipes and devices have no length, and reading one may never end.
            using var stream = new FileInfo(path).Length == 0 ? Stream.Null : OpenShared(path);
            return StampOf(stream);
        }
        catch (Exception e) when (IsTrouble(e))
        {
            return Input.Unreadable;
        }
    }

    public static string StampOf(byte[] bytes) => StampOf(new MemoryStream(bytes));

    /// <summary>Replaces a file in one step. An equal one keeps its time, so that nothing downstream is rebuilt.</summary>
    public static void Write(string path, byte[] bytes)
    {
        if (Read(path) is { } old && old.AsSpan().SequenceEqual(bytes))
        {
            return;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path));
        var temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            File.WriteAllBytes(temporary, bytes);
            if (File.Exists(path))
            {
                File.Replace(temporary, path, destinationBackupFileName: null);
            }
            else
            {
                File.Move(temporary, path);
            }
        }
        finally
        {
            Delete(temporary);
        }
    }

    public static void Delete(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }

    public static string[] FilesIn(string folder) => Directory.Exists(folder) ? Directory.GetFiles(folder) : [];

    /// <summary>Waits until no other build holds the folder. The system lets go of it when a build is killed.</summary>
    public static IDisposable Hold(string folder, CancellationToken cancellation)
    {
        Directory.CreateDirectory(folder);
        var path = Path.Combine(folder, "busy");
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException) when (File.Exists(path))
            {
                cancellation.WaitHandle.WaitOne(20);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>The full form of a path from a project file, where a backslash parts folders on any system.</summary>
    public static string Resolve(string folder, string path) => Path.GetFullPath(Path.Combine(folder, path.Replace('\\', '/')));

    /// <summary>The way from a folder to a file, both given in full; the full path if they share no root.</summary>
    public static string Relative(string folder, string path)
    {
        var from = folder.TrimEnd(Path.DirectorySeparatorChar).Split(Path.DirectorySeparatorChar);
        var to = path.Split(Path.DirectorySeparatorChar);
        var shared = 0;
        while (shared < from.Length && shared < to.Length - 1 && from[shared] == to[shared])
        {
            shared++;
        }

        return shared == 0
            ? path
            : string.Concat(Enumerable.Repeat("../", from.Length - shared)) + string.Join("/", to, shared, to.Length - shared);
    }

    public static bool IsTrouble(Exception e) => e is IOException or UnauthorizedAccessException;

    private static string StampOf(Stream stream)
    {
        using var sha = SHA256.Create();
        return BitConverter.ToString(sha.ComputeHash(stream)).Replace("-", "");
    }
}
