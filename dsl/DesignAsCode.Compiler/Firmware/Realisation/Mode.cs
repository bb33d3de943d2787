using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>A real root, or a conjugate pair.</summary>
/// <param name="Root">In rad/s; of a pair, the one above the axis.</param>
internal sealed record Mode(Complex Root)
{
    /// <summary>Treating a pair this flat as two real roots changes its polynomial by less than float32 can show.</summary>
    private const double FlatPair = 1e-4;

    private const double LeastDamping = 1e-6;

    public bool IsPair => Root.Imaginary != 0;

    public double Omega => Root.Magnitude;

    public bool IsStable => Root.Real < -LeastDamping * Omega;

    /// <summary>The modes of a polynomial in s, slowest first.</summary>
    public static List<Mode> Of(Polynomial p)
    {
        var modes = new List<Mode>();
        foreach (var root in p.Degree == 0 ? [] : p.Roots())
        {
            if (Math.Abs(root.Imaginary) <= FlatPair * root.Magnitude)
            {
                modes.Add(new Mode(root.Real));
            }
            else if (root.Imaginary > 0)
            {
                modes.Add(new Mode(root));
            }
        }

        modes.Sort((a, b) => a.Omega.CompareTo(b.Omega));
        return modes;
    }

    public static Polynomial InDelta(IEnumerable<Mode> modes, double sampleRate)
    {
        var product = Polynomial.One;
        foreach (var mode in modes)
        {
            product *= mode.InDelta(sampleRate);
        }

        return product;
    }

    /// <summary>Its monic factor in delta.</summary>
    public Polynomial InDelta(double sampleRate)
    {
        var d = Delta.Of(Root, sampleRate);
        return IsPair ? new(d.Real * d.Real + d.Imaginary * d.Imaginary, -2 * d.Real, 1.0) : new(-d.Real, 1.0);
    }

    /// <summary>How much of its way it goes in one sample: the size of its root in delta.</summary>
    public double Rate(double sampleRate) => Delta.Of(Root, sampleRate).Magnitude;
}
