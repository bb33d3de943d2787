using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds a controller's request for op-amp component values.</summary>
internal static class NetworkBinder
{
    /// <summary>Each has twice as many values a decade as the one before.</summary>
    public static readonly string[] Series = ["E6", "E12", "E24", "E48", "E96", "E192"];

    /// <summary>
    /// A continuous Type II or III that asks for real poles and zeros gets its op-amp values without a block of its own.
    /// </summary>
    public static Network? Bind(Block controller, DeclarationSyntax syntax, ControllerMethod? method)
    {
        var isAnalogue = !controller.Has("sample_rate") && !controller.Has("observer");
        var hasItsShape = syntax.Kind?.Text is not ("pi" or "pid" or "compensator")
            && method as ControllerMethod.Synthesised is null or (1, 2) or (2, 3);
        if (!hasItsShape)
        {
            controller.Forbid(
                "needs a Type II or Type III compensator", "Use type2, type3, kfactor or given, in its usual order.", "network");
        }
        else if (!isAnalogue)
        {
            controller.Forbid(
                "is an op-amp circuit, which has no sample rate and no observer",
                "Remove the network, or 'sample_rate' and 'observer'.",
                "network");
        }

        var usual = new Network(
            ResistorSeries: 96, CapacitorSeries: 12, R1: 10e3, Ramp: 1, (controller["network"] ?? syntax).Location);
        if (controller.Inner(BlockShape.Network) is not { } block)
        {
            return isAnalogue && hasItsShape && method is ControllerMethod.Synthesised { MinDamping: 1, MinZeroDamping: 1 }
                ? usual
                : null;
        }

        return usual with
        {
            ResistorSeries = SeriesOf(block, "resistors") ?? usual.ResistorSeries,
            CapacitorSeries = SeriesOf(block, "capacitors") ?? usual.CapacitorSeries,
            R1 = block.Number("r1", Measure.Positive("ohm"))?.Value ?? usual.R1,
            Ramp = block.Number("ramp", Measure.Positive("V"))?.Value ?? usual.Ramp,
        };
    }

    private static int? SeriesOf(Block block, string name) =>
        block.Choice(name, Series) is { } series ? 6 << Array.IndexOf(Series, series) : null;
}
