using System.Numerics;
using DesignAsCode.Control.Systems;
using MathNet.Numerics.LinearAlgebra;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// Relaxed vector fitting (Gustavsen and Semlyen 1999, Gustavsen 2006), weighted for relative error. Each round fits
/// sigma H = p over the present poles, and takes the zeros of sigma, mirrored into the left half-plane, as the next poles.
/// Poles are kept as real sections of first and second order, so every unknown is real.
/// </summary>
internal sealed class VectorFitting
{
    private const int MostPoints = 200;
    private const int MostRounds = 12;

    private readonly bool _hasDirectTerm;
    private readonly Band _band;
    private readonly Complex[] _s;
    private readonly Complex[] _values;

    public VectorFitting(Sweep sweep, bool hasDirectTerm)
    {
        (_hasDirectTerm, _band) = (hasDirectTerm, sweep.Band);
        var points = Spread(sweep);
        _s = Array.ConvertAll(points, k => new Complex(0, sweep.Omegas[k]));
        _values = Array.ConvertAll(points, k => Complex.Exp(sweep.Logs[k]));
    }

    /// <summary>The model of each round, until the poles stop moving.</summary>
    public IEnumerable<TransferFunction> Iterate(int order)
    {
        var sections = Sections(Enumerable.Range(0, order)
            .Select(k => new Complex(-_band.From * Math.Pow(_band.To / _band.From, (k + 0.5) / order), 0)));
        for (var round = 0; round < MostRounds; round++)
        {
            var before = Product(sections);
            var sigma = Sigma(sections);
            if (!sigma.IsFinite || sigma.Degree != order)
            {
                yield break;
            }

            sections = Sections(sigma.Roots());
            var denominator = Product(sections);
            if (denominator.Degree != order)
            {
                yield break;
            }

            yield return new(Trim(Numerator(sections)), denominator);
            if (Enumerable.Range(0, order).All(k => Math.Abs(denominator[k] / before[k] - 1) < 1e-4))
            {
                yield break;
            }
        }
    }

    /// <summary>
    /// Of a long sweep, points that are even in log frequency and in the path of the response, so that a resonance keeps its
    /// share.
    /// </summary>
    private static int[] Spread(Sweep sweep)
    {
        var along = new double[sweep.Omegas.Count];
        for (var k = 1; k < along.Length; k++)
        {
            along[k] = along[k - 1] + Math.Log(sweep.Omegas[k] / sweep.Omegas[k - 1])
                + (sweep.Logs[k] - sweep.Logs[k - 1]).Magnitude;
        }

        return [.. Enumerable.Range(0, along.Length)
            .DistinctBy(k => along.Length <= MostPoints ? k : (int)(along[k] / along[^1] * MostPoints))];
    }

    private List<Polynomial> Sections(IEnumerable<Complex> poles)
    {
        List<Polynomial> sections = [];
        foreach (var pole in poles.OrderBy(pole => pole.Magnitude))
        {
            var decay = Math.Max(Math.Abs(pole.Real), 1e-6 * Math.Max(pole.Magnitude, _band.From));
            if (Math.Abs(pole.Imaginary) <= 1e-9 * pole.Magnitude)
            {
                sections.Add(new(decay, 1));
            }
            else if (pole.Imaginary > 0)
            {
                sections.Add(new(decay * decay + pole.Imaginary * pole.Imaginary, 2 * decay, 1));
            }
        }

        return sections;
    }

    /// <summary>The numerator of sigma. One more equation sets its mean to 1, to rule out zero.</summary>
    private Polynomial Sigma(List<Polynomial> sections)
    {
        var bases = Array.ConvertAll(_s, s => Basis(sections, s, withConstant: true));
        var size = bases[0].Length;
        var fitted = _hasDirectTerm ? size : size - 1;
        var rows = bases.Select(
            (basis, k) => (Complex[])[.. basis[..fitted].Select(b => b / _values[k]), .. basis.Select(b => -b)]);
        var mean = Enumerable.Range(0, size).Select(i => (Complex)bases.Average(basis => basis[i].Real));
        var solution = Solve([.. rows, [.. new Complex[fitted], .. mean]], row => row == _s.Length ? 1 : 0);
        return Combine(sections, solution[fitted..]);
    }

    private Polynomial Numerator(List<Polynomial> sections) => Combine(
        sections,
        Solve([.. _s.Select((s, k) => Array.ConvertAll(Basis(sections, s, _hasDirectTerm), b => b / _values[k]))], _ => 1));

    /// <summary>Drops leading terms that are only rounding, and would be zeros far beyond the band.</summary>
    private Polynomial Trim(Polynomial numerator)
    {
        var top = new Complex(0, _band.To);
        var degree = numerator.Degree;
        while (degree > 0 && Math.Abs(numerator[degree]) * Math.Pow(_band.To, degree) < 1e-5 * numerator.At(top).Magnitude)
        {
            degree--;
        }

        return new(numerator.Rising[..(degree + 1)]);
    }

    /// <summary>
    /// For each section, s^k over it and all faster ones; and then 1. Partial fractions would span the same functions, but they
    /// cancel where a response rolls off steeply, and fail for a double pole.
    /// </summary>
    private static Complex[] Basis(List<Polynomial> sections, Complex s, bool withConstant)
    {
        List<Complex> basis = withConstant ? [Complex.One] : [];
        var inverse = Complex.One;
        for (var i = sections.Count - 1; i >= 0; i--)
        {
            inverse /= sections[i].At(s);
            basis.InsertRange(0, sections[i].Degree == 1 ? [inverse] : [inverse, s * inverse]);
        }

        return [.. basis];
    }

    /// <summary>A sum over the basis, as a numerator over the product of the sections.</summary>
    private static Polynomial Combine(List<Polynomial> sections, double[] weights)
    {
        Polynomial numerator = new(0.0), slower = Polynomial.One;
        var next = 0;
        foreach (var section in sections)
        {
            numerator += new Polynomial(weights.AsSpan(next, section.Degree)) * slower;
            slower *= section;
            next += section.Degree;
        }

        return next < weights.Length ? numerator + weights[next] * slower : numerator;
    }

    private static Polynomial Product(List<Polynomial> sections) =>
        sections.Aggregate(Polynomial.One, (product, section) => product * section);

    /// <summary>
    /// Real least squares by QR on unit columns. A slight ridge keeps an order higher than the data's from being singular.
    /// </summary>
    private static double[] Solve(Complex[][] rows, Func<int, double> target)
    {
        const double ridge = 1e-11;
        int unknowns = rows[0].Length, height = 2 * rows.Length + unknowns;
        var entries = new double[height * unknowns];
        var scales = new double[unknowns];
        for (var c = 0; c < unknowns; c++)
        {
            scales[c] = 1 / rows.Max(row => row[c].Magnitude);
            for (var r = 0; r < rows.Length; r++)
            {
                entries[c * height + 2 * r] = rows[r][c].Real * scales[c];
                entries[c * height + 2 * r + 1] = rows[r][c].Imaginary * scales[c];
            }

            entries[c * height + 2 * rows.Length + c] = ridge;
        }

        var right = CreateVector.Dense(height, r => r % 2 == 0 && r < 2 * rows.Length ? target(r / 2) : 0);
        return [.. CreateMatrix.Dense(height, unknowns, entries).QR().Solve(right).Zip(scales, (x, scale) => x * scale)];
    }
}
