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
public sealed record InverseModel(TransferFunction? Inverse, double Rolloff, InverseModelFault? Fault = null, double FaultOmega = 0)
{
    public static InverseModel Of(TransferFunction nominal, double? rolloff = null, LoopTiming? timing = null) => throw new NotImplementedException();
}
