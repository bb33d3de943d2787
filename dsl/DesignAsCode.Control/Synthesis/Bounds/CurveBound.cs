using System.Numerics;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Bounds;

/// <summary>
/// A bound at every frequency and corner. It draws a curve in the plane,
/// and its value is the reciprocal of the curve's least distance from the origin.
/// </summary>
internal abstract class CurveBound : Bound
{
    /// <summary>A sample within this multiple of the least squared distance may hide the closest approach of all.</summary>
    public abstract double Reach { get; }

    public abstract Band BandAt(PlantOutline plant);

    /// <param name="forms">As <see cref="Station.Evaluate"/> writes them.</param>
    public abstract Complex Point(Station station, ReadOnlySpan<Complex> forms);

    /// <summary>The squared magnitude of <see cref="Point"/> at every sample of a trace.</summary>
    public abstract void SquaredDistances(Trace trace, Span<double> distances);
}
