using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops;

/// <summary>
/// The plant as the controller sees it, through the loop's hold and delay, as a function of the true frequency:
/// Rational(j Warp(omega)) * Unwarped(j omega) * exp(-j omega Delay), where a null factor is 1.
/// </summary>
public sealed class SeenPlant : Response
{
    private const double WholeSampleTolerance = 1e-9;

    private readonly LoopTiming _timing;

    private SeenPlant(LoopTiming timing, TransferFunction? rational, Response? unwarped, double delay)
    {
        _timing = timing;
        Rational = rational;
        Unwarped = unwarped;
        Delay = delay;
    }

    /// <summary>
    /// A model, without its delay, in the variable of the compensator: s, or the Tustin variable w for the exact
    /// zero-order-hold equivalent. Null when the plant is <see cref="Unwarped"/> instead.
    /// </summary>
    public TransferFunction? Rational { get; }

    /// <summary>A sweep; or, in a sampled loop, a model that is improper or whose delay is too short to contain a hold.</summary>
    public Response? Unwarped { get; }

    /// <summary>What is left of the delay, in seconds: whole samples after a hold equivalent, otherwise all of it.</summary>
    public double Delay { get; }

    public override Band Band => new Band(0, _timing.Nyquist).Within(Unwarped?.Band ?? Band.All);

    public static SeenPlant Of(Response g, LoopTiming timing)
    {
        if (g is not TransferFunction model)
        {
            return new(timing, null, g, timing.Delay);
        }

        var rational = new TransferFunction(model.Numerator, model.Denominator);
        var delay = timing.Delay + model.Delay;
        if (timing.SampleRate is not { } rate)
        {
            return new(timing, rational, null, delay);
        }

        var afterHold = delay * rate - 0.5;
        if (afterHold < -WholeSampleTolerance || model.RelativeDegree < 0)
        {
            return new(timing, null, rational, delay);
        }

        var samples = Math.Ceiling(afterHold - WholeSampleTolerance);
        var advance = samples - afterHold < WholeSampleTolerance ? 0 : samples - afterHold;
        return new(timing, ZeroOrderHold.Of(rational, 1 / rate, advance), null, Math.Abs(samples) / rate);
    }

    public override Complex At(double omega)
    {
        var value = Rational?.At(_timing.Warp(omega)) ?? Unwarped!.At(omega);
        return Delay == 0 ? value : value * Complex.FromPolarCoordinates(1, -omega * Delay);
    }
}
