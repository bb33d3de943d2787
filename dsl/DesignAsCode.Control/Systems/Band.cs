namespace DesignAsCode.Control.Systems;

/// <summary>A closed range of frequencies in rad/s. It may start at zero and end at infinity.</summary>
public readonly record struct Band(double From, double To)
{
    public static Band All => new(0, double.PositiveInfinity);

    public bool IsEmpty => !(From <= To);

    public Band Within(Band other) => new(Math.Max(From, other.From), Math.Min(To, other.To));
}
