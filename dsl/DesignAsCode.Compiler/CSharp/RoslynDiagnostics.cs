using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.CSharp;

/// <summary>
/// Explains what the source generator and the analyzers report. They cannot load this assembly, so they word their own
/// messages.
/// </summary>
public static class RoslynDiagnostics
{
    public static readonly DiagnosticKind NameClash = new("CTL5001", Severity.Error, "Two generated types have one name",
        "Each sampled controller becomes a class, and so do the converters and scenarios of each file. Two of "
        + "those have the same name in the same namespace. Rename one, or set `Namespace` or `ClassName` on a "
        + "design's `DesignAsCodeFile` item.");

    public static readonly DiagnosticKind UnreadableModel = new("CTL5002", Severity.Error, "A compiled model cannot be read",
        "The build hands each design to the source generator as a `.ctlmodel` file under `obj`. This one is damaged, or was "
        + "written by another version. Build again. An IDE keeps the old generator after an update until it is restarted.");

    public static readonly DiagnosticKind DiscardedDuty = new("CTL5101", Severity.Warning, "The duty from Step is discarded",
        "`Step` drives nothing by itself: it returns the duty to apply. Pass that to the simulator or the modulator. To "
        + "advance the controller's state on purpose, write `_ = controller.Step(reference, measured);`.");

    public static readonly DiagnosticKind NewEachStep = new(
        "CTL5102", Severity.Warning, "A controller is made anew for each step",
        "A controller holds the loop's memory, so one that is made inside the loop that steps it starts from rest at every "
        + "sample and never regulates. Make it once, before the loop.");

    public static readonly DiagnosticKind WrongStep = new(
        "CTL5103", Severity.Warning, "The simulator's step is not the sample period",
        "The loop steps a controller once and advances the simulator by a constant time that is more than 1 % off the "
        + "design's sample period. That is not the loop that was verified. Write `simulator.Advance(controller.SamplePeriod)`.");

    public static readonly DiagnosticKind SwappedArguments = new("CTL5104", Severity.Warning,
        "The reference and the measurement are swapped",
        "`Step` takes the reference first. This call passes a simulator's output there, "
        + "and a fixed voltage as the measurement, which makes the feedback positive. Swap the two.");
}
