using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Loops.Curves;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Control.Analysis.Verdicts;

namespace DesignAsCode.Control.Analysis;

/// <summary>
/// Counts the unstable closed-loop poles by the argument principle: a <see cref="Characteristic"/> of order n with Z zeros on
/// the right turns by (n / 2 - Z) pi from zero frequency to the top. Where it is a polynomial, its roots must agree.
/// </summary>
internal static class StabilityProver
{
    public static StabilityProof Prove(ControlLoop loop)
    {
        var characteristic = new Characteristic(loop);
        if ((Malformed(loop, characteristic) ?? UnstableObserver(loop.Compensator.Observer)) is { } refusal)
        {
            return refusal;
        }

        if (loop.Seen.Unwarped is Sweep sweep)
        {
            return SweepStability.Prove(loop, sweep);
        }

        var poles = characteristic.Poles();
        var proof = (loop.Timing.SampleRate is null ? AtInfinity(characteristic) : null) ?? Count(loop, characteristic, poles);
        return proof with { Poles = poles };
    }

    private static StabilityProof? Malformed(ControlLoop loop, Characteristic characteristic)
    {
        var sum = characteristic.Sum;
        var isAlgebraic = loop.Timing.SampleRate is null && loop.Compensator.Observer?.Q is { RelativeDegree: 0, Delay: 0 } q
            && Math.Abs(q.Numerator.Leading / q.Denominator.Leading - 1) < 1 / Winding.MostCancellation;
        if (sum.IsZero || characteristic.Open.IsZero || isAlgebraic)
        {
            return Unstable("the loop is ill-posed: its equations have no unique solution");
        }

        if (!Factored.Of(sum).IsFinite || !loop.Algebra.Gain.IsFinite)
        {
            return OutOfRange;
        }

        return Array.TrueForAll(sum.Terms, term => term.Carrier.Delay is >= 0 and < double.PositiveInfinity)
            ? null
            : Unproved("the loop's delay is negative or infinite");
    }

    /// <summary>
    /// While the clamp holds the duty, Q and the inverse model run in open loop. Unstable zeros of 1 - Q are just poles of C.
    /// </summary>
    private static StabilityProof? UnstableObserver(Observer? observer)
    {
        return observer is null
            ? null
            : Check(observer.Q, "the observer's Q filter") ?? Check(observer.InverseModel, "the observer's inverse model");

        static StabilityProof? Check(TransferFunction part, string name) =>
            Array.TrueForAll(part.Denominator.Roots(), pole => pole.Real < -pole.Magnitude / Winding.MostCancellation)
                ? null
                : Unstable($"{name} is not stable by itself, so it diverges whenever the output is clamped");
    }

    /// <summary>
    /// A continuous loop has no poles at or towards infinity only if the undelayed highest power outweighs the delayed ones.
    /// </summary>
    private static StabilityProof? AtInfinity(Characteristic characteristic)
    {
        var degree = characteristic.Open.Degree;
        if (characteristic.Feedback.Degree > degree)
        {
            return Array.Exists(characteristic.Sum.Terms, term => term.Carrier.Delay > 0)
                ? Unstable("the loop gain grows without bound at high frequency, where the delay turns it about -1 for ever")
                : Unproved("the loop gain grows without bound at high frequency");
        }

        double direct = 0, delayed = 0;
        foreach (var term in characteristic.Sum.Terms)
        {
            var size = Math.Abs(term.Polynomial[degree]);
            (direct, delayed) = term.Carrier.Delay == 0 ? (size, delayed) : (direct, delayed + size);
        }

        if (direct > delayed * (1 + 1 / Winding.MostCancellation))
        {
            return null;
        }

        return Unstable(delayed == 0
            ? "the loop is ill-posed: its gain tends to -1 at high frequency"
            : $"the loop gain tends to {Number(delayed / direct)} at high frequency, where the delay turns it about -1 for ever");
    }

    private static StabilityProof Count(ControlLoop loop, Characteristic characteristic, Complex[] poles)
    {
        var isSampled = loop.Timing.SampleRate is not null;
        var curve = new Curve(Factored.Of(characteristic.Sum), loop.Timing, loop.Band);
        var winding = Winding.Of(curve);
        if (Stopped(winding) is { } stopped)
        {
            return stopped;
        }

        var order = isSampled ? characteristic.Order : characteristic.Open.Degree;
        if (curve.At(curve.From).Slope.Real > 0.5)
        {
            return AtOrigin;
        }

        if (isSampled && curve.At(curve.To).Slope.Real < order - 0.5)
        {
            return AtNyquist;
        }

        var count = order / 2.0 - winding.Radians / Math.PI;
        if (loop.Seen.Unwarped is TransferFunction model)
        {
            if (Aliased(loop, model) is { } doubt)
            {
                return doubt;
            }

            // The plant's own poles are functions of s, and go on turning above Nyquist.
            count += model.Denominator.Degree / 2.0 - Winding.Beyond(model.Denominator, loop.Timing.Nyquist) / Math.PI;
        }

        return (isSampled ? OpenAtNyquist(loop, count) : null) ?? Conclude(Whole(count), poles, isSampled);
    }

    /// <summary>
    /// A model that is taken without its hold leaves out aliasing, which will not do if it resonates above Nyquist.
    /// </summary>
    private static StabilityProof? Aliased(ControlLoop loop, TransferFunction model)
    {
        if (model.RelativeDegree < 0)
        {
            return Unproved("an improper plant cannot be sampled");
        }

        var nyquist = loop.Timing.Nyquist;
        foreach (var pole in Array.FindAll(model.Denominator.Roots(), pole => pole.Imaginary > nyquist))
        {
            var alias = Math.Abs(Math.IEEERemainder(pole.Imaginary, 2 * nyquist));
            var hold = Math.Abs(double.SinPi(pole.Imaginary / (2 * nyquist))) / (Math.PI * pole.Imaginary / (2 * nyquist));
            if (!(hold * (model.At(pole.Imaginary) * loop.ControllerAt(alias)).Magnitude < 1))
            {
                return Unproved(
                    $"a resonance at {Hertz(pole.Imaginary)} aliases to above unity gain; state a delay that includes the hold");
            }
        }

        return null;
    }

    private static StabilityProof Conclude(int unstable, Complex[] poles, bool isSampled)
    {
        var outside = Array.FindAll(poles, pole => !(pole.Real < 0));
        if (unstable < 0 || (poles.Length > 0 && (unstable == 0) != (outside.Length == 0)))
        {
            return Unproved("the Nyquist count and the closed-loop poles disagree, so the loop is too ill-conditioned to judge");
        }

        if (unstable == 0)
        {
            var region = isSampled ? "inside the unit circle" : "in the left half plane";
            return Stable(poles.Length > 0
                ? $"every closed-loop pole lies {region}"
                : "the Nyquist count finds no unstable closed-loop pole");
        }

        if (outside.Length == 0)
        {
            return Unstable($"the Nyquist count finds {Poles(unstable, "unstable closed-loop")}");
        }

        var worst = outside[0];
        foreach (var pole in outside)
        {
            worst = pole.Real > worst.Real ? pole : worst;
        }

        var motion = worst.Imaginary == 0
            ? "the output runs away"
            : $"an oscillation at {Hertz(Math.Abs(worst.Imaginary))} grows";
        var seconds = Math.Log(2) / worst.Real;
        var doubling = seconds >= 1 ? $"{Number(seconds)} s" : $"{Number(1e3 * seconds)} ms";
        return Unstable($"it has {Poles(unstable, "unstable closed-loop")}: {motion}, doubling every {doubling}");
    }
}
