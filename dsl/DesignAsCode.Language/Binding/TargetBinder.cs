using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds a target's fields. What the chip can do with them is checked by the stage that knows the chip.</summary>
internal static class TargetBinder
{
    private static readonly string[] Chips = ["f28335"];

    public static Target? Bind(Symbol symbol, DeclarationSyntax syntax)
    {
        var block = new Block(syntax, BlockShape.Target, symbol.Scope);
        Clauses.Forbid(block, syntax, takesKind: false);
        if (!Chips.Contains(syntax.Name.Text))
        {
            block.Refuse(DeclarationDiagnostics.NotAmong(
                new NameSyntax(syntax.Name),
                "a target",
                Chips,
                $"Board code is written for {Chips[0]} only; the controller's C needs no target."));
        }

        var controller = block.Need(BindController(syntax, block.Scope));
        block.Require("pwm = epwm1", "adc = adcina0", "sensor_gain = 0.02");
        var modules = block.Syntax("pwm") switch
        {
            null => [],
            ListSyntax list => list.Items,
            var single => [single],
        };
        var target = new Target
        {
            Name = syntax.Name.Text,
            Location = syntax.Name.Location,
            IsImported = symbol.Scope.File.IsImported,
            Controller = controller!,
            Pwm = [.. modules.Select(module => Pin(module, "pwm", "pwm = [epwm1, epwm2]", block))],
            Adc = block.Syntax("adc") is { } adc ? Pin(adc, "adc", "adc = adcina0", block) : null!,
            SensorGain = block.Number("sensor_gain", Measure.Positive(""))!,
            SoftStart = block.Number("soft_start", Measure.NotNegative("s")),
            TripAbove = block.Number("trip_above", Measure.Positive("V")),
            DeadTime = block.Number("dead_time", Measure.NotNegative("s")),
            Clock = block.Number("clock", Measure.Rate),
        };
        return block.IsSound ? target : null;
    }

    /// <summary>
    /// Board files are named after the controller, so a second target in the same file would overwrite the first.
    /// </summary>
    public static void CheckOnePerController(List<Symbol> symbols, DiagnosticBag diagnostics)
    {
        Dictionary<string, Token> targets = [];
        foreach (var symbol in symbols)
        {
            if (symbol.Syntax is DeclarationSyntax { Keyword.Text: "target", For: [var controller] }
                && $"{controller.Text} {symbol.Scope.File.Path}" is var key && !targets.TryAdd(key, controller))
            {
                diagnostics.Add(DeclarationDiagnostics.Twice(controller, targets[key], $"A target for {controller.Quoted}"));
            }
        }
    }

    private static Controller? BindController(DeclarationSyntax syntax, Scope scope)
    {
        if (syntax.For is not [var name])
        {
            if (syntax is { Kind: null, On: null })
            {
                scope.Report(DeclarationDiagnostics.MissingClause(
                    syntax, "which one controller it runs", "Write 'for' and one controller before the brace."));
            }

            return null;
        }

        var controller = scope.Resolve(name, "controller") as Controller;
        if (controller is { SampleRate: null })
        {
            scope.Report(DeclarationDiagnostics.NoEffect(
                new NameSyntax(name), "is continuous, so it has no code to run on a target",
                "Give the controller a 'sample_rate'."));
        }

        return controller;
    }

    private static Located<string> Pin(ExpressionSyntax syntax, string field, string example, Block block)
    {
        if (syntax is not NameSyntax)
        {
            block.Refuse(ValueDiagnostics.Expected(syntax, field, "the chip's own names", example));
        }

        return new Located<string>(syntax.First.Text, syntax.Location);
    }
}
