using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis;

/// <summary>A loop's error in time, as its linear model has it, after a ramp in the reference or in a disturbance.</summary>
/// <param name="G">The plant where the event leaves it, which need not be a corner.</param>
/// <param name="Disturbance">
/// What the event does to the output with the loop open; null for a unit change of the reference.
/// </param>
/// <param name="Rise">
/// The ramp's length in seconds. A step, seen through a mean over one period, is a ramp of that period.
/// </param>
/// <param name="Duration">How long the error is watched.</param>
public sealed record Transient(Response G, Response? Disturbance, double Rise, double Duration)
{
    /// <summary>The error with a compensator that is stable on <see cref="G"/>, at rising times.</summary>
    public (double Time, double Error)[] With(Compensator compensator, LoopTiming timing)
    {
        var (quadrature, seen) = (new Quadrature(this, timing, from: 0), SeenPlant.Of(G, timing));
        var errors = quadrature.Errors(Array.ConvertAll(quadrature.Omegas, omega =>
        {
            var (g, warped) = (seen.At(omega), timing.Warp(omega));
            var q = compensator.Observer?.Q.At(warped) ?? 0;
            var observed = g * q * (compensator.Observer?.InverseModel.At(warped) ?? 0);
            var sensitivity = (1 - q) / (1 - q + observed + g * compensator.K.At(warped));
            return (sensitivity * (Disturbance?.At(omega) ?? Complex.One + observed / (1 - q))).Real;
        }));
        return [.. quadrature.Times.Zip(errors)];
    }
}

/// <summary>From a time on, a transient's error must stay within a level.</summary>
/// <param name="IsOvershoot">Only an output past the new reference counts.</param>
public sealed record TransientLimit(Transient Transient, double Level, double From = 0, bool IsOvershoot = false);
