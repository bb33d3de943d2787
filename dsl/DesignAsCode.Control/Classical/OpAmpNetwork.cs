using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Classical;

public enum NetworkFault
{
    /// <summary>K is not one integrator with one or two pairs of a zero and a pole, and no delay.</summary>
    NotType2Or3,

    ComplexRoots,

    /// <summary>A zero or a pole is in the right half plane.</summary>
    RightHalfPlane,

    /// <summary>The amplifier's own inversion is the minus sign of the feedback, so K must be positive.</summary>
    NegativeGain,

    /// <summary>Each pair of the network leads: its pole must lie above its zero.</summary>
    PoleBelowZero,
}

/// <param name="ResponseError">The largest relative difference between the network's K and the one asked for.</param>
public sealed record NetworkResult(OpAmpNetwork? Network, double ResponseError, NetworkFault? Fault = null);

/// <summary>
/// An ideal inverting amplifier, in ohms and farads. R1 is its input, with R3 and C3 in series across it for Type III.
/// R2 and C1 in series are its feedback, with C2 across them. It drives a PWM comparator whose ramp is
/// <paramref name="RampVolts"/> high.
/// </summary>
public sealed record OpAmpNetwork(double R1, double R2, double C1, double C2, double? R3, double? C3, double RampVolts)
{
    /// <summary>From volts of error to duty.</summary>
    public TransferFunction K => R3 is { } r3 && C3 is { } c3 ? Type2Part * Lead(R1, r3, c3) : Type2Part;

    private TransferFunction Type2Part => new(new(1, R2 * C1), RampVolts * R1 * new Polynomial(0, C1 + C2, R2 * C1 * C2));

    /// <summary>The parts on these series whose response is nearest to <paramref name="k"/>. R1 is used as given.</summary>
    public static NetworkResult For(TransferFunction k, double r1, double rampVolts, ESeries resistors, ESeries capacitors)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(r1);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rampVolts);
        return NetworkFit.Find(k, r1, rampVolts, resistors, capacitors);
    }

    /// <summary>What R3 and C3 add.</summary>
    internal static TransferFunction Lead(double r1, double r3, double c3) => new(new(1, (r1 + r3) * c3), new(1, r3 * c3));
}
