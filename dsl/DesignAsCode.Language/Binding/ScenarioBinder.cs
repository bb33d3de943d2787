using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds a scenario: its runs and fields. <see cref="EventBinder"/> binds its events.</summary>
internal static class ScenarioBinder
{
    public static readonly string[] Models = ["switching", "averaged"];

    public static readonly string[] Starts = ["steady", "off"];

    private const double DefaultSettlingBand = 0.02;

    public static Scenario? Bind(Symbol symbol, DeclarationSyntax syntax)
    {
        var block = new Block(syntax, BlockShape.Scenario, symbol.Scope);
        Clauses.Forbid(block, syntax, takesKind: false, takesOn: true);
        var isOpenLoop = syntax is { For.Count: 0, On: not null };
        if (isOpenLoop)
        {
            block.Ignore("has no effect in open loop", "Remove it, or add 'for' and a controller.", "noise", "adc_step");
        }

        block.Require("duration = 20 ms");
        var duration = block.Number("duration", Measure.Positive("s"));
        var startsOff = block.Choice("start", Starts) == "off";
        var runs = block.Need(BindRuns(syntax, block.Scope)) ?? [];
        var events =
            new EventBinder(block, [.. runs.Select(run => run.Converter).Distinct()], isOpenLoop).BindAll(duration?.Value);
        if (events.Count == 0 || (startsOff && events[0].Time > 0))
        {
            events.Insert(0, new ScenarioEvent(0, "start", [], [], symbol.Name.Location));
        }

        var atStart = events[0].Time > 0 ? [] : events[0].Changes.Where(change => change.RampTime == 0).ToList();
        var scenario = new Scenario
        {
            Name = symbol.Name.Text,
            Location = symbol.Name.Location,
            IsImported = symbol.Scope.File.IsImported,
            Runs = runs.ConvertAll(run => run with
            {
                Variations = [.. run.Variations.Where(
                    variation => !atStart.Exists(change => change.Setting.Parameter == variation.Parameter))],
            }),
            Model = block.Choice("model", Models) == "averaged" ? ScenarioModel.Averaged : ScenarioModel.Switching,
            Start = startsOff ? ScenarioStart.Off : ScenarioStart.Steady,
            Duration = duration!,
            SettlingBand = BindSettlingBand(block),
            Events = events,
            Requirements = RequirementBinder.BindAll(block, peaks: null),
            Noise = BindNoise(block),
            AdcStep = block.Number("adc_step", Measure.NotNegative("V")),
            PwmStep = block.Number("pwm_step", Measure.Fraction),
        };
        if (!block.IsSound)
        {
            return null;
        }

        new ScenarioChecks(scenario, block.Scope).Run(syntax);
        return scenario;
    }

    private static List<ScenarioRun>? BindRuns(DeclarationSyntax syntax, Scope scope)
    {
        if (syntax is { For.Count: 0, On: null })
        {
            if (syntax.Kind is null)
            {
                scope.Report(DeclarationDiagnostics.MissingClause(
                    syntax, "what it simulates", "Add 'for Controller', or 'on Converter' for open loop."));
            }

            return null;
        }

        var controllers = scope.ResolveAll<Controller>(syntax.For, "controller");
        var stage = syntax.On is null ? null : scope.Resolve(syntax.On, "converter") as Converter;
        if (controllers is null || (syntax.On is not null && stage is null))
        {
            return null;
        }

        List<ScenarioRun> runs = controllers.Count == 0 ? [new ScenarioRun(null, stage!, stage!.Variations)] : [];
        foreach (var controller in controllers)
        {
            List<Converter> converters = stage is null ? [.. controller.Plants.OfType<Converter>()] : [stage];
            if (converters.Count == 0)
            {
                scope.Report(DeclarationDiagnostics.MissingClause(
                    syntax,
                    "which converter to simulate",
                    $"'{controller.Name}' is for a plant, which has no circuit: add 'on Converter'."));
                return null;
            }

            runs.AddRange(converters.Select(converter => new ScenarioRun(controller, converter, converter.Variations)));
        }

        return runs;
    }

    private static Level BindSettlingBand(Block block) =>
        block.Syntax("settling_band") is { } syntax && block.Scope.Evaluate(syntax) is { } band
        && RequirementBinder.UnitOfLevel(band, "settling_band", block.Scope) is { } unit
        && block.Scope.Number(band, unit == "%" ? Measure.Positive(unit, below: 1) : Measure.Positive(unit), "settling_band")
            is { } value
            ? new Level(value, IsRelative: unit == "%")
            : new Level(DefaultSettlingBand, IsRelative: true);

    private static Noise? BindNoise(Block scenario)
    {
        if (scenario.Inner(BlockShape.Noise) is not { } block)
        {
            return null;
        }

        block.Require("rms = 10 mV");
        return new Noise(
            block.Number("rms", Measure.NotNegative("V"))?.Value ?? 0,
            block.Response("shape"),
            block.Whole("seed", 0, int.MaxValue)?.Value ?? 1,
            scenario["noise"]!.Location);
    }
}
