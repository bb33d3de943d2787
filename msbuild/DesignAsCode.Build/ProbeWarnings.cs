using Microsoft.Build.Framework;

namespace DesignAsCode.Build;

/// <summary>
/// Finds out which warnings the command line makes errors. MSBuild hides a bare <c>-warnaserror</c> from the tasks of a
/// project that lists any <c>WarningsAsErrors</c> of its own, as every SDK project does, though it still fails the build.
/// So the question is put from an empty project.
/// </summary>
public sealed class ProbeWarnings : Microsoft.Build.Utilities.Task
{
    private const string Target = "Probe";

    /// <summary>Parted by spaces.</summary>
    public string Ids { get; set; } = "";

    [Output]
    public string[] Errors { get; private set; } = [];

    public override bool Execute()
    {
        Errors = [.. Ids.Split(' ').Where(BuildEngine8.ShouldTreatWarningAsError)];
        return true;
    }

    /// <summary>MSBuild may run other projects on this node meanwhile, so the caller must hold no lock.</summary>
    internal static IEnumerable<string> Ask(IBuildEngine engine, string project, IEnumerable<string> ids)
    {
        var properties = new Dictionary<string, string>
        {
            ["_DesignAsCodeProbeTask"] = typeof(ProbeWarnings).Assembly.Location.Replace("%", "%25"),
            ["_DesignAsCodeProbeIds"] = string.Join(" ", ids),
        };
        var outputs = new Dictionary<string, object>();
        return engine.BuildProjectFile(project, [Target], properties, outputs)
            ? ((ITaskItem[])outputs[Target]).Select(item => item.ItemSpec)
            : ids;
    }
}
