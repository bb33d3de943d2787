using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Reports.Tables;

/// <summary>A headline figure of a controller. The comparison and the diff list the same ones.</summary>
/// <param name="Better">1 if more is better, -1 if less is, 0 if neither.</param>
/// <param name="HasFrequency">Whether the frequency at which it is found is worth showing.</param>
internal sealed record LoopFigure(
    string Name, string Unit, int Better, Func<ControllerResult, Worst?> Of, bool HasFrequency = true)
{
    public static IReadOnlyList<LoopFigure> All { get; } =
    [
        new("gamma", "", -1, c => c.Gamma),
        new("gamma, K stage", "", -1, c => c.GammaQ is null ? null : Bare(c.GammaK), HasFrequency: false),
        new("gamma, Q stage", "", -1, c => Bare(c.GammaQ), HasFrequency: false),
        new("phase margin", "deg", 1, c => c.PhaseMargin),
        new("crossover", "Hz", 0, c => c.Crossover, HasFrequency: false),
        new("gain margin", "dB", 1, c => c.GainMargin),
        new("delay margin", "s", 1, c => c.DelayMargin),
        new("peak(S)", "", -1, c => c.PeakS),
        new("peak(T)", "", -1, c => c.PeakT),
        new("integral gain", "", 0, c => Bare(c.IntegralGain), HasFrequency: false),
    ];

    /// <summary>A gain margin says so when it is a reduction of gain that destabilises.</summary>
    public string Text(ControllerResult controller, Worst worst)
    {
        var isDownward = Unit == "dB"
            && controller.Corners.Any(c => c.Corner.Name == worst.Corner && c.Margins is { GainIsDownward: true });
        return Format.Figure(worst.Value, Unit) + (isDownward ? " down" : "");
    }

    /// <summary>
    /// A stable loop without a margin: on a model there is no such crossing, but a sweep only failed to show one.
    /// </summary>
    public Cell Absence(ControllerResult controller) => !controller.IsStable || Unit is not ("deg" or "dB") ? Cell.None
        : controller.Corners.Any(c => c.Corner.Plant.G is Sweep) ? "not observed"
        : Unit == "dB" ? "infinite" : "no crossover";

    public static Cell StabilityOf(ControllerResult controller)
    {
        if (controller.Corners.Count == 0)
        {
            return new(controller.Designed is null ? "none found" : "not verified", Tone.Bad);
        }

        var isUnstable = controller.Corners.Any(c => c.Stability.Verdict == Stability.Unstable);
        return controller.IsStable ? new("stable", Tone.Good) : new(isUnstable ? "UNSTABLE" : "UNPROVED", Tone.Bad);
    }

    private static Worst? Bare(double? value) => value is { } figure ? new Worst(figure, double.NaN, "") : null;
}
