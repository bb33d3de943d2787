using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Coefficients;

/// <summary>
/// One choice of K = X / Y and Q = N / M: the coefficients of their sections, and the polynomials multiplied out.
/// </summary>
internal sealed class Candidate(Layout layout, double[] vector)
{
    public Layout Layout { get; } = layout;

    public double[] Vector { get; } = vector;

    public Polynomial X { get; } = layout.Expand(Part.X, vector);

    public Polynomial Y { get; } = layout.Expand(Part.Y, vector);

    public Polynomial N { get; } = layout.Expand(Part.N, vector);

    public Polynomial M { get; } = layout.Expand(Part.M, vector);

    /// <summary>The magnitude of s K at s = 0.</summary>
    public double IntegralGain => Vector[0];

    /// <summary>Whether a synthesised M - N is Hurwitz. Up to second order, the layout sees to that.</summary>
    public bool HasStableObserverLoop =>
        Layout.Numerator is null || M.Degree <= 2 || Array.TrueForAll((M - N).Roots(), static root => root.Real < 0);

    public Compensator ToCompensator(ObserverStructure? observer) => new(
        new TransferFunction(X, Y).Monic(),
        observer is null ? null : new Observer(observer.FixedQ ?? new TransferFunction(N, M).Monic(), observer.InverseModel));

    /// <summary>A polynomial, given by its rising coefficients, at s = j omega.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex OnAxis(ReadOnlySpan<double> rising, double omega)
    {
        var (real, imaginary) = (rising[^1], 0.0);
        for (var k = rising.Length - 2; k >= 0; k--)
        {
            (real, imaginary) = (rising[k] - imaginary * omega, real * omega);
        }

        return new Complex(real, imaginary);
    }
}
