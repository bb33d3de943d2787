using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Diagnostics;

/// <summary>CTL10xx: files and imports.</summary>
internal static class FileDiagnostics
{
    public static readonly DiagnosticKind FileNotFound = new(
        "CTL1001", Severity.Error, "Design file not found",
        "A design file does not exist. The path of an `import` is relative to the file that holds it, "
        + "and case matters on Linux.");

    public static readonly DiagnosticKind FileUnreadable = new(
        "CTL1002", Severity.Error, "Design file cannot be read",
        "The path is not valid, names a folder, or names a file that is locked or forbidden. The message gives the system's "
        + "reason.");

    public static readonly DiagnosticKind FileNotText = new(
        "CTL1003", Severity.Error, "Design file is not text",
        "The file holds binary data. Save the design as plain text: UTF-8, UTF-16 or Windows-1252.");

    public static readonly DiagnosticKind FileTooLarge = new(
        "CTL1004", Severity.Error, "Design is too large",
        $"A design file may have {Limits.FileBytes >> 20} MiB, and a design {Limits.Files} files. Measured data belongs in a "
        + "file of its own, named by `measured(...)` or `record(...)`.");

    public static readonly DiagnosticKind FileEmpty = new(
        "CTL1005", Severity.Error, "Design file is empty",
        "The file has no statement, so a pass would mean nothing. It may not have been saved. `ctl new buck` writes a design "
        + "to start from.");

    public static readonly DiagnosticKind ImportCycle = new(
        "CTL1006", Severity.Error, "Import cycle",
        "A file imports itself, directly or through others. Move what the files share into a third, and import that from both.");

    public static readonly DiagnosticKind OnlyImports = new(
        "CTL1007", Severity.Warning, "Design has only imports",
        "Imported controllers and scenarios are verified when their own file is checked, "
        + "so checking this file verifies nothing.");

    public static readonly DiagnosticKind TooManyDiagnostics = new(
        "CTL1008", Severity.Error, "Too many errors",
        $"One run reports at most {Limits.Diagnostics} problems of syntax, names and units. So many usually mean that the file "
        + "is not a design.");

    public static Diagnostic NotFound(Location at, string written, string fullPath, bool isImport) => FileNotFound.At(
        at,
        $"There is no file '{written}'.",
        !Path.HasExtension(written) ? $"Did you mean '{written}.ctl'?"
            : isImport ? $"An import is relative to the file that holds it, so this one means {fullPath}." : "Check the path.");

    public static Diagnostic Unreadable(Location at, string written, string reason) =>
        FileUnreadable.At(at, $"Cannot read '{written}': {reason.TrimEnd('.')}.", "Check the path and its permissions.");

    public static Diagnostic InvalidPath(Location at, string written) =>
        FileUnreadable.At(at, $"'{written.Replace('\0', ' ')}' is not a path.", "Give the name of a file.");

    public static Diagnostic NotText(Location at, string written) =>
        FileNotText.At(at, $"'{written}' is not a text file.", "Save the design as plain text.");

    public static Diagnostic TooLarge(Location at, string written) => FileTooLarge.At(
        at, $"'{written}' is larger than {Limits.FileBytes >> 20} MiB.", "If it holds data, name it in measured(...) instead.");

    public static Diagnostic TooManyFiles(Location at, string written) =>
        FileTooLarge.At(at, $"'{written}' takes the design past {Limits.Files} files.", "Import only what this design uses.");

    public static Diagnostic Empty(Location at, string written) =>
        FileEmpty.At(
            at, $"'{written}' declares nothing.", "Check that it was saved, or run 'ctl new buck' for a design to start from.");

    public static Diagnostic Cycle(Location at, IEnumerable<string> paths) => ImportCycle.At(
        at,
        $"The imports form a cycle: {string.Join(" -> ", paths.Select(Path.GetFileName))}.",
        "Move what they share into a file of its own.");

    public static Diagnostic NothingToVerify(Location at) => OnlyImports.At(
        at, "This file has only imports, so nothing is verified.", "Check the files that declare the controllers and scenarios.");

    public static Diagnostic TooManyErrors(Location at) =>
        TooManyDiagnostics.At(at, $"Stopped reporting after {Limits.Diagnostics} problems.", "Fix those above, and run again.");
}
