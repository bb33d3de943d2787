using DesignAsCode.Control.Systems;
using MathNet.Numerics.LinearAlgebra;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>
/// K as a sum of two partial fractions: the part that can wind up, and a stable filter that cannot. Anti-windup then acts
/// on the first alone, so that a derivative kick into the clamp leaves no trace in the integrator.
/// </summary>
/// <param name="Integral">The integrators, the poles that are not stable, and any slow lag that comes before K's first zero.</param>
/// <param name="Tracking">The integral part's poles, with the inputs through which the excess over the clamp is taken off.</param>
internal sealed record SplitCompensator(Chain Integral, Chain Tracking, Chain Filter)
{
    /// <summary>A pole at this rate forgets within a few samples by itself.</summary>
    private const double QuickRate = 0.4;

    /// <summary>The inner states of the integral part together track no faster than this.</summary>
    private const double FastestTracking = 0.25;

    /// <summary>Poles nearer than this, relatively, stay in one part: across two, their partial fractions would be huge.</summary>
    private const double Neighbourhood = 0.25;

    public static SplitCompensator Of(TransferFunction k, double sampleRate)
    {
        var firstZero = Mode.Of(k.Numerator) is [var slowest, ..] ? slowest.Omega : double.PositiveInfinity;
        var poles = Mode.Of(k.Denominator);
        var winding = poles.FindAll(p => !p.IsStable || (p.Omega < (1 - Neighbourhood) * firstZero && p.Rate(sampleRate) < QuickRate));
        poles.RemoveAll(winding.Contains);
        while (poles.Find(p => winding.Exists(w => (p.Root - w.Root).Magnitude < Neighbourhood * p.Omega)) is { } neighbour)
        {
            poles.Remove(neighbour);
            winding.Add(neighbour);
        }

        var numerator = Delta.Of(k, sampleRate).Numerator;
        var sections = poles.ConvertAll(p => Section.Of(p, sampleRate));
        if (winding.Count == 0)
        {
            return new SplitCompensator(Chain.None, Chain.None, new Chain(numerator, sections));
        }

        var (slow, fast) = (Mode.InDelta(winding, sampleRate), Mode.InDelta(poles, sampleRate));
        var fastestPole = winding.Max(p => p.Rate(sampleRate));
        var tracking = Math.Min(Math.Max(firstZero / sampleRate, fastestPole), FastestTracking / Math.Max(slow.Degree - 1, 1));
        var section = new Section(slow, fastestPole > 0 ? fastestPole : tracking > 0 ? tracking : 1, winding.Min(p => p.Rate(sampleRate)));
        var residue = Residue(numerator, fast, section);
        var integral = new Chain(residue, [section]);
        var filter = new Chain(Delta.Divide(numerator - residue * fast, slow).Quotient, sections);
        return new SplitCompensator(integral, integral.With(PolesOnTheRail(slow, tracking) - slow), filter);
    }

    /// <summary>Solves residue * other = numerator modulo the section, in a variable scaled to the section's roots.</summary>
    private static Polynomial Residue(Polynomial numerator, Polynomial other, Section section)
    {
        var (modulus, order) = (section.Denominator, section.Denominator.Degree);
        var (right, column) = (Delta.Divide(numerator, modulus).Remainder, Delta.Divide(other, modulus).Remainder);
        if (order == 1)
        {
            return new Polynomial(right[0] / column[0]);
        }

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

    /// <summary>
    /// The poles that the integral part has while the duty is clamped. One is about dead-beat, placed so that the excess is
    /// taken off the output in full. The others are at K's first zero, where they leave nothing to unwind.
    /// </summary>
    private static Polynomial PolesOnTheRail(Polynomial poles, double tracking)
    {
        var others = poles.Degree - 1;
        var quick = Math.Clamp(1 + poles[others] - others * tracking, 0.5, 1.5);
        return new Polynomial(quick, 1.0) * Delta.Power(new Polynomial(tracking, 1.0), others);
    }
}
