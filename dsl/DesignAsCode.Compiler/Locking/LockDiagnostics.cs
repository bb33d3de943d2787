using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Locking;

internal static class LockDiagnostics
{
    private const string Update = "Run 'ctl update' on the design, and review and commit the lock file.";

    public static readonly DiagnosticKind OutOfDate = new("CTL4001", Severity.Error, "The lock file is out of date",
        "In locked mode a build may only use coefficients that were committed. The design has changed since the lock file was "
        + "written, or there is none.");

    public static readonly DiagnosticKind Damaged = new("CTL4002", Severity.Error, "The lock file is damaged",
        "It was cut short or edited by hand. It is left as it is, because synthesising again could change the firmware "
        + "unreviewed. To use coefficients of your own, declare a `given` controller.");

    public static readonly DiagnosticKind Conflicted = new("CTL4003", Severity.Error, "The lock file has a merge conflict",
        "Both sides of a merge changed the design. Resolve the design first; `ctl update` then replaces the lock file.");

    public static readonly DiagnosticKind Newer = new("CTL4004", Severity.Error, "The lock file is from a newer release",
        "This release cannot read its format, and will not replace it, even on `ctl update`.");

    public static Diagnostic Stale(Declared.Controller controller, string lockPath, bool hasEntry) => OutOfDate.At(
        controller.Location,
        hasEntry
            ? $"{controller.Name} has changed since {Path.GetFileName(lockPath)} was written."
            : $"{Path.GetFileName(lockPath)} has no coefficients for {controller.Name}.",
        Update);

    public static Diagnostic Orphan(LockEntry entry) =>
        OutOfDate.At(entry.Location, $"The lock file has {entry.Controller}, which the design no longer synthesises.", Update);

    public static Diagnostic IsDamaged(string reason, Location location) =>
        Damaged.At(location, $"The lock file is damaged: {reason}.", "Restore it from git, or run 'ctl update' on the design.");

    public static Diagnostic InConflict(Location location) =>
        Conflicted.At(location, "The lock file has an unresolved merge conflict.", Update);

    public static Diagnostic TooNew(int version, Location location) => Newer.At(
        location, $"The lock file has format {version}; this release reads up to {LockFile.Version}.", "Upgrade DesignAsCode.");
}
