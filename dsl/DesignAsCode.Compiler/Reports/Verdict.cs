using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Reports;

/// <summary>The outcome in one word, and the reason in one line.</summary>
public sealed record Verdict(string Word, string Reason, Tone Tone)
{
    public static Verdict Of(DesignResult result)
    {
        var warnings = result.Diagnostics.Count(d => d.Severity == Severity.Warning);
        var errors = Format.Count(result.Diagnostics.Count(d => d.Severity == Severity.Error), "error");
        var parts = result.Outcome switch
        {
            Outcome.Passed => Achievements(result),
            Outcome.Failed => Failures(result) is { Count: > 0 } failures ? failures : [errors],
            _ => [errors],
        };
        var reason = string.Join(", ", warnings == 0 ? parts : [.. parts, Format.Count(warnings, "warning")]);
        return new Verdict(
            result.Outcome.Word().ToUpperInvariant(), reason, result.Outcome == Outcome.Passed ? Tone.Good : Tone.Bad);
    }

    private static List<string> Achievements(DesignResult result)
    {
        var parts = new List<string>();
        if (result.Controllers.Count > 0)
        {
            parts.Add($"{Format.Count(result.Controllers.Count, "controller")} stable");
        }

        if (result.Checks.Count(c => !c.IsPreference) is > 0 and var required)
        {
            parts.Add($"{Format.Count(required, "requirement")} met");
        }

        if (result.Checks.Count(c => !c.Holds) is > 0 and var missed)
        {
            parts.Add($"{Format.Count(missed, "preference")} missed");
        }

        return parts.Count > 0 ? parts : ["no controller or requirement to verify"];
    }

    private static List<string> Failures(DesignResult result)
    {
        var parts = new List<string>();
        Name(c => c.Designed is null, "not found");
        Name(c => c.Corners.Any(loop => loop.Stability.Verdict == Stability.Unstable), "unstable");
        Name(
            c => c.Corners.Count > 0 && !c.IsStable && c.Corners.All(loop => loop.Stability.Verdict != Stability.Unstable),
            "not proved stable");
        var required = result.Checks.Where(c => !c.IsPreference).ToList();
        if (required.Count(c => !c.Holds) is > 0 and var violated)
        {
            parts.Add($"{Format.Whole(violated)} of {Format.Count(required.Count, "requirement")} violated");
        }

        return parts;

        void Name(Func<ControllerResult, bool> fails, string how)
        {
            var names = result.Controllers.Where(fails).Select(c => c.Name).ToList();
            if (names.Count > 0)
            {
                parts.Add($"{(names.Count <= 2 ? string.Join(" and ", names) : Format.Count(names.Count, "controller"))} {how}");
            }
        }
    }
}
