using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Reports;

/// <summary>The words and choices that every form of report shares.</summary>
public static class Vocabulary
{
    public const string Product = "DesignAsCode";

    public static string Version => typeof(Vocabulary).Assembly.GetName().Version!.ToString(3);

    /// <summary>The line that editors and build tools know how to follow.</summary>
    internal static string Heading(this Diagnostic diagnostic, string file) =>
        $"{diagnostic.Location.Place(file)}: {diagnostic.Severity.Word()} {diagnostic.Id}: {diagnostic.Message}";

    /// <summary>"file(line,column)", or the command's name for a problem that lies in no file.</summary>
    public static string Place(this Location location, string file) =>
        file.Length == 0 ? "ctl" : $"{file}({Format.Whole(location.Line)},{Format.Whole(location.Column)})";

    public static string Word(this Severity severity) =>
        severity switch { Severity.Error => "error", Severity.Warning => "warning", _ => "info" };

    public static Tone Tone(this Severity severity) =>
        severity switch { Severity.Error => Tables.Tone.Bad, Severity.Warning => Tables.Tone.Warning, _ => Tables.Tone.Muted };

    public static string Word(this Stability stability) =>
        stability switch { Stability.Stable => "stable", Stability.Unstable => "unstable", _ => "unproved" };

    public static string Word(this Origin origin) =>
        origin switch { Origin.Given => "given", Origin.KFactor => "kfactor", Origin.Locked => "locked", _ => "synthesised" };

    public static string Word(this Outcome outcome) =>
        outcome switch { Outcome.Passed => "passed", Outcome.Failed => "failed", _ => "invalid" };

    /// <summary>The K and Q to print. Rounded parts move them visibly; float32 would only add noise to the digits.</summary>
    internal static Compensator? Shown(this ControllerResult controller) =>
        controller.Network.Count > 0 ? controller.AsBuilt ?? controller.Designed : controller.Designed;

    internal static string Title(this ScenarioResult scenario) =>
        scenario.Controller is null ? scenario.Name : $"{scenario.Name} / {scenario.Controller}";

    internal static double Hertz(double omega) => omega / Math.Tau;
}
