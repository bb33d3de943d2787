using System.Numerics;

namespace DesignAsCode.Control.Loops.Curves;

/// <summary>
/// Encloses ln f over a <see cref="Stretch"/>: real part nepers, imaginary part radians. At a distance t from the centre,
/// ln f is Log + Slope t, give or take Bend t^2 / 2 and the slack. Arcs add where functions multiply, so slopes cancel at a peak
/// and the enclosure tightens with the square of the width.
/// </summary>
internal struct Arc
{
    public Complex Log;
    public Complex Slope;

    /// <summary>Bounds on the second derivative of log magnitude and of phase.</summary>
    public double Bend, PhaseBend;

    /// <summary>
    /// Slack upwards, downwards and in phase, for terms that are known by their size alone because a delay spins them too fast
    /// to follow. Infinite where a zero or a pole may lie in the stretch.
    /// </summary>
    public double Rise, Fall, PhaseSlack;

    /// <summary>How many times larger the terms of a sum are than the sum: rounding is magnified by this.</summary>
    public double Cancellation;

    public double Half;

    public readonly double High => Reach + Rise + Log.Real is var high && !double.IsNaN(high) ? high : double.PositiveInfinity;

    public readonly double Low => Log.Real - Reach - Fall is var low && !double.IsNaN(low) ? low : double.NegativeInfinity;

    /// <summary>How far the phase can be from the straight line.</summary>
    public readonly double PhaseError => PhaseBend * Half * Half / 2 + PhaseSlack;

    /// <summary>There is no slack: Log and Slope are the function's own, and the bends bound it.</summary>
    public readonly bool IsSmooth => PhaseSlack == 0;

    public readonly bool MagnitudeIsMonotone => IsSmooth && Math.Abs(Slope.Real) > Bend * Half;

    public readonly bool PhaseIsMonotone => IsSmooth && Math.Abs(Slope.Imaginary) > PhaseBend * Half;

    private readonly double Reach => Half * (Math.Abs(Slope.Real) + Bend * Half / 2);

    /// <summary>Multiplies the function by another, raised to a power that is not zero.</summary>
    public void Multiply(in Arc factor, int power)
    {
        var times = Math.Abs(power);
        Log += power * factor.Log;
        Slope += power * factor.Slope;
        Bend += times * factor.Bend;
        PhaseBend += times * factor.PhaseBend;
        Rise += times * (power > 0 ? factor.Rise : factor.Fall);
        Fall += times * (power > 0 ? factor.Fall : factor.Rise);
        PhaseSlack += times * factor.PhaseSlack;
        Cancellation = factor.Cancellation > Cancellation ? factor.Cancellation : Cancellation;
    }
}
