using System.Numerics;

namespace DesignAsCode.Control.Loops.Curves;

/// <summary>Encloses a sum over a <see cref="Stretch"/>: it is Value + Slope t, give or take Bend t^2 / 2 and Slack.</summary>
internal struct Parabola
{
    private const double Rounding = 1e-14;

    public Complex Value;
    public Complex Slope;
    public double Bend;
    public double Slack;

    /// <summary>The sum of the terms' magnitudes at the centre.</summary>
    public double Size;

    /// <summary>Without the guard against overflow of <see cref="Complex.Abs"/>: these values are scaled to be near 1.</summary>
    public static double Abs(Complex z) => Math.Sqrt(z.Real * z.Real + z.Imaginary * z.Imaginary);

    /// <summary>A bound on the magnitude, slack aside. A straight line is farthest from zero at one of its ends.</summary>
    public readonly double Largest(double half) =>
        Math.Max(Abs(Value + half * Slope), Abs(Value - half * Slope)) + Bend * half * half / 2;

    /// <summary>Multiplies an arc by this sum, using (ln f)'' = f'' / f - (f' / f)^2.</summary>
    public readonly void MultiplyInto(ref Arc arc)
    {
        var half = arc.Half;
        var magnitude = Abs(Value);
        var inverse = 1 / magnitude;
        var slope = Slope * Complex.Conjugate(Value) * (inverse * inverse);
        double speed = Abs(slope), bend = Bend * inverse;
        var nearest = 1 - half * (speed + bend * half / 2);
        arc.Cancellation = Size * inverse;
        if (!(nearest > 0.1 && magnitude > Rounding * Size))
        {
            arc.Log += Math.Log(Largest(half) + Slack + Rounding * Size);
            arc.Fall = arc.PhaseSlack = double.PositiveInfinity;
            return;
        }

        var fastest = (speed + bend * half) / nearest;
        var logBend = bend / nearest + fastest * fastest;
        arc.Log += new Complex(Math.Log(magnitude), Math.Atan2(Value.Imaginary, Value.Real));
        arc.Slope += slope;
        arc.Bend += logBend;
        arc.PhaseBend += logBend;
        if (Slack != 0)
        {
            var share = Slack * inverse / Math.Max(nearest, 1 - half * (Math.Abs(slope.Real) + logBend * half / 2));
            arc.Rise = Math.Log(1 + share);
            arc.Fall = share < 1 ? -Math.Log(1 - share) : double.PositiveInfinity;
            arc.PhaseSlack = share < 1 ? Math.Asin(share) : double.PositiveInfinity;
        }
    }
}
