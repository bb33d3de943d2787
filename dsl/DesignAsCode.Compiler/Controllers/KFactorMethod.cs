using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Classical;
using DesignAsCode.Language.Diagnostics;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>A <c>kfactor</c> controller, placed on the nominal plant.</summary>
internal static class KFactorMethod
{
    private const double CrossoverTolerance = 0.05;

    public static ControllerSetup Apply(Declared.ControllerMethod.KFactor method, ControllerSetup setup)
    {
        var type = method.Type == 2 ? CompensatorType.Type2 : CompensatorType.Type3;
        var result = method.PhaseMargin is { } margin
            ? KFactor.ForMargin(type, setup.Corners[0].Plant, setup.Timing, method.Crossover.Value, margin.Value)
            : KFactor.ForBoost(type, method.Crossover.Value, method.Boost!.Value, method.Gain!.Value);
        var design = result.Design ?? throw new RefusedException(result.Fault == KFactorFault.BoostOutOfRange
            ? VerdictDiagnostics.BoostOutOfRange(setup.Name, method, result)
            : SetupDiagnostics.NoGainAtCrossover(method.Crossover.Value, method.Crossover.Location));
        var twice = method.Type == 3 ? "double " : "";
        return setup with
        {
            K = design.K,
            Notes =
            [
                .. setup.Notes,
                $"K factor {Number(design.Factor, 5)} for a boost of {Format(result.BoostDegrees, "deg")}: "
                + $"{twice}zero at {Frequency(design.Zero, 5)}, {twice}pole at {Frequency(design.Pole, 5)}.",
            ],
        };
    }

    /// <summary>Boost and gain as given do not look at the plant, so the loop may cross anywhere.</summary>
    public static Diagnostic? CrossoverWarning(ControllerSetup setup, ControllerResult result) =>
        setup.Source.Method is Declared.ControllerMethod.KFactor { Crossover: var asked, PhaseMargin: null }
        && result.Corners[0].Margins is { } margins
        && !margins.Crossovers.Any(omega => Math.Abs(omega / asked.Value - 1) <= CrossoverTolerance)
            ? VerdictDiagnostics.CrossesElsewhere(setup.Name, asked.Value, margins.PhaseDegrees?.Omega, asked.Location)
            : null;
}
