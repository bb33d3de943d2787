using System.Globalization;
using System.Text;
using DesignAsCode.Build.Protocol;

namespace DesignAsCode.Build;

/// <summary>
/// The last record of each design. A record counts only while the compiler, the options and the content of every file
/// that it read are the same; no file time of a design plays a part.
/// </summary>
internal sealed class DesignCache(string folder, string compiler, bool locked, bool shapeOnly)
{
    private const string Extension = ".record";

    private readonly string _settings = $"locked {locked}\nshape {shapeOnly}\n{IdentityOf(compiler)}";

    public string Folder => folder;

    public CompileRequest RequestFor(IEnumerable<Design> designs, int process) => new(locked, shapeOnly, process,
        [.. designs.Select(d => new DesignRequest(d.FullPath, d.Namespace, d.ClassName, PathOf(d), FingerprintOf(d)))]);

    public bool Has(Design design) => File.Exists(PathOf(design));

    public void Forget(Design design) => Disk.Delete(PathOf(design));

    public CompileRecord? Find(Design design)
    {
        if (Disk.Read(PathOf(design)) is not { } bytes || CompileRecord.Parse(bytes) is not { } record
            || record.Fingerprint != FingerprintOf(design))
        {
            return null;
        }

        foreach (var input in record.Inputs)
        {
            // The lock file that this very record gave is no reason to compile again.
            var stamp = Disk.StampOf(input.Path);
            var isOwnLock = input.Path == design.LockPath && record.Lock is { } text && stamp == Disk.StampOf(text);
            if (stamp != input.Stamp && !isOwnLock)
            {
                return null;
            }
        }

        return record;
    }

    /// <summary>
    /// Tells compilers apart without reading megabytes: each file's length, time and first bytes. In a deterministic
    /// assembly those bytes hold a hash of the whole.
    /// </summary>
    private static string IdentityOf(string compiler)
    {
        var identity = new StringBuilder(compiler);
        var header = new byte[256];
        var paths = Disk.FilesIn(Path.GetDirectoryName(compiler));
        Array.Sort(paths, StringComparer.Ordinal);
        foreach (var path in paths)
        {
            if (Path.GetExtension(path) is ".dll" or ".json")
            {
                using var stream = Disk.OpenShared(path);
                identity.Append(Convert.ToBase64String(header, 0, stream.Read(header, 0, header.Length)));
                identity.AppendFormat(
                    CultureInfo.InvariantCulture, " {0} {1}\n", stream.Length, File.GetLastWriteTimeUtc(path).Ticks);
            }
        }

        return Disk.StampOf(Encoding.UTF8.GetBytes(identity.ToString()));
    }

    private string PathOf(Design design) => Path.Combine(folder, design.Key + Extension);

    private string FingerprintOf(Design design) => $"{_settings}\n{design.FullPath}\n{design.Namespace}\n{design.ClassName}";
}
