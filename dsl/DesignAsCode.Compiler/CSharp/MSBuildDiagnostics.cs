using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.CSharp;

/// <summary>Explains what the MSBuild task reports. The task cannot load this assembly, so it words its own messages.</summary>
internal static class MSBuildDiagnostics
{
    public static readonly DiagnosticKind NoVerdict = new("CTL4201", Severity.Error, "The compiler gave no verdict",
        "The build runs the compiler as a process of its own. That process could not be started, was killed or broke down, so "
        + "the design is not verified and its code is withdrawn. Nothing is cached: the next build tries again. The compiler "
        + "needs the .NET 10 runtime or a later one. If `ctl check` breaks down on the design too, report it.");

    public static readonly DiagnosticKind KeepsChanging = new("CTL4202", Severity.Error, "A design changes while it is compiled",
        "A result counts only if the files that it came from are still the same afterwards. Three times in a row they were "
        + "not. Stop whatever rewrites the design, an import, a data file or the lock file, and build again.");

    public static readonly DiagnosticKind OutputClash = new("CTL4203", Severity.Error, "An output would overwrite another file",
        "Two designs write a file of the same name into one folder, or the folder holds a file of that name that this project "
        + "did not generate. Move that file, or set `OutputFolder` on the design's `DesignAsCodeFile` item.");

    public static readonly DiagnosticKind DiskTrouble = new("CTL4204", Severity.Error, "The build cannot write or remove a file",
        "The file system refused an output, the lock file or the cache; the message gives its reason. Set "
        + "`DesignAsCodeOutputFolder` to a folder that you may write to, or close the program that holds the file.");
}
