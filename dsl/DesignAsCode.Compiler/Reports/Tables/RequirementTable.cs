using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Reports.Tables;

/// <summary>Each requirement against what was achieved. Stability, which every controller owes, comes first.</summary>
public static class RequirementTable
{
    public static Table Of(DesignResult result)
    {
        var rows = new List<Cell[]>();
        foreach (var controller in result.Controllers)
        {
            rows.Add([controller.Name]);
            Cell achieved = controller.IsStable ? "stable" : LoopFigure.StabilityOf(controller);
            rows.Add(
                [Status(controller.IsStable, false), "stability", "stable", achieved, "", new(Proof(controller), Tone.Muted)]);
            rows.AddRange(controller.Checks.Select(Row));
        }

        foreach (var scenario in result.Scenarios.Where(s => s.Checks.Count > 0))
        {
            rows.Add([scenario.Title()]);
            rows.AddRange(scenario.Checks.Select(Row));
        }

        return new Table(
            [
                new("", ColumnKind.Key), new("figure", ColumnKind.Key), new("required", ColumnKind.Figure),
                new("achieved", ColumnKind.Figure), new("slack", ColumnKind.Figure), new("where", ColumnKind.Prose),
            ],
            rows).WithoutEmptyColumns();
    }

    internal static string Required(Check check) => (double.IsFinite(check.Min), double.IsFinite(check.Max)) switch
    {
        (true, true) => $"{Format.Setting(check.Min, check.Unit)} .. {Format.Setting(check.Max, check.Unit)}",
        (true, false) => $">= {Format.Setting(check.Min, check.Unit)}",
        _ => $"<= {Format.Setting(check.Max, check.Unit)}",
    };

    /// <summary>A miss gets as many digits as it takes not to read as the limit itself.</summary>
    internal static string Achieved(Check check)
    {
        if (check.Achieved is not { } value)
        {
            return "none";
        }

        var limit = value < check.Min ? check.Min : check.Max;
        var digits = 4;
        while (!check.Holds && digits < 12
            && Format.Figure(value, check.Unit, digits) == Format.Figure(limit, check.Unit, digits))
        {
            digits++;
        }

        return Format.Figure(value, check.Unit, digits);
    }

    /// <summary>Where the loop fails and why, or that it holds everywhere.</summary>
    internal static string Proof(ControllerResult controller)
    {
        var failing = controller.FailingCorners();
        var first = failing.FirstOrDefault();
        var count = Format.Count(controller.Corners.Count, "corner");
        return (first, controller.Corners.Count) switch
        {
            (_, 0) => "",
            (null, 1) => controller.Corners[0].Stability.Evidence,
            (null, 2) => "proved at both corners",
            (null, _) => $"proved at all {count}",
            (_, 1) => first.Stability.Evidence,
            _ => $"{Format.Whole(failing.Count)} of {count}; {first.Corner.Name}: {first.Stability.Evidence}",
        };
    }

    private static Cell[] Row(Check check)
    {
        var status = Status(check.Holds, check.IsPreference);
        var tone = check.Holds ? Tone.Plain : status.Tone;
        return
        [
            status,
            check.IsPreference ? $"{check.Figure} (prefer)" : check.Figure,
            Required(check),
            new(Achieved(check), tone),
            check.Slack is { } slack ? new(Slack(slack, check.Unit), tone) : Cell.None,
            new(check.Where, Tone.Muted),
        ];
    }

    private static string Slack(double slack, string unit) => (slack > 0 ? "+" : "") + Format.Figure(slack, unit, 3);

    private static Cell Status(bool holds, bool isPreference) =>
        holds ? new("ok", Tone.Good) : isPreference ? new("miss", Tone.Warning) : new("FAIL", Tone.Bad);
}
