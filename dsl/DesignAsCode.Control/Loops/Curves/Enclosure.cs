using System.Numerics;

namespace DesignAsCode.Control.Loops.Curves;

/// <summary>
/// Encloses a quasi-polynomial by Taylor's theorem. The sum is first divided by its largest term, whose logarithm is known
/// exactly; what remains is nearly constant away from the corners, so one stretch can span decades there.
/// </summary>
internal static class Enclosure
{
    private const int TermsOnStack = 16;

    private static readonly Complex[] PowersOfJ = [1, new(0, 1), -1, new(0, -1)];

    public static Arc Of(Term[] terms, in Stretch stretch)
    {
        if (terms.Length == 1)
        {
            terms[0].Over(stretch, out var only);
            return Combine(terms[0], only, only.Rest, stretch);
        }

        var pieces = terms.Length <= TermsOnStack ? stackalloc TermPiece[terms.Length] : new TermPiece[terms.Length];
        var (largest, largestSize) = (0, double.NegativeInfinity);
        for (var k = 0; k < terms.Length; k++)
        {
            terms[k].Over(stretch, out pieces[k]);
            var rest = pieces[k].Rest;
            var size = pieces[k].Log.Real + (rest.Size == 1 ? 0 : Math.Log(Parabola.Abs(rest.Value) + 1e-30));
            (largest, largestSize) = size > largestSize ? (k, size) : (largest, largestSize);
        }

        var sum = pieces[largest].Rest;
        for (var k = 0; k < terms.Length; k++)
        {
            if (k != largest)
            {
                Add(ref sum, pieces[k], pieces[largest], terms[k].Carrier.Delay - terms[largest].Carrier.Delay, stretch);
            }
        }

        return Combine(terms[largest], pieces[largest], sum, stretch);
    }

    private static Arc Combine(Term term, in TermPiece piece, in Parabola sum, in Stretch stretch)
    {
        var arc = new Arc
        {
            Half = stretch.Half,
            Log = piece.Log + new Complex(0, piece.QuarterTurns * (Math.PI / 2)),
            Slope = piece.Slope,
            Bend = Math.Abs(piece.TrueExponent.Real) * stretch.LogOmegaBend,
            PhaseBend = Math.Abs(piece.TrueExponent.Imaginary) * stretch.LogOmegaBend
                + Math.Abs(term.Carrier.Delay) * stretch.OmegaBend,
        };
        sum.MultiplyInto(ref arc);
        return arc;
    }

    /// <summary>Adds rest * exp(d), where d is the term's exponent less that of the largest term.</summary>
    private static void Add(ref Parabola sum, in TermPiece piece, in TermPiece largest, double extraDelay, in Stretch stretch)
    {
        var half = stretch.Half;
        Complex log = piece.Log - largest.Log, slope = piece.Slope - largest.Slope;
        var exponentBend = Parabola.Abs(piece.TrueExponent - largest.TrueExponent) * stretch.LogOmegaBend;
        var bend = exponentBend + Math.Abs(extraDelay) * stretch.OmegaBend;
        var speed = Parabola.Abs(slope) + bend * half;

        var rest = piece.Rest;
        var restLargest = rest.Largest(half);
        var restSpeed = Parabola.Abs(rest.Slope) + rest.Bend * half;
        var productBend = rest.Bend + 2 * restSpeed * speed + restLargest * (speed * speed + bend);
        var growth = Math.Exp(log.Real + half * (Math.Abs(slope.Real) + exponentBend * half / 2));
        if (productBend * half * half / 2 > restLargest)
        {
            sum.Slack += growth * restLargest;
            return;
        }

        var scale = Math.Exp(log.Real);
        var (sin, cos) = log.Imaginary == 0 ? (0, 1) : Math.SinCos(log.Imaginary);
        var factor = scale * new Complex(cos, sin) * PowersOfJ[(piece.QuarterTurns - largest.QuarterTurns) & 3];
        sum.Value += factor * rest.Value;
        sum.Slope += factor * (rest.Slope + slope * rest.Value);
        sum.Bend += growth * productBend;
        sum.Size += scale * rest.Size;
    }
}
