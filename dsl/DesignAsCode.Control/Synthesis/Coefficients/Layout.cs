using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Coefficients;

/// <summary>
/// How K and Q are written as a vector of coefficients, and which vectors are allowed. X, Y / s and M are products of sections
/// of degree one or two, because the region of such a section's roots is simple in its coefficients. Every section starts
/// with 1, but for the first of X, which starts with the integral gain. Up to a Type-III each polynomial is a single section.
/// </summary>
internal sealed class Layout
{
    /// <summary>Q(0) stays just under 1, so that rounding cannot make 1 / (1 - Q) unstable.</summary>
    public const double FullObserver = 0.9999;

    /// <summary>Below this, the peak of a resonance is at the mercy of float32.</summary>
    private const double LeastDamping = 2e-3;

    /// <summary>Real roots are kept this far apart, so that rounding leaves them real and resistors can realise them.</summary>
    private const double RealSpacing = 1.02;

    private readonly List<(int Slower, int Faster)> _order = [];
    private readonly TransferFunction? _fixedQ;

    /// <param name="sign">Of the integral gain.</param>
    /// <param name="roots">The magnitudes that the poles of K may have. Other roots get more room.</param>
    /// <param name="freeZeros">Whether zeros may leave the left half plane.</param>
    public Layout(SynthesisProblem problem, int sign, Band roots, bool freeZeros = false)
    {
        (Sign, Roots, _fixedQ) = (sign, roots, problem.Observer?.FixedQ);
        var poles = new RootRegion(roots.From, roots.To, Damping(problem.MinDamping));
        var zeros = new RootRegion(roots.From / 100, 10 * roots.To, Damping(problem.MinZeroDamping ?? 0));
        if (freeZeros || problem.Structure.Zeros == 0)
        {
            Add(Part.X, problem.Structure.Zeros, null);
        }
        else
        {
            AddSections(Part.X, problem.Structure.Zeros, zeros);
        }

        AddSections(Part.Y, problem.Structure.Poles - 1, poles);
        if (zeros.Damping >= 1 && poles.Damping >= 1)
        {
            PutZerosBelowPoles();
        }

        if (problem.Observer is { FixedQ: null, Order: var order })
        {
            // Without a peak to shape it, Q is a plain low-pass filter of full gain.
            Numerator = Add(Part.N, problem.Minimize.Count > 0 ? order - 1 : 0, null);
            AddSections(Part.M, order, poles with { Slowest = roots.From / 1e4 });
            if (problem.Minimize.Count > 0)
            {
                FreeInQ.Insert(0, Numerator.Offset);
            }
        }
    }

    public int Sign { get; }

    public Band Roots { get; }

    /// <summary>Whether some polynomial has a quadratic section and another beside it.</summary>
    public bool SplitsPolynomials => Sections.Exists(a => a.Degree == 2 && Sections.Exists(b => b.Part == a.Part && b != a));

    public List<Section> Sections { get; } = [];

    /// <summary>The section that holds each coefficient.</summary>
    public List<Section> Owners { get; } = [];

    public List<int> FreeInK { get; } = [0];

    public List<int> FreeInQ { get; } = [];

    /// <summary>N, if Q is to be found.</summary>
    public Section? Numerator { get; }

    public Polynomial Expand(Part part, double[] vector)
    {
        var product = part switch
        {
            Part.X => new Polynomial(Sign),
            Part.Y => Polynomial.S,
            Part.N => Numerator is null ? _fixedQ?.Numerator ?? new Polynomial(0.0) : Polynomial.One,
            _ => _fixedQ?.Denominator ?? Polynomial.One,
        };
        foreach (var section in Sections)
        {
            if (section.Part == part)
            {
                product *= new Polynomial(vector.AsSpan(section.Offset, section.Degree + 1));
            }
        }

        return part is Part.N or Part.M && _fixedQ is { } q ? 1 / q.Denominator[0] * product : product;
    }

    /// <summary>Moves the vector to an allowed one nearby, and takes it over.</summary>
    public Candidate Confine(double[] vector)
    {
        foreach (var section in Sections)
        {
            section.Confine(vector);
        }

        foreach (var (slower, faster) in _order)
        {
            vector[slower] = Math.Max(vector[slower], RealSpacing * vector[faster]);
        }

        if (Numerator is { } n)
        {
            var m = Expand(Part.M, vector);
            for (var k = 0; k <= n.Degree; k++)
            {
                vector[n.Offset + k] = Math.Clamp(vector[n.Offset + k], k == 0 ? 1 - FullObserver : 0, FullObserver * m[k]);
            }
        }

        return new Candidate(this, vector);
    }

