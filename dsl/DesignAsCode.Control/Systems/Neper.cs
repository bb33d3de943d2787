namespace DesignAsCode.Control.Systems;

/// <summary>The unit of a gain's natural logarithm.</summary>
internal static class Neper
{
    /// <summary>20 / ln 10.</summary>
    public const double InDecibels = 8.685889638065037;
}
