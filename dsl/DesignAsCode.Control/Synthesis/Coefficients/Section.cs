namespace DesignAsCode.Control.Synthesis.Coefficients;

/// <summary>The polynomials of K = X / Y and Q = N / M.</summary>
internal enum Part
{
    X,
    Y,
    N,
    M,
}

/// <summary>Where the roots of a section may lie: in the left half plane, between two magnitudes, and damped.</summary>
internal sealed record RootRegion(double Slowest, double Fastest, double Damping);

/// <summary>
/// A factor c0 + c1 s + c2 s^2 + ... of a polynomial; its coefficients lie at <paramref name="Offset"/> in a shared vector.
/// </summary>
/// <param name="Region">For a degree of one or two. Null leaves the roots free.</param>
internal sealed record Section(Part Part, int Offset, int Degree, RootRegion? Region)
{
    /// <summary>Moves the roots into their region, keeping c0.</summary>
    public void Confine(double[] vector)
    {
        if (Region is not var (slowest, fastest, damping))
        {
            return;
        }

        var c = vector.AsSpan(Offset, Degree + 1);
        if (Degree == 1)
        {
            c[1] = Math.Clamp(c[1], c[0] / fastest, c[0] / slowest);
            return;
        }

        c[2] = Math.Clamp(c[2], c[0] / (fastest * fastest), c[0] / (slowest * slowest));
        var widest = Math.Min(c[0] / fastest + c[2] * fastest, c[0] / slowest + c[2] * slowest);
        c[1] = Math.Min(Math.Max(c[1], 2 * damping * Math.Sqrt(c[0] * c[2])), widest);
    }

    /// <summary>
    /// The region as linear inequalities. Those on magnitude are exact (Jury's test on a circle). Damping,
    /// c1 >= 2 zeta sqrt(c0 c2), is convex-concave: the square root gives way to its tangent, which lies above it.
    /// </summary>
    public void AddInequalities(double[] vector, List<Inequality> inequalities)
    {
        if (Region is not var (slowest, fastest, damping))
        {
            return;
        }

        if (Degree == 1)
        {
            inequalities.Add(new Inequality(Offset, [-1, fastest]));
            inequalities.Add(new Inequality(Offset, [1, -slowest]));
            return;
        }

        var natural = Math.Sqrt(vector[Offset] / vector[Offset + 2]);
        inequalities.Add(new Inequality(Offset, [-damping / natural, 1, -damping * natural]));
        inequalities.Add(new Inequality(Offset, [-1, 0, fastest * fastest]));
        inequalities.Add(new Inequality(Offset, [1, -fastest, fastest * fastest]));
        inequalities.Add(new Inequality(Offset, [1, 0, -slowest * slowest]));
        inequalities.Add(new Inequality(Offset, [1, -slowest, slowest * slowest]));
    }
}
