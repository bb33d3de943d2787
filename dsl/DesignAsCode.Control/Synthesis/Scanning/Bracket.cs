using System.Numerics;
using System.Runtime.CompilerServices;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>A bound's point at a station.</summary>
internal readonly record struct Probe(Station Station, Complex Point)
{
    public double Position => Station.Position;
}

/// <summary>Three probes, in rising order, around the place where a curve comes closest to the origin.</summary>
internal readonly record struct Bracket(Probe Left, Probe Middle, Probe Right)
{
    private const int MaxIterations = 12;

    public Probe Closest =>
        Middle.Point.Squared() <= Math.Min(Left.Point.Squared(), Right.Point.Squared()) ? Middle
        : Left.Point.Squared() <= Right.Point.Squared() ? Left : Right;

    /// <summary>
    /// Where the parabola through the three points comes closest, by damped Newton steps, and its squared distance there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Position, double Squared) Estimate()
    {
        var (before, after) = (Left.Position - Middle.Position, Right.Position - Middle.Position);
        var chord = (Right.Point - Middle.Point) * (1 / after);
        var bend = (chord - (Left.Point - Middle.Point) * (1 / before)) * (1 / (after - before));
        var slope = chord - bend * after;
        var (at, point) = (Closest.Position - Middle.Position, Closest.Point);
        for (var (iteration, share) = (0, 1.0); iteration < MaxIterations; iteration++)
        {
            var velocity = slope + 2 * at * bend;
            var curvature = velocity.Squared() + Math.Max(2 * point.Dot(bend), -velocity.Squared() / 2);
            var next = at + share * (Math.Clamp(at - point.Dot(velocity) / curvature, before, after) - at);
            if (!(Math.Abs(next - at) > 1e-5 * (after - before)))
            {
                break;
            }

            var there = Middle.Point + next * (slope + next * bend);
            (at, point, share) = there.Squared() < point.Squared() ? (next, there, 1) : (at, point, share / 4);
        }

        return (Middle.Position + at, point.Squared());
    }

    /// <summary>With a probe between the ends: the closest of the four and its neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Bracket With(Probe probe)
    {
        var (second, third) = probe.Position < Middle.Position ? (probe, Middle) : (Middle, probe);
        return Math.Min(Left.Point.Squared(), second.Point.Squared()) <= Math.Min(third.Point.Squared(), Right.Point.Squared())
            ? new Bracket(Left, second, third)
            : new Bracket(second, third, Right);
    }
}
