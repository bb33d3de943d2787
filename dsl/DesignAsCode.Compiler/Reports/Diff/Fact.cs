namespace DesignAsCode.Compiler.Reports.Diff;

/// <summary>One thing that is true of a design.</summary>
/// <param name="Text">As it is shown. A fact has changed when its text has, so noise in the last digits is no change.</param>
/// <param name="Value">Null for a fact that is not a number.</param>
/// <param name="Better">1 if more is better, -1 if less is, 0 if neither.</param>
/// <param name="IsHeadline">Shown even when it has not changed.</param>
internal sealed record Fact(
    string Subject, string Name, string Text, double? Value = null, string Unit = "", int Better = 0, bool IsHeadline = false)
{
    /// <summary>A change of the value by no more than this is no change either.</summary>
    public double Noise { get; init; }
}
