using System.Numerics;

namespace DesignAsCode.Control.Systems;

/// <summary>A linear system as known from its frequency response: a model or a measurement.</summary>
public abstract class Response
{
    /// <summary>Where the response is known.</summary>
    public virtual Band Band => Band.All;

    /// <summary>The response at s = j omega, omega in rad/s.</summary>
    public abstract Complex At(double omega);
}
