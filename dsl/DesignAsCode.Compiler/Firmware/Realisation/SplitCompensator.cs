using DesignAsCode.Control.Systems;
using MathNet.Numerics.LinearAlgebra;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>
/// K as a sum of two partial fractions: the part that can wind up, and a stable filter that cannot. Anti-windup then acts
/// on the first alone, so that a derivative kick into the clamp leaves no trace in the integrator.
/// </summary>
/// <param name="Integral">
/// The integrators, the poles that are not stable, and any slow lag that comes before K's first zero.
/// </param>
/// <param name="FilterOnlyLags">Whether the filter has no derivative action to speak of, as in a Type II.</param>
internal sealed record SplitCompensator(Chain Integral, ChangeFilter Filter, bool FilterOnlyLags)
{
    /// <summary>A pole at this rate forgets within a few samples by itself.</summary>
    private const double QuickRate = 0.4;

    /// <summary>
    /// Poles nearer than this, relatively, stay in one part: across two, their partial fractions would be huge.
    /// </summary>
    private const double Neighbourhood = 0.25;

    /// <summary>
    /// A filter whose gain rises by this much towards a pole takes the duty off a rail by its own derivative action.
    /// </summary>
    private const double LeastLead = 2;

    public bool HasIntegrator => Integral.Rows is [.., { Feedback: 0 }];

    public static SplitCompensator Of(TransferFunction k, double sampleRate)
    {
        var firstZero = Mode.Of(k.Numerator) is [var slowest, ..] ? slowest.Omega : double.PositiveInfinity;
        var poles = Mode.Of(k.Denominator);
        var winding = poles.FindAll(
            p => !p.IsStable || (p.Omega < (1 - Neighbourhood) * firstZero && p.Rate(sampleRate) < QuickRate));
        poles.RemoveAll(winding.Contains);
        while (poles.Find(p => winding.Exists(w => (p.Root - w.Root).Magnitude < Neighbourhood * p.Omega)) is { } neighbour)
        {
            poles.Remove(neighbour);
            winding.Add(neighbour);
        }

        var numerator = Delta.Of(k, sampleRate).Numerator;
        if (winding.Count == 0)
        {
            return new SplitCompensator(Chain.None, ChangeFilter.Of(numerator, poles, sampleRate), FilterOnlyLags: false);
        }

        winding.Sort((a, b) => a.Omega.CompareTo(b.Omega));
        var (slow, fast) = (Mode.InDelta(winding, sampleRate), Mode.InDelta(poles, sampleRate));
        var fastestPole = winding[^1].Rate(sampleRate);

        // Integrators alone have no rate of their own; their states differ in size as the first zero says.
        var rate = fastestPole > 0 ? fastestPole : firstZero > 0 ? Math.Min(firstZero / sampleRate, 1) : 1;
        var section = new Section(slow, rate, winding[0].Rate(sampleRate));
        var residue = Residue(numerator, fast, section);
        var rest = Delta.Divide(numerator - residue * fast, slow).Quotient;
        var onlyLags = poles.Count > 0
            && (k.Numerator.Degree <= slow.Degree || poles.TrueForAll(p => Gain(p.Omega) <= LeastLead * Gain(0)));
        return new SplitCompensator(new Chain(residue, [section]), ChangeFilter.Of(rest, poles, sampleRate), onlyLags);

        double Gain(double omega)
        {
            var delta = Delta.Of(new System.Numerics.Complex(0, omega), sampleRate);
            return (rest.At(delta) / fast.At(delta)).Magnitude;
        }
    }

    /// <summary>Solves residue * other = numerator modulo the section, in a variable scaled to the section's roots.</summary>
    private static Polynomial Residue(Polynomial numerator, Polynomial other, Section section)
    {
        var modulus = section.Denominator;
        var (right, column) = (Delta.Divide(numerator, modulus).Remainder, Delta.Divide(other, modulus).Remainder);
        return modulus.Degree == 1 ? new Polynomial(right[0] / column[0]) : Solve(column, right, section);
    }

    /// <summary>Apart, so that the usual single integrator does not load the matrix library.</summary>
    private static Polynomial Solve(Polynomial column, Polynomial right, Section section)
    {
        var (modulus, order) = (section.Denominator, section.Denominator.Degree);
        var matrix = Matrix<double>.Build.Dense(order, order);
        for (var j = 0; j < order; j++)
        {
            for (var i = 0; i < order; i++)
            {
                matrix[i, j] = column[i] * Math.Pow(section.Rate, i - j);
            }

            column = Delta.Divide(column * Polynomial.S, modulus).Remainder;
        }

        var scaled = matrix.Solve(Vector<double>.Build.Dense(order, i => right[i] * Math.Pow(section.Rate, i)));
        return new Polynomial([.. scaled.Select((c, i) => c / Math.Pow(section.Rate, i))]);
    }
}
