using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Classical;

public enum CompensatorType
{
    Type2,
    Type3,
}

public enum KFactorFault
{
    BoostOutOfRange,
    NoPlantGain,
    CrossoverOutOfBand,
}

public sealed record KFactorDesign(TransferFunction K, double Factor, double Zero, double Pole, double IntegralGain);

public sealed record KFactorResult(KFactorDesign? Design, double BoostDegrees, double MaxBoostDegrees, KFactorFault? Fault = null);

public static class KFactor
{
    public static KFactorResult ForMargin(CompensatorType type, Plant plant, LoopTiming timing, double crossover, double phaseMarginDegrees) => throw new NotImplementedException();

    public static KFactorResult ForBoost(CompensatorType type, double crossover, double boostDegrees, double gainDecibels) => throw new NotImplementedException();
}
