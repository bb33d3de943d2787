using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>A fitted or identified model has a value at every frequency, but a loop must cross where there were data.</summary>
internal static class SupportDiagnostics
{
    public static readonly DiagnosticKind BeyondData = new(
        "CTL3301", Severity.Error, "The loop crosses above the data of its plant",
        "The plant is a fit to a sweep, or is identified from samples, and the loop's gain is still above unity where those "
        + "end. Its margins and its stability would rest on extrapolation alone. Measure further up, or lower the crossover.");

    public static readonly DiagnosticKind WeakData = new(
        "CTL3302", Severity.Warning, "The loop crosses where its plant is poorly known",
        "At a crossover, the standard error of an identified G is over 10 %, or the sweep behind a fit has not begun; or a "
        + "required gain margin is read where the data have ended. The margins are the model's, and the converter's may differ. "
        + "Measure with more drive, for longer or more widely, or move the crossover.");

    /// <summary>An error if any corner deserves one, otherwise the first warning.</summary>
    public static Diagnostic? Of(ControllerResult controller, bool needsGainMargin) => controller.Corners
        .Select(corner => Of(controller, corner, needsGainMargin))
        .OfType<Diagnostic>()
        .OrderBy(found => found.Kind != BeyondData)
        .FirstOrDefault();

    private static Diagnostic? Of(ControllerResult controller, CornerResult corner, bool needsGainMargin)
    {
        if (corner is not { Corner.Support: var (band, knownUpTo), Margins: { Crossovers: [var lowest, ..] } margins })
        {
            return null;
        }

        var (highest, limit) = (margins.Crossovers[^1], $"add: require crossover <= {Frequency(0.9 * knownUpTo, 2)}.");
        var endOfData = $"data end at {Frequency(band.To)}";
        if (highest > band.To)
        {
            return Report(BeyondData, Crosses(highest), endOfData, $"Measure further up, or {limit}");
        }

        if (highest > knownUpTo)
        {
            return Report(
                WeakData, Crosses(highest), $"G is known to 10 % only up to {Frequency(knownUpTo, 2)}",
                $"Identify it with more drive or more samples, or {limit}");
        }

        if (lowest < band.From)
        {
            return Report(WeakData, Crosses(lowest), $"data begin at {Frequency(band.From)}", "Measure from further down.");
        }

        // The margin of a sampled loop may lie at Nyquist itself.
        return needsGainMargin && !(margins.GainDecibels?.Omega < 1.001 * band.To)
            ? Report(
                WeakData, "owes its gain margin to extrapolation", endOfData, "Measure up to where the loop lags by 180 deg.")
            : null;

        static string Crosses(double omega) => $"crosses at {Frequency(omega)}";

        Diagnostic Report(DiagnosticKind kind, string what, string why, string nextStep) =>
            kind.At(controller.Location, $"{controller.Name} {what} on {corner.Corner.Name}, whose {why}.", nextStep);
    }
}
