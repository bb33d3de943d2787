using Microsoft.CodeAnalysis;

namespace DesignAsCode.Analyzers;

/// <summary>What the generator and the analyzers report. <c>RoslynDiagnostics</c> in the compiler explains each.</summary>
public static class Rules
{
    private const string Category = "DesignAsCode";

    public static readonly DiagnosticDescriptor NameClash = new(
        "CTL5001", "Two generated types have one name",
        "'{0}' is already the name of {1}. {2}, or give one design its own Namespace in the project file.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor UnreadableModel = new(
        "CTL5002", "A compiled model cannot be read",
        "'{0}' is damaged, or is from another version of DesignAsCode. Build again, and restart the IDE after an update.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor DiscardedDuty = new(
        "CTL5101", "The duty from Step is discarded",
        "The duty that Step returns is never applied. Apply it, or write '_ =' before the call if only the state should advance.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NewEachStep = new(
        "CTL5102", "A controller is made anew for each step",
        "'{0}' is made anew on each pass of the loop that steps it, so its integrator never builds up. "
        + "Make it once, before the loop.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor WrongStep = new(
        "CTL5103", "The simulator's step is not the sample period",
        "The simulator advances {0} s for each step of '{1}', which was designed for {2} s. Pass the controller's SamplePeriod.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor SwappedArguments = new(
        "CTL5104", "The reference and the measurement are swapped",
        "The simulator's output is passed as the reference and a fixed voltage as the measurement. "
        + "Write Step(reference, measured).",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
}
