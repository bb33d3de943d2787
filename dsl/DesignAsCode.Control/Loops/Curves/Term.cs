using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops.Curves;

/// <summary>
/// A term over a stretch, as j^QuarterTurns exp(Log + Slope t + ...) Rest. Its largest monomial is taken out of Rest.
/// </summary>
internal struct TermPiece
{
    /// <summary>Kept apart from the phase so that terms of opposite sign cancel exactly.</summary>
    public int QuarterTurns;

    public Complex Log;
    public Complex Slope;

    /// <summary>The carrier varies as omega to this power, its delay aside.</summary>
    public Complex TrueExponent;

    public Parabola Rest;
}

/// <summary>A polynomial in the loop variable, not zero, times a <see cref="Curves.Carrier"/>.</summary>
internal sealed class Term(Polynomial polynomial, Carrier carrier)
{
    private double[]? _logs;

    public Polynomial Polynomial { get; } = polynomial;

    public Carrier Carrier { get; } = carrier;

    /// <summary>The logarithm of each coefficient's magnitude.</summary>
    public double[] Logs => _logs ??= Array.ConvertAll(Polynomial.Rising.ToArray(), c => Math.Log(Math.Abs(c)));

    /// <param name="stretch">It must not contain a point of a sweep, other than at its ends.</param>
    public void Over(in Stretch stretch, out TermPiece piece)
    {
        var logs = Logs;
        var (largest, size) = (0, logs[0]);
        for (var k = 1; k < logs.Length; k++)
        {
            var candidate = logs[k] + k * stretch.U;
            (largest, size) = candidate > size ? (k, candidate) : (largest, size);
        }

        var rising = Polynomial.Rising;
        piece.Rest = new Parabola { Value = 1, Size = 1 };
        AddMonomials(ref piece.Rest, rising, largest, 1, stretch.X, stretch.Spread);
        AddMonomials(ref piece.Rest, rising, largest, -1, 1 / stretch.X, stretch.Spread);

        piece.QuarterTurns = largest + Carrier.TruePower + (rising[largest] < 0 ? 2 : 0);
        var lag = Carrier.Delay * stretch.Omega;
        piece.Log = new(size + Carrier.TruePower * stretch.LogOmega, -lag);
        piece.TrueExponent = Carrier.TruePower;
        foreach (var sweep in Carrier.Sweeps)
        {
            var (log, slope) = sweep.LogAt(stretch.Omega);
            piece.Log += log;
            piece.TrueExponent += slope;
        }

        piece.Slope = largest + stretch.LogOmegaSlope * (piece.TrueExponent - new Complex(0, lag));
    }

    /// <summary>
    /// Adds the monomials above or below the largest, divided by it. One that is n powers away varies as exp(n t).
    /// </summary>
    private static void AddMonomials(
        ref Parabola sum, ReadOnlySpan<double> rising, int largest, int direction, double x, double spread)
    {
        double real = 1 / rising[largest], imaginary = 0, farthest = Math.Abs(real), turn = direction * x;
        for (var n = direction; (uint)(largest + n) < (uint)rising.Length; n += direction)
        {
            (real, imaginary) = (-turn * imaginary, turn * real);
            farthest *= x * spread;
            var coefficient = rising[largest + n];
            if (coefficient != 0)
            {
                var monomial = new Complex(coefficient * real, coefficient * imaginary);
                sum.Value += monomial;
                sum.Slope += n * monomial;
                sum.Bend += n * n * Math.Abs(coefficient) * farthest;
                sum.Size += Math.Abs(monomial.Real + monomial.Imaginary);
            }
        }
    }
}
