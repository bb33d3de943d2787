using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>
/// A stable filter as its DC gain times the input, plus a chain that takes x[k] - x[k-1] and is read after its update. Under a
/// steady input the chain decays to zero. Fed the input itself, it would hold large states that cancel, and their rounding
/// could keep it ringing for ever.
/// </summary>
/// <param name="Change">(filter - Gain) / delta.</param>
internal sealed record ChangeFilter(float Gain, Chain Change)
{
    public bool IsInRange => Chain.InRange(Gain) && Change.IsInRange;

    /// <param name="numerator">In delta, over the product of the poles.</param>
    public static ChangeFilter Of(Polynomial numerator, List<Mode> poles, double sampleRate)
    {
        var denominator = Mode.InDelta(poles, sampleRate);
        var gain = Chain.Round(numerator[0] / denominator[0]);
        var change = Delta.Divide(numerator - gain * denominator, Polynomial.S).Quotient;
        return new(gain, new Chain(change, poles.ConvertAll(pole => Section.Of(pole, sampleRate))));
    }

    /// <summary>From the rounded constants, in w.</summary>
    public (Polynomial Numerator, Polynomial Denominator) Response()
    {
        var (change, poles) = Change.StateResponse();
        return (Gain * poles + Delta.TwoW * change, poles);
    }
}
