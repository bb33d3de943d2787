using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Classical;

public enum KFactorFault
{
    /// <summary>The boost is negative, or not below what the type can give.</summary>
    BoostOutOfRange,

    /// <summary>The plant's gain at the crossover is zero or infinite.</summary>
    NoPlantGain,

    /// <summary>The crossover is not below Nyquist, or lies outside the sweep.</summary>
    CrossoverOutOfBand,
}

/// <summary>K = (IntegralGain / s) ((1 + s / Zero) / (1 + s / Pole))^n, with n = 1 for Type II and 2 for Type III.</summary>
/// <param name="Factor">Venable's k: the gain at the crossover over that of the integrator alone.</param>
/// <param name="Zero">In rad/s.</param>
/// <param name="Pole">In rad/s.</param>
public sealed record KFactorDesign(TransferFunction K, double Factor, double Zero, double Pole, double IntegralGain);

/// <param name="BoostDegrees">The phase lead over an integrator that is needed at the crossover.</param>
/// <param name="MaxBoostDegrees">What the type approaches but cannot reach.</param>
public sealed record KFactorResult(
    KFactorDesign? Design, double BoostDegrees, double MaxBoostDegrees, KFactorFault? Fault = null);
