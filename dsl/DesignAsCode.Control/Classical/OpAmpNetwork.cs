using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Classical;

public enum ESeries
{
    E6 = 6,
    E12 = 12,
    E24 = 24,
    E48 = 48,
    E96 = 96,
    E192 = 192,
}

public enum NetworkFault
{
    NotType2Or3,
    ComplexRoots,
    RightHalfPlane,
    NegativeGain,
    PoleBelowZero,
}

public sealed record NetworkResult(OpAmpNetwork? Network, double ResponseError, NetworkFault? Fault = null);

public sealed record OpAmpNetwork(double R1, double R2, double C1, double C2, double? R3, double? C3, double RampVolts)
{
    public TransferFunction K => TransferFunction.Constant(R1);

    public static NetworkResult For(TransferFunction k, double r1, double rampVolts, ESeries resistors, ESeries capacitors) => throw new NotImplementedException();
}
