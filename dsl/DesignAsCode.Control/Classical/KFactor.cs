using System.Numerics;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Classical;

public enum CompensatorType
{
    /// <summary>An integrator, one zero and one pole.</summary>
    Type2,

    /// <summary>An integrator, a double zero and a double pole.</summary>
    Type3,
}

/// <summary>
/// Venable's K-factor method: zeros and poles placed symmetrically about the crossover. Frequencies are in rad/s.
/// </summary>
public static class KFactor
{
    /// <summary>
    /// The design whose loop crosses at <paramref name="crossover"/> with this phase margin, hold, delay and Tustin warping
    /// included. It takes the sign that the plant needs. Other crossovers, and stability, are the verifier's to judge.
    /// </summary>
    public static KFactorResult ForMargin(
        CompensatorType type, Plant plant, LoopTiming timing, double crossover, double phaseMarginDegrees)
    {
        var seen = SeenPlant.Of(plant.G, timing);
        if (!(crossover > 0 && crossover >= seen.Band.From && crossover <= seen.Band.To && crossover < timing.Nyquist))
        {
            return new(null, 0, MaxBoost(type), KFactorFault.CrossoverOutOfBand);
        }

        var magnitude = seen.At(crossover).Magnitude;
        if (!double.IsNormal(magnitude))
        {
            return new(null, 0, MaxBoost(type), KFactorFault.NoPlantGain);
        }

        var (sign, phase) = seen.Unwarped switch
        {
            Sweep sweep => PhaseOf(sweep, plant.UnstablePoles, crossover),
            TransferFunction model => PhaseOf(model, crossover),
            _ => PhaseOf(seen.Rational!, timing.Warp(crossover)),
        };
        var boost = phaseMarginDegrees - 90 - double.RadiansToDegrees(phase - crossover * seen.Delay);
        return Place(type, timing.Warp(crossover), boost, sign / magnitude);
    }

    /// <summary>
    /// The design with this boost and this gain of its own at <paramref name="crossover"/>, wherever a loop then crosses.
    /// </summary>
    public static KFactorResult ForBoost(CompensatorType type, double crossover, double boostDegrees, double gainDecibels) =>
        crossover > 0
            ? Place(type, crossover, boostDegrees, Math.Pow(10, gainDecibels / 20))
            : new(null, boostDegrees, MaxBoost(type), KFactorFault.CrossoverOutOfBand);

    private static int Pairs(CompensatorType type) => type == CompensatorType.Type2 ? 1 : 2;

    private static double MaxBoost(CompensatorType type) => 90 * Pairs(type);

    private static KFactorResult Place(CompensatorType type, double centre, double boostDegrees, double gain)
    {
        if (!(boostDegrees >= 0 && boostDegrees < MaxBoost(type)))
        {
            return new(null, boostDegrees, MaxBoost(type), KFactorFault.BoostOutOfRange);
        }

        var pairs = Pairs(type);
        var spread = Math.Tan(double.DegreesToRadians(boostDegrees / (2 * pairs) + 45));
        double factor = Math.Pow(spread, pairs), zero = centre / spread, pole = centre * spread;
        var integralGain = gain * centre / factor;
        var k = new TransferFunction(new(integralGain), Polynomial.S);
        for (var pair = 0; pair < pairs; pair++)
        {
            k *= new TransferFunction(new(1, 1 / zero), new(1, 1 / pole));
        }

        return new(new(k, factor, zero, pole, integralGain), boostDegrees, MaxBoost(type));
    }

    /// <summary>
    /// The sign that K needs, and the phase of the plant times that sign, unwrapped from zero frequency.
    /// Each unstable pole starts it half a turn behind, which is the encirclement that the loop owes.
    /// </summary>
    private static (int Sign, double Phase) PhaseOf(TransferFunction model, double omega)
    {
        Polynomial top = model.Numerator, bottom = model.Denominator;
        var poles = bottom.Roots();
        var unstable = Array.FindAll(poles, pole => pole.Real > 0).Length;
        var isNegative = top[top.LowestPower] < 0 != bottom[bottom.LowestPower] < 0;
        return (isNegative == (unstable % 2 == 1) ? 1 : -1, Turn(top.Roots(), omega) - Turn(poles, omega) - unstable * Math.PI);
    }

    private static (int Sign, double Phase) PhaseOf(Sweep sweep, int unstable, double omega)
    {
        var start = SweepTrend.AtStart(sweep);
        var phase = sweep.LogAt(omega).Log.Imaginary - (start.HalfTurns + unstable) * Math.PI;
        return (start.IsInverted == (unstable % 2 == 1) ? 1 : -1, phase);
    }

    /// <summary>
    /// The phase of the product of (1 - j omega / root), with s for a root at the origin. One on the axis counts as damped.
    /// </summary>
    private static double Turn(Complex[] roots, double omega)
    {
        var phase = 0.0;
        foreach (var root in roots)
        {
            var lead = root.Real == 0 ? 0 : -root.Real * omega;
            phase += root == 0 ? Math.PI / 2 : Math.Atan2(lead, root.Magnitude * root.Magnitude - root.Imaginary * omega);
        }

        return phase;
    }
}
