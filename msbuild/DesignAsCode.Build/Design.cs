using System.Text;
using DesignAsCode.Build.Protocol;
using Microsoft.Build.Framework;

namespace DesignAsCode.Build;

/// <summary>One design of a project: where its files go, and what is known of it in this build.</summary>
internal sealed class Design
{
    public Design(ITaskItem item, string projectFolder, string outputRoot, string defaultNamespace)
    {
        FullPath = Disk.Resolve(projectFolder, item.ItemSpec);
        var relative = Disk.Relative(projectFolder, FullPath);
        var stem = Path.GetFileNameWithoutExtension(FullPath);
        var isInside = !relative.StartsWith("../", StringComparison.Ordinal) && !Path.IsPathRooted(relative);
        var ownFolder = Path.Combine(outputRoot, isInside ? Path.GetDirectoryName(relative) : "", stem);

        Key = $"{stem}.{Disk.StampOf(Encoding.UTF8.GetBytes(relative)).Substring(0, 8)}";
        OutputFolder = Disk.Resolve(projectFolder, Metadata("OutputFolder", ownFolder));
        Namespace = Metadata("Namespace", defaultNamespace);
        ClassName = Metadata("ClassName", "");

        string Metadata(string name, string fallback) => item.GetMetadata(name) is { Length: > 0 } value ? value : fallback;
    }

    public string FullPath { get; }

    public string LockPath => FullPath + ".lock";

    /// <summary>A file name that no other design of the project has.</summary>
    public string Key { get; }

    public string OutputFolder { get; }

    public string Namespace { get; }

    /// <summary>Empty for the default.</summary>
    public string ClassName { get; }

    /// <summary>Null until there is one that matches the files on disk.</summary>
    public CompileRecord? Record { get; set; }

    /// <summary>Whether it compiled, and none of its warnings counts as an error in this build.</summary>
    public bool Passed { get; set; }
}
