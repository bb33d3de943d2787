using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops;

public enum InverseModelFault
{
    /// <summary>The model is zero.</summary>
    NoGain,

    /// <summary>A zero lies on the imaginary axis, so no stable inverse exists.</summary>
    ZeroOnAxis,
}

/// <summary>The observer's Gn^-1, or why there is none.</summary>
/// <param name="Rolloff">The corner of the low-pass, in rad/s.</param>
/// <param name="FaultOmega">The frequency of the zero on the axis.</param>
public sealed record InverseModel(
    TransferFunction? Inverse, double Rolloff, InverseModelFault? Fault = null, double FaultOmega = 0)
{
    private const double LeastDamping = 1e-7;

    /// <summary>
    /// The inverse of the minimum-phase model, over (s / rolloff + 1)^r with r just large enough to make it proper.
    /// </summary>
    /// <param name="rolloff">By default a decade above the model's fastest pole, and no more than half of Nyquist.</param>
    public static InverseModel Of(TransferFunction nominal, double? rolloff = null, LoopTiming? timing = null)
    {
        if (nominal.Numerator.IsZero)
        {
            return new(null, rolloff ?? 0, InverseModelFault.NoGain);
        }

        var corner = rolloff ?? Math.Min(10 * Bandwidth(nominal), (timing ?? LoopTiming.Continuous).Nyquist / 2);
        foreach (var zero in nominal.Numerator.Roots())
        {
            if (Math.Abs(zero.Real) <= LeastDamping * zero.Magnitude)
            {
                return new(null, corner, InverseModelFault.ZeroOnAxis, zero.Magnitude);
            }
        }

        var denominator = nominal.MinimumPhase().Numerator;
        for (var k = 0; k < nominal.RelativeDegree; k++)
        {
            denominator *= new Polynomial(1, 1 / corner);
        }

        return new(new TransferFunction(nominal.Denominator, denominator), corner);
    }

    /// <summary>The fastest pole or, with none but integrators, where their gain passes one.</summary>
    private static double Bandwidth(TransferFunction model)
    {
        var (numerator, denominator) = (model.Numerator, model.Denominator);
        return denominator.LowestPower < denominator.Degree
            ? denominator.Roots()[^1].Magnitude
            : Math.Pow(Math.Abs(numerator[numerator.LowestPower] / denominator.Leading), 1.0 / Math.Max(1, denominator.Degree));
    }
}
