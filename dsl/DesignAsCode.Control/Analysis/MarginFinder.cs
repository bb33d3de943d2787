using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Loops.Curves;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Analysis;

/// <summary>Phase, gain and delay margins of G C, from every crossing in the loop's band and from its limits.</summary>
internal static class MarginFinder
{
    /// <summary>A crossing more than 240 dB from unity is rounding noise around a pole, a zero or an asymptote.</summary>
    private const double FarthestCrossing = 240 / Neper.InDecibels;

    /// <summary>As a share of the delay margin.</summary>
    private const double DelayTolerance = 1e-3;

    public static Margins Find(ControlLoop loop)
    {
        var gain = loop.Algebra.Gain;
        if (gain.IsZero || loop.Band.IsEmpty)
        {
            return new(null, null, false, null, []);
        }

        if (!gain.IsFinite || new Curve(gain, loop.Timing, loop.Band) is not { IsInRange: true } curve)
        {
            // Null margins would read as infinite ones. Nothing can be shown of this loop, so they are zero.
            return new(default(Reading), default(Reading), false, default(Reading), []);
        }

        var nearest = NearestPhaseCrossover(loop, curve);
        Reading? decibels = nearest is var (at, log) ? new(Neper.InDecibels * Math.Abs(log), curve.OmegaAt(at)) : null;
        var margins = new Margins(null, decibels, nearest?.LogGain > 0, null, []);

        // The crossovers in a sweep cannot speak for one that lies below it.
        return !curve.ReachesZero && SweepStability.CrossesBelow(loop) ? margins : WithCrossovers(margins, loop, curve);
    }

    private static Margins WithCrossovers(Margins margins, ControlLoop loop, Curve curve)
    {
        var crossovers = Crossings.OfUnitCircle(curve, out var undecided);
        Reading? phase = null, delay = DelayMarginAtTop(loop, curve);
        foreach (var u in crossovers)
        {
            var (lag, omega) = (Crossings.FromNegativeAxis(curve.At(u)), curve.OmegaAt(u));
            phase = Smaller(phase, new(double.RadiansToDegrees(Math.Abs(lag)), omega));
            delay = Smaller(delay, DelayFor(lag, omega));
        }

        if (delay is { } lagged && loop.Timing.SampleRate is not null && loop.Seen.Rational is not null)
        {
            delay = lagged with { Value = ThroughHold(loop, lagged.Value) };
        }

        if (undecided is { } stuck)
        {
            phase = delay = new Reading(0, curve.OmegaAt(stuck));
        }

        return margins with { PhaseDegrees = phase, DelaySeconds = delay, Crossovers = crossovers.ConvertAll(curve.OmegaAt) };
    }

    private static (double U, double LogGain)? NearestPhaseCrossover(ControlLoop loop, Curve curve)
    {
        (double U, double LogGain)? nearest = null;
        Arc first = curve.At(curve.From), last = curve.At(curve.To);
        if (curve.ReachesZero)
        {
            OfferLimit(curve.From, first, spins: false);
        }

        if (curve.ReachesTop)
        {
            OfferLimit(curve.To, last, spins: loop.Timing.SampleRate is null && Math.Abs(last.Slope.Imaginary) > 1);
        }

        nearest = Crossings.NearestOfNegativeAxis(curve, Limit()) ?? nearest;
        if (nearest is null)
        {
            return null;
        }

        // A nearer crossing may wait just past the end of a sweep, or below a start that is not well clear of the negative axis.
        if (!curve.ReachesTop && Math.Abs(last.Log.Real) < Limit())
        {
            nearest = (curve.To, last.Log.Real);
        }

        var isClear = Crossings.FromNegativeAxis(first) is > Math.PI / 3 or < -2 * Math.PI / 3;
        return !curve.ReachesZero && !isClear && Math.Abs(first.Log.Real) < Limit() ? (curve.From, first.Log.Real) : nearest;

        double Limit() => Math.Abs(nearest?.LogGain ?? FarthestCrossing);

        // At a limit the curve meets its mirror image on the real axis, or a delay spins it through that axis for ever.
        void OfferLimit(double u, Arc point, bool spins)
        {
            var isNegative = spins || Math.Abs(Crossings.FromNegativeAxis(point)) < Math.PI / 2 - 1e-6;
            if (point.IsSmooth && Math.Abs(point.Slope.Real) < 0.5 && isNegative && Math.Abs(point.Log.Real) < Limit())
            {
                nearest = (u, point.Log.Real);
            }
        }
    }

    /// <summary>
    /// A gain that never falls below unity: any delay destabilises a continuous loop, and a sample at most a sampled one.
    /// </summary>
    private static Reading? DelayMarginAtTop(ControlLoop loop, Curve curve)
    {
        var last = curve.At(curve.To);
        return curve.ReachesTop && last.Log.Real > -1e-9 ? DelayFor(Crossings.FromNegativeAxis(last), loop.Timing.Nyquist) : null;
    }

    /// <summary>
    /// Behind a hold, a fraction of a sample is not a pure lag: it changes the aliasing too. The margin that a pure lag gives
    /// is lowered until the loop, discretised again with that much more delay, is proved stable.
    /// </summary>
    private static double ThroughHold(ControlLoop loop, double seconds)
    {
        double safe = 1 - DelayTolerance, unsafeShare = 1;
        while (!Survives(safe))
        {
            if (safe == 0)
            {
                return 0;
            }

            (unsafeShare, safe) = (safe, Math.Max(0, 1 - 8 * (1 - safe)));
        }

        if (unsafeShare == 1)
        {
            return seconds;
        }

        while (unsafeShare - safe > DelayTolerance)
        {
            var middle = (safe + unsafeShare) / 2;
            (safe, unsafeShare) = Survives(middle) ? (middle, unsafeShare) : (safe, middle);
        }

        return safe * seconds;

        bool Survives(double share)
        {
            var later = loop.Timing with { Delay = loop.Timing.Delay + share * seconds };
            return StabilityProver.Prove(new(loop.Plant, loop.Compensator, later)).Verdict == Stability.Stable;
        }
    }

    private static Reading DelayFor(double lag, double omega) => new((lag < 0 ? lag + Math.Tau : lag) / omega, omega);

    private static Reading? Smaller(Reading? a, Reading b) => a?.Value <= b.Value ? a : b;
}
