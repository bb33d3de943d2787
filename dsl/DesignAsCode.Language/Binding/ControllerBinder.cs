using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

internal static class ControllerBinder
{
    public static readonly string[] Series = ["E6", "E12", "E24", "E48", "E96", "E192"];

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
            ? block.Scope.Range(block.Scope.Evaluate(range), drivesConverter ? Measure.Fraction : Measure.Any(""), "output", "output = 0 .. 0.85")
            : null;
        var observer = BindObserver(block, mustGiveQ: syntax.Kind?.Text is "given" or "kfactor");
        var network = BindNetwork(block, syntax, method);

        var peaks = new PeakBinder(block.Scope, plants ?? [], block.Has("observer") || !block.IsSound, sampleRate?.Value);
        var minimize = block.All<MinimizeSyntax>().SelectMany(statement => statement.Peaks)
            .Select(peak => peaks.BindObjective(peak, mustMove: method is ControllerMethod.Synthesised)).OfType<Peak>().ToList();
        var requirements = RequirementBinder.BindAll(block, peaks);
        if (block.IsSound && !block.All<MinimizeSyntax>().Any() && requirements.Find(item => item.Figure == Figure.Gamma) is { } gamma)
        {
            block.Refuse(DeclarationDiagnostics.NeverMeasured(
                gamma.Location, gamma.Text, "gamma is the worst of the peaks after 'minimize', and there are none", "Add 'minimize peak(...)'."));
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
                scope.Report(DeclarationDiagnostics.MissingClause(syntax, "what it controls", "Add 'for' and a converter or plant before the brace."));
            }

            return null;
        }

        var plants = scope.ResolveAll<Controllable>(syntax.For, "converter", "plant");
        var corners = 0.0;
        foreach (var plant in plants ?? [])
        {
            corners += (plant as Converter ?? (plant as FormulaPlant)?.VariesWith) is { } converter ? converter.CountCorners(converter.Variations) : 1;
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
            block.Forbid("is for a Q filter that is synthesised, and this one is given", "Remove either 'order' or 'Q'.", "order");
        }
        else if (mustGiveQ)
        {
            block.Require("Q = 100 / (s + 100)");
        }

        var model = block.Syntax("model") is NameSyntax name && block.Scope.Find(name.Name.Text)?.Syntax is not LetSyntax
            ? block.Scope.Resolve(name.Name, "converter", "plant") is Controllable owner ? new Expression.Member(owner, LoopSignal.G, name.Location) : null
            : block.Response("model");
        return new Observer(
            block.Whole("order", 1, Limits.FreeOrder)?.Value ?? 1,
            block.Response("Q"),
            model,
            block.Number("rolloff", Measure.Positive("rad/s")),
            controller["observer"]!.Location);
    }

    /// <summary>A continuous Type II or III that asks for real poles and zeros gets its op-amp values without a block of its own.</summary>
    private static Network? BindNetwork(Block controller, DeclarationSyntax syntax, ControllerMethod? method)
    {
        var isAnalogue = !controller.Has("sample_rate") && !controller.Has("observer");
        var hasItsShape = syntax.Kind?.Text is not ("pi" or "pid" or "compensator")
            && method as ControllerMethod.Synthesised is null or (1, 2) or (2, 3);
        if (!hasItsShape)
        {
            controller.Forbid("needs a Type II or Type III compensator", "Use type2, type3, kfactor or given, in its usual order.", "network");
        }
        else if (!isAnalogue)
        {
            controller.Forbid(
                "is an op-amp circuit, which has no sample rate and no observer", "Remove the network, or 'sample_rate' and 'observer'.", "network");
        }

        var usual = new Network(ResistorSeries: 96, CapacitorSeries: 12, R1: 10e3, Ramp: 1, (controller["network"] ?? syntax).Location);
        if (controller.Inner(BlockShape.Network) is not { } block)
        {
            return isAnalogue && hasItsShape && method is ControllerMethod.Synthesised { MinDamping: 1, MinZeroDamping: 1 } ? usual : null;
        }

        return usual with
        {
            ResistorSeries = SeriesOf(block, "resistors") ?? usual.ResistorSeries,
            CapacitorSeries = SeriesOf(block, "capacitors") ?? usual.CapacitorSeries,
            R1 = block.Number("r1", Measure.Positive("ohm"))?.Value ?? usual.R1,
            Ramp = block.Number("ramp", Measure.Positive("V"))?.Value ?? usual.Ramp,
        };
    }

    private static int? SeriesOf(Block block, string name) => block.Choice(name, Series) is { } series ? 6 << Array.IndexOf(Series, series) : null;
}
