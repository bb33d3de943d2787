using DesignAsCode.Language.Designs;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>Finds the converters that a target's PWM drives, also where the controller is for a plant made from one.</summary>
internal static class PowerStages
{
    public static IEnumerable<Converter> Of(Controller controller) => controller.Plants.SelectMany(Of).Distinct();

    private static IEnumerable<Converter> Of(Controllable plant) => plant switch
    {
        Converter converter => [converter],
        FormulaPlant { VariesWith: { } converter } => [converter],
        FormulaPlant formulas => In(formulas.G).Distinct(),
        ArmaxPlant { Source: { } converter } => [converter],
        _ => [],
    };

    /// <summary>Only G starts at the duty. A converter's Gv or Gi may stand for a supply or a load.</summary>
    private static IEnumerable<Converter> In(Expression expression) => expression switch
    {
        Expression.Member { Name: LoopSignal.G } member => Of(member.Owner),
        Expression.Binary binary => In(binary.Left).Concat(In(binary.Right)),
        Expression.Power power => In(power.Base),
        Expression.Fit fit => In(fit.Response),
        Expression.MinimumPhase mirror => In(mirror.Response),
        _ => [],
    };
}
