using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Coefficients;

/// <summary>Turns poles and zeros into the nearest candidate that a layout allows.</summary>
internal static class Placement
{
    /// <param name="zeros">
    /// Like the other lists, closed under conjugation. Missing roots are made fast, and surplus ones dropped.
    /// </param>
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
    public static Candidate? Place(Layout layout, Compensator compensator) =>
        Place(layout, compensator.K, compensator.Observer?.Q);

    /// <summary>The same K and Q, as far as the layout allows, with their roots dealt afresh to its sections.</summary>
    public static Candidate? Place(Layout layout, Candidate candidate) =>
        Place(layout, new TransferFunction(candidate.X, candidate.Y), new TransferFunction(candidate.N, candidate.M));

    public static Complex[] PolesBesideIntegrator(Polynomial denominator) => new Polynomial(denominator.Rising[1..]).Roots();

    private static Candidate? Place(Layout layout, TransferFunction k, TransferFunction? q)
    {
        var gain = layout.Sign * k.Numerator[0] / k.Denominator[1];
        if (k.Denominator[0] != 0 || !(gain > 0 && double.IsFinite(gain)) || (layout.Numerator is not null && q is null))
        {
            return null;
        }

        var (zeros, poles) = (k.Numerator.Roots(), PolesBesideIntegrator(k.Denominator));
        var vector = Place(layout, gain, zeros, poles, q?.Denominator.Roots() ?? []).Vector;
        for (var power = 0; power <= layout.Numerator?.Degree; power++)
        {
            vector[layout.Numerator.Offset + power] = q!.Numerator[power] / q.Denominator[0];
        }

        return layout.Confine(vector);
    }

    private static void Fill(Layout layout, Part part, Complex[] roots, double[] vector)
    {
        var (sections, degree) = (layout.Sections.FindAll(section => section.Part == part), 0);
        sections.ForEach(section => degree += section.Degree);

        // The fastest first, as sections of real roots are; a conjugate pair side by side.
        List<Complex> left = [.. roots];
        left.Sort(static (a, b) => b.Squared().CompareTo(a.Squared()));
        left.RemoveRange(0, Math.Max(0, left.Count - degree));
        while (left.Count < degree)
        {
            left.Insert(0, -10 * layout.Roots.To);
        }

        foreach (var section in sections)
        {
            var product = Polynomial.One;
            while (product.Degree < section.Degree)
            {
                product *= section.Degree - product.Degree > 1 ? TakeTwo(left) : TakeOne(left);
            }

            product.Rising.CopyTo(vector.AsSpan(section.Offset));
        }
    }

    /// <summary>
    /// A conjugate pair, or else the two real roots closest together: only in one section can they go on to become a pair.
    /// </summary>
    private static Polynomial TakeTwo(List<Complex> left)
    {
        var (index, widest) = (0, -1.0);
        for (var k = 0; k + 1 < left.Count; k++)
        {
            var likeness = left[k].Imaginary == 0 && left[k + 1].Imaginary == 0 ? left[k + 1].Magnitude / left[k].Magnitude
                : left[k].Imaginary == -left[k + 1].Imaginary ? 2 : 0;
            (index, widest) = likeness > widest ? (k, likeness) : (index, widest);
        }

        var (a, b) = (1 / left[index], 1 / left[index + 1]);
        left.RemoveRange(index, 2);
        return new Polynomial(1, -(a + b).Real, (a * b).Real);
    }

    /// <summary>Of a complex root, only the magnitude counts.</summary>
    private static Polynomial TakeOne(List<Complex> left)
    {
        var root = left[0];
        left.RemoveAt(0);
        return new Polynomial(1, (root.Real > 0 ? -1 : 1) / root.Magnitude);
    }
}
