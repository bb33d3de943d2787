namespace DesignAsCode.Language.Diagnostics;

/// <summary>Collects the diagnostics of one run: none twice, and no more than anyone would read.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> _diagnostics = [];

    /// <summary>Counts those that were left out too.</summary>
    public int Errors { get; private set; }

    public bool IsFull => _diagnostics.Count > Limits.Diagnostics;

    public void Add(Diagnostic diagnostic)
    {
        Errors += diagnostic.Severity == Severity.Error ? 1 : 0;
        if (!IsFull && !_diagnostics.Exists(other => other.Kind == diagnostic.Kind && other.Location == diagnostic.Location))
        {
            _diagnostics.Add(
                _diagnostics.Count < Limits.Diagnostics ? diagnostic : FileDiagnostics.TooManyErrors(diagnostic.Location));
        }
    }

    /// <summary>In reading order, given the order of the files.</summary>
    public List<Diagnostic> Sorted(List<string> files) => _diagnostics.Count < 2 ? _diagnostics :
    [
        .. _diagnostics
            .OrderBy(diagnostic => diagnostic.Kind == FileDiagnostics.TooManyDiagnostics)
            .ThenBy(diagnostic => files.IndexOf(diagnostic.Location.File))
            .ThenBy(diagnostic => diagnostic.Location.Line)
            .ThenBy(diagnostic => diagnostic.Location.Column),
    ];
}
