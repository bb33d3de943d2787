using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Loops.Curves;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Control.Analysis.Verdicts;

namespace DesignAsCode.Control.Analysis;

/// <summary>
/// The Nyquist count on a measured plant. The controller is known everywhere; the plant is taken to keep its trend below the
/// sweep, not to rise above it, and to have <see cref="Plant.UnstablePoles"/>. Where the verdict would rest on more than that,
/// there is none.
/// </summary>
internal static class SweepStability
{
    /// <summary>Below this damping a pole of the controller counts as a resonance.</summary>
    public const double Resonant = 0.3;

    /// <summary>The largest |T| allowed below the sweep, where the plant is only assumed.</summary>
    private const double CalmPeak = 1.5;

    public static StabilityProof Prove(ControlLoop loop, Sweep sweep)
    {
        if (!(loop.Band.From < loop.Band.To))
        {
            return Unproved("the whole sweep lies above the Nyquist frequency");
        }

        var start = SweepTrend.AtStart(sweep);
        var continued = start.Continue(sweep);
        var characteristic = new Characteristic(loop, continued);
        if (characteristic.Open.Terms is not [{ Polynomial: var controllerPoles }])
        {
            return Unproved("a delay inside the observer cannot be judged on a sweep");
        }

        var curve = new Curve(Factored.Of(characteristic.Sum), loop.Timing, new(continued.Band.From, loop.Band.To));
        var doubt = (curve.ReachesTop ? null : AboveSweep(loop, sweep, controllerPoles))
            ?? BelowSweep(loop, sweep, start, controllerPoles)
            ?? BetweenPoints(loop, sweep);
        if (doubt is not null)
        {
            return doubt;
        }

        var winding = Winding.Of(curve);
        if (Stopped(winding) is { } stopped)
        {
            return stopped;
        }

        if (curve.At(curve.From).Slope.Real > 0.5 - start.Integrators)
        {
            return AtOrigin;
        }

        if (curve.ReachesTop && curve.At(curve.To).Slope.Real < characteristic.Order - 0.5)
        {
            return AtNyquist;
        }

        var order = start.Integrators + (curve.ReachesTop ? characteristic.Order : controllerPoles.Degree);
        var beyond = curve.ReachesTop ? 0 : Winding.Beyond(controllerPoles, loop.Timing.Warp(loop.Band.To));
        var count = loop.Plant.UnstablePoles + order / 2.0 - (winding.Radians + beyond) / Math.PI;
        return (curve.ReachesTop ? OpenAtNyquist(loop, count) : null) ?? Conclude(Whole(count), loop.Plant, start);
    }

    /// <summary>
    /// Whether the controller takes the loop gain through unity below the sweep, if the plant stays level there.
    /// </summary>
    public static bool CrossesBelow(ControlLoop loop)
    {
        var first = loop.Band.From;
        var level = Factored.Constant(loop.Seen.At(first).Magnitude) * loop.Algebra.Controller;
        var towardsUnity = loop.GainAt(first).Magnitude < 1 ? level : Factored.One / level;
        return PeakSearch.Find(towardsUnity, loop.Timing, new(0, first)).Value > 1;
    }

    private static StabilityProof Conclude(int unstable, Plant plant, SweepTrend start)
    {
        var assumed = plant.UnstablePoles == 0 ? "no unstable pole" : Poles(plant.UnstablePoles, "unstable");
        if (unstable < 0)
        {
            return Unproved($"the sweep circles -1 as only an unstable plant can, but the plant is taken to have {assumed}");
        }

        var found = unstable == 0 ? "no unstable closed-loop pole" : Poles(unstable, "unstable closed-loop");
        var evidence = $"the Nyquist count on the sweep finds {found}, taking the plant to have {assumed}";
        if (unstable == 0)
        {
            return Stable(evidence);
        }

        // An odd count is a real pole: the feedback is positive at zero frequency.
        var looksInverted = unstable % 2 == 1 && start.IsInverted == (plant.UnstablePoles % 2 == 0);
        return Unstable(
            looksInverted ? $"{evidence}; the sweep's sign looks inverted, as when an analyser records -L" : evidence);
    }

