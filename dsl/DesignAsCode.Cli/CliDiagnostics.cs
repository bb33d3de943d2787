using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli;

/// <summary>Problems with the command line and with the files that a host writes.</summary>
public static class CliDiagnostics
{
    public static readonly DiagnosticKind BadUsage = new("CTL4101", Severity.Error, "The command line is not understood",
        "A command, an option or an argument is missing, unknown or at odds with another. " +
        "`ctl --help` lists the commands, and `ctl COMMAND --help` the options of one.");

    public static readonly DiagnosticKind InternalFault = new("CTL4102", Severity.Error, "Internal fault",
        "DesignAsCode met a case that it does not handle, so nothing is known about the design. " +
        "This is a defect of the tool: report it with the design and the whole message.");

    public static readonly DiagnosticKind CannotWrite = new("CTL4103", Severity.Error, "An output cannot be written",
        "The file system refused to create, replace or remove an output. The message gives its reason. " +
        "Choose a folder that you may write to, or close the program that holds the file.");

    /// <summary>For a problem that lies in no file.</summary>
    internal static Location Nowhere { get; } = Location.StartOf("");

    internal static Diagnostic Usage(string message, string nextStep) => BadUsage.At(Nowhere, message, nextStep);

    internal static Diagnostic Fault(Location location, Exception fault)
    {
        var cause = fault.GetBaseException();
        var place = cause.TargetSite is { } site ? $" in {site.DeclaringType?.Name}.{site.Name}" : "";
        return InternalFault.At(
            location,
            $"Internal fault ({cause.GetType().Name}{place}): {cause.Message.ReplaceLineEndings(" ")}",
            "The design is not verified. Please report this, with the design that caused it.");
    }
}
