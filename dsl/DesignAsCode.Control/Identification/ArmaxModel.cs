using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// A y = sum of B u + C e, with e white. The polynomials are in delta = z - 1, where poles close to z = 1 keep their digits.
/// A and C are monic and of the model's order n. A B of degree n - 1 has n taps from one sample back, one of degree n adds
/// the present sample, and one of degree n + 1, which is divided by z, adds a last tap for a delay of part of a sample.
/// </summary>
/// <remarks>
/// The parameters are those of A, each B, the initial transient, an offset and C, in that order and in rising powers.
/// </remarks>
internal sealed record ArmaxModel(int Order, int[] Degrees, double[] Parameters)
{
    public static Polynomial Z { get; } = new(1.0, 1.0);

    public Polynomial A => new([.. Parameters[..Order], 1]);

    public Polynomial C => new([.. Parameters[^Order..], 1]);

    public Range Transient => Start(Degrees.Length)..(Start(Degrees.Length) + Order + 2);

    /// <summary>The transient and the offset, which belong to a record and not to the plant.</summary>
    public Range Nuisance => Transient.Start..^Order;

    /// <summary>All but C: the prediction error is linear in these.</summary>
    public Range Linear => ..^Order;

    /// <summary>No response to any input, and A = C, so that the prediction error is the output itself.</summary>
    public static ArmaxModel Blank(Polynomial c, int[] degrees)
    {
        var roots = c.Rising[..^1];
        return new(c.Degree, degrees, [.. roots, .. new double[degrees.Sum(degree => degree + 1) + c.Degree + 3], .. roots]);
    }

    /// <summary>Whether every root is inside the unit circle of z.</summary>
    public static bool IsStable(Polynomial inDelta) =>
        inDelta.IsFinite && Array.TrueForAll(inDelta.Roots(), root => 2 * root.Real + root.Magnitude * root.Magnitude < 0);

    /// <summary>Where the coefficients of an input's B begin.</summary>
    public int Start(int input) => Order + Degrees[..input].Sum(degree => degree + 1);

    public Polynomial B(int input) => new(Parameters.AsSpan(Start(input), Degrees[input] + 1));

    /// <summary>The transfer function of an input.</summary>
    public Complex At(int input, Complex delta) => B(input).At(delta) / (A.At(delta) * (Degrees[input] > Order ? 1 + delta : 1));

    /// <summary>With C = A, the prediction error is the output less a pure simulation of it.</summary>
    public ArmaxModel AsSimulator() => this with { Parameters = [.. Parameters[..^Order], .. Parameters[..Order]] };

    public ArmaxModel Moved(double[] step, double length = 1) =>
        this with { Parameters = [.. Parameters.Zip(step, (parameter, change) => parameter + length * change)] };
}
