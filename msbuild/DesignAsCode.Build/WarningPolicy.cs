using DesignAsCode.Build.Protocol;
using Microsoft.Build.Framework;

namespace DesignAsCode.Build;

/// <summary>What a warning counts as in this build. It is applied on every build, to stored findings as to new ones.</summary>
internal sealed class WarningPolicy(IBuildEngine engine, bool allAreErrors, string silenced, string errors, string exempt)
{
    /// <summary>What <see cref="ProbeWarnings"/> found.</summary>
    public HashSet<string> ErrorsByCommandLine { get; } = [];

    public Level LevelOf(Finding finding)
    {
        if (finding.Level != Level.Warning)
        {
            return finding.Level;
        }

        if (Lists(silenced, finding.Id))
        {
            return Level.Info;
        }

        var isError = Lists(errors, finding.Id)
            || ((allAreErrors || ErrorsByCommandLine.Contains(finding.Id)) && !Lists(exempt, finding.Id))
            || (engine is IBuildEngine8 modern && modern.ShouldTreatWarningAsError(finding.Id));
        return isError ? Level.Error : Level.Warning;
    }

    /// <summary>The ids of a design's findings that still count as warnings.</summary>
    public IEnumerable<string> WarningsOf(Design design) =>
        (design.Record?.Findings ?? []).Where(f => LevelOf(f) == Level.Warning).Select(f => f.Id);

    private static bool Lists(string list, string id) =>
        list.Split(';', ',', ' ', '\t', '\r', '\n').Contains(id, StringComparer.OrdinalIgnoreCase);
}
