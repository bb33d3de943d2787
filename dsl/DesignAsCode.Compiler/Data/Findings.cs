using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Data;

/// <summary>Gathers what the user should be told while data are read.</summary>
internal sealed class Findings
{
    public List<string> Notes { get; } = [];

    public List<Diagnostic> Warnings { get; } = [];

    public static DataResult<T> Collect<T>(Func<Findings, T> read)
        where T : class
    {
        var findings = new Findings();
        try
        {
            // A long record is read more than once, and gives its notes each time.
            return new(read(findings), [.. findings.Notes.Distinct()], findings.Warnings);
        }
        catch (RefusedException failure)
        {
            return new(null, [], failure.Errors);
        }
    }
}
