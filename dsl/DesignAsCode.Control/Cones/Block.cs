using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DesignAsCode.Control.Cones;

/// <summary>
/// A vector (T, U, V) for each of four cones sqrt(U^2 + V^2) &lt;= T, one cone to a SIMD lane, with the cones' Jordan algebra.
/// The width is fixed and nothing is fused, so every processor rounds alike.
/// </summary>
internal readonly struct Block(Lanes t, Lanes u, Lanes v)
{
    public const int Width = 4;

    public readonly Lanes T = t;
    public readonly Lanes U = u;
    public readonly Lanes V = v;

    /// <summary>T^2 - U^2 - V^2: positive inside the cone.</summary>
    public Lanes Determinant
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T * T - U * U - V * V;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block operator +(in Block a, in Block b) => new(a.T + b.T, a.U + b.U, a.V + b.V);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block operator -(in Block a, in Block b) => new(a.T - b.T, a.U - b.U, a.V - b.V);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block operator *(Lanes factor, in Block a) => new(factor * a.T, factor * a.U, factor * a.V);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Dot(in Block other) => T * other.T + U * other.U + V * other.V;

    /// <summary>The Jordan product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block Times(in Block other) => new(Dot(other), T * other.U + other.T * U, T * other.V + other.T * V);

    /// <summary>The x for which this.Times(x) is <paramref name="product"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block Into(in Block product)
    {
        var head = (T * product.T - U * product.U - V * product.V) / Determinant;
        return new(head, (product.U - head * U) / T, (product.V - head * V) / T);
    }

    /// <summary>
    /// The reciprocal of the step from this interior point that reaches the boundary; not positive if none does.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Approach(in Block direction)
    {
        var (own, mixed) = (Determinant, T * direction.T - U * direction.U - V * direction.V);
        return (Vector256.Sqrt(Vector256.Abs(mixed * mixed - own * direction.Determinant)) - mixed) / own;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Lanes lanes) => lanes[0] + lanes[1] + (lanes[2] + lanes[3]);
}
