namespace DesignAsCode.Language.Diagnostics;

/// <summary>Collects the diagnostics of one run: none twice, and no more than anyone would read.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> diagnostics = [];

    /// <summary>Counts those that were left out too.</summary>
    public int Errors { get; private set; }

    public bool IsFull => diagnostics.Count > Limits.Diagnostics;

    public void Add(Diagnostic diagnostic)
    {
        Errors += diagnostic.Severity == Severity.Error ? 1 : 0;
        if (!IsFull && !diagnostics.Exists(other => other.Kind == diagnostic.Kind && other.Location == diagnostic.Location))
        {
            diagnostics.Add(diagnostics.Count < Limits.Diagnostics ? diagnostic : FileDiagnostics.TooManyErrors(diagnostic.Location));
        }
    }

    /// <summary>In reading order, given the order of the files.</summary>
    public List<Diagnostic> Sorted(List<string> files) => diagnostics.Count < 2 ? diagnostics :
    [
        .. diagnostics
            .OrderBy(diagnostic => diagnostic.Kind == FileDiagnostics.TooManyDiagnostics)
            .ThenBy(diagnostic => files.IndexOf(diagnostic.Location.File))
            .ThenBy(diagnostic => diagnostic.Location.Line)
            .ThenBy(diagnostic => diagnostic.Location.Column),
    ];
}
