using System.Text;
using DesignAsCode.Build.Protocol;
using DesignAsCode.Emit.C;

namespace DesignAsCode.Build;

/// <summary>
/// Makes the output folders hold what the designs give now, and nothing that they gave before.
/// The ledger lists those files, one a line, relative to the project; <c>dotnet clean</c> reads it too.
/// </summary>
internal sealed class Publisher(string projectFolder, string ledger)
{
    private readonly HashSet<string> _published = ReadLedger(projectFolder, ledger);

    /// <summary>Fails each design that would write over another's file, or over one that is not ours.</summary>
    public void FindClashes(IReadOnlyList<Design> designs, Action<Finding> report)
    {
        // Ignores case, so that a project which builds on Linux builds on Windows too.
        var owners = new Dictionary<string, Design>(StringComparer.OrdinalIgnoreCase);
        foreach (var design in designs)
        {
            foreach (var product in ProductsOf(design))
            {
                var path = Path.Combine(design.OutputFolder, product.Name);
                if (owners.TryGetValue(path, out var owner) || IsForeign(path, product))
                {
                    report(owner is null
                        ? BuildFindings.ForeignFile(design, path)
                        : BuildFindings.SameOutput(design, owner, path));
                    (design.Passed, design.Record) = (false, null);
                    owner?.Passed = false;
                    break;
                }

                owners.Add(path, design);
            }
        }
    }

    public void Publish(IReadOnlyList<Design> designs)
    {
        var wanted = new Dictionary<string, byte[]>();
        foreach (var design in designs)
        {
            foreach (var product in ProductsOf(design))
            {
                wanted[Path.Combine(design.OutputFolder, product.Name)] = product.Bytes;
            }
        }

        foreach (var path in _published)
        {
            if (!wanted.ContainsKey(path))
            {
                Retire(path);
            }
        }

        // The first line of a C file names its design, which still finds it when the ledger has been deleted.
        foreach (var design in designs)
        {
            foreach (var path in Disk.FilesIn(design.OutputFolder))
            {
                if (IsCode(path) && !wanted.ContainsKey(path)
                    && GeneratedHeader.DesignOf(FirstLine(Disk.OpenShared(path))) == GeneratedHeader.IdentityOf(design.FullPath))
                {
                    Retire(path);
                }
            }
        }

        // Listed before they are written, so that a build killed in between leaves no file that nobody knows of.
        if (!_published.SetEquals(wanted.Keys))
        {
            Disk.Write(ledger,
                Encoding.UTF8.GetBytes(string.Concat(wanted.Keys.Select(path => Disk.Relative(projectFolder, path) + "\n"))));
        }

        foreach (var file in wanted)
        {
            Disk.Write(file.Key, file.Value);
        }
    }

    public static string? ReportOf(Design design) =>
        design.Record?.Products.FirstOrDefault(p => !IsCode(p.Name)) is { } report
            ? Path.Combine(design.OutputFolder, report.Name)
            : null;

    private static IEnumerable<Product> ProductsOf(Design design) =>
        (design.Record?.Products ?? []).Where(p => design.Passed || !IsCode(p.Name));

    private static bool IsCode(string path) => Path.GetExtension(path) is ".c" or ".h";

    /// <summary>The first line of each output says that it is generated, and that of C from which design.</summary>
    private bool IsForeign(string path, Product product) =>
        !_published.Contains(path) && File.Exists(path)
        && FirstLine(Disk.OpenShared(path)) != FirstLine(new MemoryStream(product.Bytes));

    private static string FirstLine(Stream stream)
    {
        using var reader = new StreamReader(stream);
        return reader.ReadLine() ?? "";
    }

    private static void Retire(string path)
    {
        Disk.Delete(path);
        var folder = Path.GetDirectoryName(path);
        if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }

    private static HashSet<string> ReadLedger(string projectFolder, string ledger)
    {
        var paths = new HashSet<string>();
        var text = Encoding.UTF8.GetString(Disk.Read(ledger) ?? []);
        foreach (var line in text.Split(['\n', '\0'], StringSplitOptions.RemoveEmptyEntries))
        {
            paths.Add(Disk.Resolve(projectFolder, line));
        }

        return paths;
    }
}
