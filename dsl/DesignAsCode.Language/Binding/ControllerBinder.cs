using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds a controller: its plants, timing, observer and requirements. <see cref="MethodBinder"/> binds its K.</summary>
internal static class ControllerBinder
{
    public static Controller? Bind(Symbol symbol, DeclarationSyntax syntax)
    {
        var block = new Block(syntax, BlockShape.Controller, symbol.Inside);
        Clauses.Forbid(block, syntax);
        foreach (var let in block.All<LetSyntax>())
        {
            Evaluator.ValueOf(new Symbol(let.Name, let, block.Scope.InLoop), let, let.Name);
        }

        var plants = block.Need(BindPlants(syntax, block.Scope));
        var method = block.Need(MethodBinder.Bind(symbol, syntax, block));
        var sampleRate = block.Number("sample_rate", Measure.Rate);
        var delay = block.Number("delay", Measure.NotNegative("s"));
        var drivesConverter = plants is not null && plants.Exists(plant => plant is Converter);
        var output = block.Syntax("output") is { } range
            ? block.Scope.Range(
                block.Scope.Evaluate(range), drivesConverter ? Measure.Fraction : Measure.Any(""), "output", "output = 0 .. 0.85")
            : null;
        var observer = BindObserver(block, mustGiveQ: syntax.Kind?.Text is "given" or "kfactor");
        var network = NetworkBinder.Bind(block, syntax, method);

        var peaks = new PeakBinder(block.Scope, plants ?? [], block.Has("observer") || !block.IsSound, sampleRate?.Value);
        var minimize = block.All<MinimizeSyntax>().SelectMany(statement => statement.Peaks)
            .Select(peak => peaks.BindObjective(peak, mustMove: method is ControllerMethod.Synthesised)).OfType<Peak>().ToList();
        var requirements = RequirementBinder.BindAll(block, peaks);
        if (block.IsSound && !block.All<MinimizeSyntax>().Any()
            && requirements.Find(item => item.Figure == Figure.Gamma) is { } gamma)
        {
            block.Refuse(DeclarationDiagnostics.NeverMeasured(
                gamma.Location,
                gamma.Text,
                "gamma is the worst of the peaks after 'minimize', and there are none",
                "Add 'minimize peak(...)'."));
        }

        return !block.IsSound ? null : new Controller
        {
            Name = symbol.Name.Text,
            Location = symbol.Name.Location,
            IsImported = symbol.Scope.File.IsImported,
            Kind = syntax.Kind!.Text,
            Method = method!,
            Plants = plants!,
            SampleRate = sampleRate,
            Delay = delay,
            Output = output,
            Observer = observer,
            Network = network,
            Minimize = minimize,
            Requirements = requirements,
        };
    }

    private static List<Controllable>? BindPlants(DeclarationSyntax syntax, Scope scope)
    {
        if (syntax.For.Count == 0)
        {
            if (syntax.On is null)
            {
                scope.Report(DeclarationDiagnostics.MissingClause(
                    syntax, "what it controls", "Add 'for' and a converter or plant before the brace."));
            }

            return null;
        }

        var plants = scope.ResolveAll<Controllable>(syntax.For, "converter", "plant");
        var corners = 0.0;
        foreach (var plant in plants ?? [])
        {
            corners += (plant as Converter ?? (plant as FormulaPlant)?.VariesWith) is { } converter
                ? converter.CountCorners(converter.Variations)
                : 1;
        }

        if (corners > Limits.Corners)
        {
            scope.Report(DeclarationDiagnostics.CornersPastLimit(syntax.Name, corners));
        }

        return plants;
    }

    private static Observer? BindObserver(Block controller, bool mustGiveQ)
    {
        if (controller.Inner(BlockShape.Observer) is not { } block)
        {
            return null;
        }

        if (block.Has("Q"))
        {
            block.Ignore(
                "is for a Q filter that is synthesised, and this one is given", "Remove either 'order' or 'Q'.", "order");
        }
        else if (mustGiveQ)
        {
            block.Require("Q = 100 / (s + 100)");
        }

        return new Observer(
            block.Whole("order", 1, Limits.FreeOrder)?.Value ?? 1,
            block.Response("Q"),
            BindModel(block),
            block.Number("rolloff", Measure.Positive("rad/s")),
            controller["observer"]!.Location);
    }

    /// <summary>The name of a converter or plant stands for its G.</summary>
    private static Expression? BindModel(Block block)
    {
        if (block.Syntax("model") is not NameSyntax { Name: var name } || block.Scope.Find(name.Text)?.Syntax is LetSyntax)
        {
            return block.Response("model");
        }

        return block.Scope.Resolve(name, "converter", "plant") is Controllable owner
            ? new Expression.Member(owner, LoopSignal.G, name.Location)
            : null;
    }
}
