using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds the fields that say where a controller's K comes from.</summary>
internal static class MethodBinder
{
    public static readonly string[] Kinds = ["type3", "type2", "pi", "pid", "compensator", "kfactor", "given"];

    public static ControllerMethod? Bind(Symbol symbol, DeclarationSyntax syntax, Block block)
    {
        if (syntax.Kind is not { Text: var kind } || !Kinds.Contains(kind))
        {
            block.Refuse(syntax.Kind is { } unknown
                ? DeclarationDiagnostics.NotAmong(
                    new NameSyntax(unknown), "a kind of controller", Kinds, Synonyms.DidYouMean(unknown.Text, Kinds))
                : DeclarationDiagnostics.MissingClause(
                    syntax,
                    "its kind",
                    $"Write 'controller {syntax.Name.Text} : type3', or type2, pi, pid, compensator, kfactor or given."));
            return null;
        }

        if (kind is "kfactor" or "given")
        {
            block.Ignore(
                $"steers synthesis, and a {kind} controller is not synthesised",
                "Remove it.",
                ["order", "zeros", "min_damping", "min_zero_damping", "pole_limit", "grid"]);
        }

        if (kind != "kfactor")
        {
            block.Forbid(
                "is a field of kfactor controllers", "To set a limit, write 'require phase_margin >= ...'.", "phase_margin");
            block.Forbid(
                "is a field of kfactor controllers", "To set a limit, write 'require crossover >= ...' or 'in a .. b'.",
                "crossover");
            block.Forbid(
                "is a field of kfactor controllers", "Remove it, or make this one ': kfactor'.", "type", "boost", "gain");
        }

        if (kind != "given")
        {
            block.Forbid(
                $"would be replaced by the K that {kind} finds", "To verify this K, make the controller ': given'.", "K");
            return kind == "kfactor" ? BindKFactor(block) : BindSynthesised(block, kind);
        }

        block.Require("K = 10 / s");
        return Members.Formula(symbol, "K", symbol.Name) is { } given ? new ControllerMethod.Given(given.Expression) : null;
    }

    private static ControllerMethod.Synthesised BindSynthesised(Block block, string kind)
    {
        if (kind == "compensator")
        {
            block.Require("order = 4");
        }
        else if (kind is "pi" or "pid")
        {
            block.Forbid(
                $"cannot change the order of a {kind}", "For any order, make the controller ': compensator'.", "order", "zeros");
        }

        var order = block.Whole("order", 1, Limits.FreeOrder)?.Value;
        var poles = order ?? kind switch { "pi" => 1, "pid" or "type2" => 2, _ => 3 };
        var zeros = block.Whole("zeros", 0, block.IsSound ? poles : Limits.FreeOrder)?.Value
            ?? (kind is "pi" or "pid" ? poles : poles - 1);
        var method = new ControllerMethod.Synthesised(zeros, poles)
        {
            MinZeroDamping = block.Number("min_zero_damping", Measure.Fraction)?.Value,
            PoleLimit = block.Number("pole_limit", Measure.Positive("rad/s")),
            Grid = BindGrid(block),
        };
        return block.Number("min_damping", Measure.Fraction) is { } damping ? method with { MinDamping = damping.Value } : method;
    }

    private static ControllerMethod.KFactor? BindKFactor(Block block)
    {
        if (block.Has("phase_margin") || !(block.Has("boost") || block.Has("gain")))
        {
            block.Forbid("would follow from 'phase_margin'", "Give either phase_margin, or boost and gain.", "boost", "gain");
            block.Require("crossover = 10 kHz", "phase_margin = 55 deg");
        }
        else
        {
            block.Require("crossover = 10 kHz", "boost = 120 deg", "gain = 0 dB");
        }

        var type = block.Whole("type", 2, 3)?.Value ?? 3;
        var margin = block.Number("phase_margin", Measure.Positive("deg", below: 180));
        var boost = block.Number("boost", Measure.Positive("deg", below: 90 * (type - 1)));
        var gain = block.Number("gain", new Measure("dB", -300, 300));
        return block.Number("crossover", Measure.Positive("rad/s")) is { } crossover
            ? new ControllerMethod.KFactor(type, crossover, margin, boost, gain)
            : null;
    }

    private static Grid? BindGrid(Block controller)
    {
        if (controller.Inner(BlockShape.Grid) is not { } block)
        {
            return null;
        }

        if (block.Has("risk") || block.Has("confidence"))
        {
            block.Ignore("would follow from 'risk' and 'confidence'", "Give either points, or risk and confidence.", "points");
            block.Require("risk = 1 %", "confidence = 99 %");
        }

        Measure frequency = Measure.Positive("rad/s"), probability = Measure.Positive("", below: 1);
        var grid = new Grid(
            block.Number("from", frequency)?.Value,
            block.Number("to", frequency)?.Value,
            block.Whole("points", 2, Limits.GridPoints)?.Value,
            block.Number("risk", probability)?.Value,
            block.Number("confidence", probability)?.Value,
            controller["grid"]!.Location);
        if (grid.From >= grid.To)
        {
            block.Refuse(ValueDiagnostics.NotInRange(
                block.Syntax("to")!, "to", "above 'from'", "Put the lower frequency in 'from'."));
        }

        return grid;
    }
}
