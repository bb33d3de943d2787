using System.Security.Cryptography;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli.Files;

/// <summary>A file that a compilation depended on.</summary>
/// <param name="Sha256">
/// Of the bytes that were served, in upper-case hex. Null if the file was missing; empty if it was unreadable.
/// </param>
internal sealed record FileStamp(string Path, string? Sha256);

/// <summary>Lends the disk to one compilation, and remembers every file that it read or looked for. Safe on any thread.</summary>
internal sealed class DiskReader : IFileReader
{
    /// <summary>
    /// Up to this size a file is read once, so that an edit during the run cannot part the hash from the result.
    /// </summary>
    private const int KeptBytes = 8 << 20;

    private readonly Dictionary<string, Entry> _entries = [];
    private readonly Lock _gate = new();

    /// <summary>In ordinal order of path. Kept files are hashed only here, since most commands never ask.</summary>
    public IReadOnlyList<FileStamp> Seen
    {
        get
        {
            lock (_gate)
            {
                var paths = _entries.Keys.Order(StringComparer.Ordinal);
                return [.. paths.Select(path => new FileStamp(path, _entries[path].Sha256))];
            }
        }
    }

    /// <summary>A file as it is now.</summary>
    public static FileStamp StampOf(string path)
    {
        var reader = new DiskReader();
        try
        {
            reader.Open(path)?.Dispose();
        }
        catch (IOException)
        {
            // Its stamp says that it is unreadable.
        }

        return reader.Seen[0];
    }

    public bool HasSeen(string path)
    {
        lock (_gate)
        {
            return _entries.ContainsKey(path);
        }
    }

    public Stream? Open(string path)
    {
        lock (_gate)
        {
            if (_entries.TryGetValue(path, out var known) && known.Bytes is { } bytes)
            {
                return new MemoryStream(bytes, writable: false);
            }

            try
            {
                return Read(path);
            }
            catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
            {
                _entries.TryAdd(path, new Entry(null, null));
                return null;
            }
            catch (Exception e) when (FileTrouble.Is(e))
            {
                _entries.TryAdd(path, new Entry(null, ""));
                throw new IOException(FileTrouble.Reason(path, e), e);
            }
        }
    }

    private Stream Read(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (file.CanSeek && file.Length > KeptBytes)
        {
            // Hashed before it is served: a later edit then shows as a change, and never as a match.
            _entries.TryAdd(path, new Entry(null, Convert.ToHexString(SHA256.HashData(file))));
            file.Position = 0;
            return file;
        }

        using (file)
        {
            var bytes = new byte[file.CanSeek ? file.Length : KeptBytes + 1];
            Array.Resize(ref bytes, file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
            if (bytes.Length > KeptBytes)
            {
                throw new IOException($"it is a pipe that gives more than {KeptBytes >> 20} MB");
            }

            _entries.TryAdd(path, new Entry(bytes, null));
            return new MemoryStream(bytes, writable: false);
        }
    }

    private sealed class Entry(byte[]? bytes, string? sha256)
    {
        public byte[]? Bytes => bytes;

        public string? Sha256 => bytes is null ? sha256 : Convert.ToHexString(SHA256.HashData(bytes));
    }
}
