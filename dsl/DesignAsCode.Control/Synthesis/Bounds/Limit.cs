namespace DesignAsCode.Control.Synthesis.Bounds;

/// <summary>A bound's value is to stay at or under <paramref name="Level"/>.</summary>
/// <param name="Requirement">The index of the requirement behind it; negative for one of the method's own.</param>
internal sealed record Limit(Bound Bound, double Level, int Requirement = -1)
{
    /// <summary>The level that was asked for, whatever the search has since made of it.</summary>
    public double Stated { get; } = Level;
}
