namespace DesignAsCode.Emit.Model;

/// <summary>
/// What the source generator knows of a design. The bare shape that an IDE gets before any build has the same
/// names as the verified model, with no code, no values and no figures.
/// </summary>
/// <param name="File">The full path of the design. Generated code holds only its file name.</param>
/// <param name="Namespace">As the project gives it; it may be empty, or not be a legal name.</param>
/// <param name="ClassName">Of the static class that holds the values.</param>
public sealed record DesignModel(
    string File, string Namespace, string ClassName, IReadOnlyList<ControllerModel> Controllers,
    IReadOnlyList<ValueModel> Values);

/// <summary>A sampled controller.</summary>
/// <param name="Line">Of its name in the design, from 1.</param>
/// <param name="Code">Null in a bare shape.</param>
public sealed record ControllerModel(
    string Name, int Line, int Column, string Summary, IReadOnlyList<Figure> Figures, ControllerCode? Code);

/// <summary>A number that becomes a constant.</summary>
/// <param name="Value">NaN where there is none.</param>
public sealed record Figure(string Name, double Value, string Meaning)
{
    /// <summary>The figure that every controller has. Its sample period, and an analyzer, read it.</summary>
    public const string SampleRate = "SampleRateHz";
}

/// <summary>A step program as lines of C#, and the C files that were printed from the same program.</summary>
public sealed record ControllerCode(string Fields, string Reset, string Start, string Step, string CHeader, string CSource);

public enum ValueKind
{
    Converter,
    Corners,
    Scenario,
}

/// <summary>A value of the runtime that a design declares.</summary>
/// <param name="Expression">The C# that makes it; null in a bare shape.</param>
public sealed record ValueModel(string Name, ValueKind Kind, string Summary, string? Expression);
