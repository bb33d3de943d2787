using System.Numerics;
using System.Runtime.CompilerServices;

namespace DesignAsCode.Control.Synthesis;

/// <summary>Complex numbers as vectors in the plane.</summary>
internal static class ComplexPlane
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Squared(this Complex a) => a.Dot(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(this Complex a, Complex b) => a.Real * b.Real + a.Imaginary * b.Imaginary;

    /// <summary>Positive if <paramref name="b"/> lies anticlockwise of <paramref name="a"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Cross(this Complex a, Complex b) => a.Real * b.Imaginary - a.Imaginary * b.Real;
}
