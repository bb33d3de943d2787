using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Results;

/// <summary>The verdict on a design. The values are the exit codes of <c>ctl</c>.</summary>
public enum Outcome
{
    Passed = 0,
    Failed = 1,
    BadInput = 2,
}

/// <param name="Name">A file name with no folder.</param>
public sealed record GeneratedFile(string Name, string Text);

/// <summary>All that is known after a design has been through the stages.</summary>
/// <param name="Path">The full path of the design.</param>
public sealed record DesignResult(string Path, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Null if the text has errors.</summary>
    public Declared.Design? Design { get; init; }

    public IReadOnlyList<PlantResult> Plants { get; init; } = [];

    public IReadOnlyList<ControllerResult> Controllers { get; init; } = [];

    /// <summary>One for each scenario and controller.</summary>
    public IReadOnlyList<ScenarioResult> Scenarios { get; init; } = [];

    public string LockPath => Locking.LockFile.PathOf(Path);

    /// <summary>What the lock file should hold, if the design passed and has a synthesised controller.</summary>
    public string? LockText { get; init; }

    public IEnumerable<Check> Checks => Controllers.SelectMany(c => c.Checks).Concat(Scenarios.SelectMany(s => s.Checks));

    public Outcome Outcome => Diagnostics
        .Where(d => d.Severity == Severity.Error)
        .Select(d => d.Kind.IsVerdict ? Outcome.Failed : Outcome.BadInput)
        .DefaultIfEmpty(Outcome.Passed)
        .Max();
}
