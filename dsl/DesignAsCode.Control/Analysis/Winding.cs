using DesignAsCode.Control.Loops.Curves;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Analysis;

internal enum WindingOutcome
{
    Followed,

    /// <summary>The curve passes through zero, or so near that rounding could decide on which side.</summary>
    TouchesZero,

    OutOfWork,

    /// <summary>The arithmetic overflowed.</summary>
    OutOfRange,
}

/// <summary>
/// How far a curve turns about the origin. Each step is taken only when its enclosure holds the phase within a quarter turn of a
/// known line, so no encirclement can slip between two steps.
/// </summary>
/// <param name="Omega">Where it had to stop.</param>
internal sealed record Winding(WindingOutcome Outcome, double Radians, double Omega)
{
    /// <summary>A sum that cancels to less than one part in this many is not trusted to differ from zero.</summary>
    public const double MostCancellation = 1e9;

    private const double QuarterTurn = Math.PI / 2 - 1e-6;

    public static Winding Of(Curve curve)
    {
        Arc first = curve.At(curve.From), last = curve.At(curve.To);
        if (!curve.IsInRange)
        {
            return new(WindingOutcome.OutOfRange, 0, curve.Band.From);
        }

        if (first.Cancellation > MostCancellation || last.Cancellation > MostCancellation)
        {
            return new(WindingOutcome.TouchesZero, 0, first.Cancellation > MostCancellation ? curve.Band.From : curve.Band.To);
        }

        var phase = first.Log.Imaginary;
        var open = curve.Pieces();
        open.Reverse();
        for (var budget = Curve.Budget(open.Count); open.Count > 0; budget--)
        {
            var interval = open[^1];
            open.RemoveAt(open.Count - 1);
            var arc = curve.Over(interval);
            var isEnclosed = arc.PhaseError < QuarterTurn;
            if (budget < 0 || arc.Cancellation > MostCancellation || !(isEnclosed || interval.CanSplit))
            {
                return new(budget < 0 ? WindingOutcome.OutOfWork : WindingOutcome.TouchesZero, 0, curve.OmegaAt(interval.Middle));
            }

            if (isEnclosed)
            {
                var halfTurned = arc.Slope.Imaginary * arc.Half;
                phase = Nearest(arc.Log.Imaginary - halfTurned, phase) + 2 * halfTurned;
            }
            else
            {
                open.Add(interval.Upper);
                open.Add(interval.Lower);
            }
        }

        var radians = Nearest(last.Log.Imaginary, phase) - first.Log.Imaginary;
        return new(double.IsFinite(radians) ? WindingOutcome.Followed : WindingOutcome.OutOfRange, radians, curve.Band.To);
    }

    /// <summary>How far a polynomial turns from j x up to infinity. A root on the axis counts as one to its right.</summary>
    public static double Beyond(Polynomial polynomial, double x)
    {
        var radians = 0.0;
        foreach (var root in polynomial.Roots())
        {
            radians += (root.Real < 0 ? 1 : -1) * (Math.PI / 2 - Math.Atan2(x - root.Imaginary, Math.Abs(root.Real)));
        }

        return radians;
    }

    private static double Nearest(double angle, double target) => angle + Math.Tau * Math.Round((target - angle) / Math.Tau);
}