    private static StabilityProof? AboveSweep(ControlLoop loop, Sweep sweep, Polynomial controllerPoles)
    {
        var end = sweep.Band.To;
        if (!(loop.GainAt(end).Magnitude < 1))
        {
            return Unproved($"the sweep ends at {Hertz(end)} with the loop gain still above unity; sweep higher");
        }

        // A plant that is falling is trusted to offset the controller's lead, but not to hide a resonance.
        var trend = SweepTrend.AtEnd(sweep);
        var falls = trend.IsFalling && !HasResonance(controllerPoles, new(loop.Timing.Warp(end), double.PositiveInfinity));
        var assumed =
            sweep.At(end).Magnitude * (falls ? new TransferFunction(new(end), Polynomial.S) : TransferFunction.Constant(1));
        var highest = PeakSearch.Find(
            loop.Algebra.Controller * loop.Algebra.Of(assumed), loop.Timing, new(end, loop.Timing.Nyquist));
        if (highest.Value >= 1)
        {
            var where = double.IsFinite(highest.Omega) ? $"near {Hertz(highest.Omega)}" : "at high frequency";
            return Unproved($"the controller may lift the loop gain above unity {where}, beyond the sweep's end at {Hertz(end)}");
        }

        return trend.Slope > 0.5 && highest.Value > 0.1
            ? Unproved($"the sweep is still rising where it ends at {Hertz(end)}, within 20 dB of unity gain; sweep higher")
            : null;
    }

    private static StabilityProof? BelowSweep(ControlLoop loop, Sweep sweep, SweepTrend start, Polynomial controllerPoles)
    {
        var first = sweep.Band.From;
        if (!start.ShowsSign)
        {
            return Unproved(
                $"slope and phase do not show the sign of the gain where the sweep starts at {Hertz(first)}; sweep lower");
        }

        // Above unity all the way down, the count does not depend on the path.
        if (loop.GainAt(first).Magnitude > 1 && !CrossesBelow(loop))
        {
            return null;
        }

        var level = sweep.At(first).Magnitude * (start.IsInverted ? -1 : 1);
        var flat = loop.Algebra.Controller * loop.Algebra.Of(new TransferFunction(new(level), Polynomial.One, loop.Seen.Delay));
        var isCalm = start.IsFlat
            && !HasResonance(controllerPoles, new(0, loop.Timing.Warp(first)))
            && PeakSearch.Find(flat / (Factored.One + flat), loop.Timing, new(0, first)).Value <= CalmPeak;
        return isCalm
            ? null
            : Unproved($"the loop gain may cross unity below {Hertz(first)}, where the sweep starts; sweep lower");
    }

    /// <summary>
    /// A resonance that turns the phase by an angle between two points peaks above them by up to 1 / cos(angle / 2).
    /// </summary>
    private static StabilityProof? BetweenPoints(ControlLoop loop, Sweep sweep)
    {
        for (var k = 1; k < sweep.Omegas.Count && sweep.Omegas[k - 1] < loop.Band.To; k++)
        {
            var step = Math.Abs(sweep.Logs[k].Imaginary - sweep.Logs[k - 1].Imaginary);
            double from = sweep.Omegas[k - 1], to = Math.Min(sweep.Omegas[k], loop.Band.To);
            if (step > Math.Tau / 3 && Math.Max(loop.GainAt(from).Magnitude, loop.GainAt(to).Magnitude) >= Math.Cos(step / 2))
            {
                var degrees = Number(Math.Round(double.RadiansToDegrees(step)));
                return Unproved(
                    $"the sweep's phase jumps by {degrees} deg between {Hertz(from)} and {Hertz(to)}; measure more points there");
            }
        }

        return null;
    }

    private static bool HasResonance(Polynomial poles, Band band) => Array.Exists(poles.Roots(), pole =>
        pole.Magnitude > band.From && pole.Magnitude < band.To && Math.Abs(pole.Real) < Resonant * pole.Magnitude);
}
