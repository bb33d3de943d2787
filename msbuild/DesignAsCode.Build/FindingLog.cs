using DesignAsCode.Build.Protocol;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace DesignAsCode.Build;

/// <summary>Tells MSBuild of findings, each on one line: its classic logger would count every further line as an error.</summary>
internal sealed class FindingLog(TaskLoggingHelper log, WarningPolicy policy)
{
    private readonly HashSet<Finding> _reported = [];

    /// <summary>Reports what is on a design's record, and decides whether it passes this build.</summary>
    public void Judge(Design design)
    {
        design.Passed = design.Record?.Model is not null;
        var isReportNamed = false;
        foreach (var stored in design.Record?.Findings ?? [])
        {
            var finding = stored with { Level = policy.LevelOf(stored) };
            design.Passed &= finding.Level != Level.Error;
            if (finding.Level == Level.Error && finding.Id.StartsWith("CTL3", StringComparison.Ordinal) && !isReportNamed
                && Publisher.ReportOf(design) is { } report)
            {
                finding = finding with { Text = $"{finding.Text} Report: {report}" };
                isReportNamed = true;
            }

            Report(finding);
        }
    }

    public void Report(Finding f)
    {
        // A fault in a file that several designs import is found by each of them.
        if (!_reported.Add(f))
        {
            return;
        }

        switch (f.Level)
        {
            case Level.Error:
                log.LogError(null, f.Id, null, f.File, f.Line, f.Column, f.EndLine, f.EndColumn, "{0}", f.Text);
                break;
            case Level.Warning:
                log.LogWarning(null, f.Id, null, f.File, f.Line, f.Column, f.EndLine, f.EndColumn, "{0}", f.Text);
                break;
            default:
                log.LogMessage(
                    null, f.Id, null, f.File, f.Line, f.Column, f.EndLine, f.EndColumn, MessageImportance.Normal, "{0}", f.Text);
                break;
        }
    }
}
