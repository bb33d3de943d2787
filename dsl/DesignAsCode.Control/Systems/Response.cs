using System.Numerics;

namespace DesignAsCode.Control.Systems;

/// <summary>A closed range of frequencies in rad/s. It may start at zero and end at infinity.</summary>
public readonly record struct Band(double From, double To)
{
    public static Band All => new(0, double.PositiveInfinity);

    public bool IsEmpty => !(From <= To);

    public Band Within(Band other) => new(Math.Max(From, other.From), Math.Min(To, other.To));
}

/// <summary>A linear system as known from its frequency response: a model or a measurement.</summary>
public abstract class Response
{
    /// <summary>Where the response is known.</summary>
    public virtual Band Band => Band.All;

    /// <summary>The response at s = j omega, omega in rad/s.</summary>
    public abstract Complex At(double omega);
}
