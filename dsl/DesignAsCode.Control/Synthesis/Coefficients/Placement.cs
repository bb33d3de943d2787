using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Coefficients;

/// <summary>Turns poles and zeros into the nearest candidate that a layout allows.</summary>
internal static class Placement
{
    /// <param name="zeros">Like the other lists: closed under conjugation. Missing roots are as fast as allowed; surplus fast ones are dropped.</param>
    /// <param name="poles">Without the integrator.</param>
    public static Candidate Place(Layout layout, double integralGain, Complex[] zeros, Complex[] poles, Complex[] observerPoles)
    {
        var vector = new double[layout.Owners.Count];
        Fill(layout, Part.X, zeros, vector);
        Fill(layout, Part.Y, poles, vector);
        Fill(layout, Part.M, observerPoles, vector);
        for (var k = 0; k <= layout.Sections[0].Degree; k++)
        {
            vector[k] *= integralGain;
        }

        if (layout.Numerator is { } numerator)
        {
            vector[numerator.Offset] = Layout.FullObserver;
        }

        return layout.Confine(vector);
    }

    /// <summary>Null if the compensator has no integrator of the layout's sign, or lacks the observer.</summary>
    public static Candidate? Place(Layout layout, Compensator compensator)
    {
        var (x, y) = (compensator.K.Numerator, compensator.K.Denominator);
        var (gain, q) = (layout.Sign * x[0] / y[1], compensator.Observer?.Q);
        if (y[0] != 0 || !(gain > 0 && double.IsFinite(gain)) || (layout.Numerator is not null && q is null))
        {
            return null;
        }

        var vector = Place(layout, gain, x.Roots(), new Polynomial(y.Rising[1..]).Roots(), q?.Denominator.Roots() ?? []).Vector;
        for (var k = 0; k <= layout.Numerator?.Degree; k++)
        {
            vector[layout.Numerator.Offset + k] = q!.Numerator[k] / q.Denominator[0];
        }

        return layout.Confine(vector);
    }

    private static void Fill(Layout layout, Part part, Complex[] roots, double[] vector)
    {
        // From the slowest up, a conjugate pair side by side.
        List<Complex> left = [.. roots];
        left.Sort(static (a, b) => a.Magnitude.CompareTo(b.Magnitude));
        var sections = layout.Sections.FindAll(section => section.Part == part);
        if (sections is [.., { Region.Damping: >= 1 }])
        {
            sections.Reverse();
        }

        foreach (var section in sections)
        {
            var product = Polynomial.One;
            while (product.Degree < section.Degree)
            {
                product *= TakeFactor(left, section.Degree - product.Degree, section.Region?.Fastest ?? 10 * layout.Roots.To, section.Region is null);
            }

            product.Rising.CopyTo(vector.AsSpan(section.Offset));
        }
    }

    /// <summary>Takes the slowest root, with its conjugate if there is room; else only its magnitude counts.</summary>
    private static Polynomial TakeFactor(List<Complex> left, int room, double fastest, bool keepSide)
    {
        if (left.Count == 0)
        {
            return new Polynomial(1, 1 / fastest);
        }

        // The second place of a quadratic goes to a real root if one is left, so that pairs stay whole.
        var index = room == 1 ? Math.Max(0, left.FindIndex(static root => root.Imaginary == 0)) : 0;
        var (root, size) = (left[index], left[index].Magnitude);
        var cosine = (keepSide ? -root.Real : Math.Abs(root.Real)) / size;
        left.RemoveAt(index);
        if (root.Imaginary == 0 || room == 1 || left.Count == 0)
        {
            return new Polynomial(1, (cosine < 0 ? -1 : 1) / size);
        }

        left.RemoveAt(0);
        return new Polynomial(1, 2 * cosine / size, 1 / (size * size));
    }
}