    /// <summary>The allowed vectors near a candidate, as linear inequalities.</summary>
    public List<Inequality> Inequalities(Candidate at)
    {
        List<Inequality> inequalities = [];
        foreach (var section in Sections)
        {
            section.AddInequalities(at.Vector, inequalities);
        }

        foreach (var (slower, faster) in _order)
        {
            var weights = new double[Owners.Count];
            (weights[slower], weights[faster]) = (1, -RealSpacing);
            inequalities.Add(new Inequality(0, weights));
        }

        for (var k = 0; k <= Numerator?.Degree; k++)
        {
            inequalities.Add(new Inequality(Numerator.Offset + k, [1], k == 0 ? FullObserver - 1 : 0));
            inequalities.Add(KeepUnderM(at, k));
        }

        return inequalities;
    }

    /// <summary>The change of a coefficient that counts as a whole step.</summary>
    public double Scale(Candidate at, int index)
    {
        var (section, c) = (Owners[index], at.Vector);
        var power = index - section.Offset;
        if (section.Part == Part.N)
        {
            return at.M[power];
        }

        if (power == 0)
        {
            return c[index];
        }

        // A coefficient that may pass through zero, or nearly, is measured against its neighbours.
        var beside = power < section.Degree ? Math.Sqrt(Math.Abs(c[index - 1] * c[index + 1])) : 0;
        return Math.Max(Math.Max(Math.Abs(c[index]), beside), section.Region is null ? Math.Abs(c[index - 1]) / Roots.To : 0);
    }

    private static double Damping(double least) => least >= 1 ? 1 : Math.Clamp(least * 1.0001, LeastDamping, 0.99999);

    /// <summary>
    /// N[k] &lt; M[k], which up to second order makes M - N Hurwitz. M[k] is linear in each coefficient by itself.
    /// </summary>
    private Inequality KeepUnderM(Candidate at, int power)
    {
        var (weights, constant) = (new double[Owners.Count], FullObserver * at.M[power]);
        weights[Numerator!.Offset + power] = -1;
        foreach (var index in FreeInQ)
        {
            if (power > 0 && Owners[index].Part == Part.M)
            {
                double[] doubled = [.. at.Vector];
                doubled[index] *= 2;
                var share = FullObserver * (Expand(Part.M, doubled)[power] - at.M[power]);
                (weights[index], constant) = (share / at.Vector[index], constant - share);
            }
        }

        return new Inequality(0, weights, constant);
    }

    /// <summary>Real roots get a section each, from the fastest to the slowest.</summary>
    private void AddSections(Part part, int degree, RootRegion region)
    {
        var real = region.Damping >= 1;
        if (real && part == Part.X)
        {
            Add(part, 0, null);
        }

        for (var left = degree; left > 0; left -= Sections[^1].Degree)
        {
            var section = Add(part, real || left == 1 ? 1 : 2, region);
            if (real && left < degree)
            {
                _order.Add((section.Offset + 1, section.Offset - 1));
            }
        }
    }

    /// <summary>An op-amp network can only put each zero below the pole that it is paired with.</summary>
    private void PutZerosBelowPoles()
    {
        var zeros = Sections.FindAll(static section => section is { Part: Part.X, Degree: 1 });
        var poles = Sections.FindAll(static section => section.Part == Part.Y);
        for (var k = 1; k <= Math.Min(zeros.Count, poles.Count); k++)
        {
            _order.Add((zeros[^k].Offset + 1, poles[^k].Offset + 1));
        }

        // Confine makes one pass: poles come before zeros, and in each the faster before the slower.
        var firstPole = poles.Count > 0 ? poles[0].Offset : int.MaxValue;
        _order.Sort((a, b) => (a.Slower < firstPole, a.Slower, a.Faster).CompareTo((b.Slower < firstPole, b.Slower, b.Faster)));
    }

    private Section Add(Part part, int degree, RootRegion? region)
    {
        var section = new Section(part, Owners.Count, degree, region);
        Sections.Add(section);
        Owners.Add(section);
        for (var k = 1; k <= degree; k++)
        {
            (part is Part.X or Part.Y ? FreeInK : FreeInQ).Add(Owners.Count);
            Owners.Add(section);
        }

        return section;
    }
}
