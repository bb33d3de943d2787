using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds a plant: formulas or sweeps for G, Gv and Gi, or the settings of an identification.</summary>
internal static class PlantBinder
{
    public const string Armax = "armax";

    private const int FewestSamples = 100;

    public static Plant? Bind(Symbol symbol, DeclarationSyntax syntax)
    {
        if (syntax.Kind is { Text: not Armax } kind)
        {
            var advice = ConverterBinder.Topologies.Contains(kind.Text) ? "A circuit is declared with 'converter'." : null;
            symbol.Scope.Report(DeclarationDiagnostics.NotAmong(
                new NameSyntax(kind), "a kind of plant", [Armax, "no kind at all"], advice));
            return null;
        }

        var block = new Block(syntax, syntax.Kind is null ? BlockShape.Plant : BlockShape.Armax, symbol.Scope);
        Clauses.Forbid(block, syntax, takesFor: false);
        return syntax.Kind is null ? BindFormulas(symbol, block) : BindArmax(symbol, block);
    }

    private static FormulaPlant? BindFormulas(Symbol symbol, Block block)
    {
        block.Require("G = 100 / (s + 100)");
        var responses = Array.ConvertAll(
            Members.Responses,
            name => block[name] is { } field ? block.Need(Members.Formula(symbol, name, field.First))?.Expression : null);
        if (responses[0] is { } response && !response.Parts().Exists(part => part is Expression.Measured))
        {
            block.Ignore("is for a measured G; a formula shows its own poles", "Remove it.", "unstable_poles");
        }
        else if (responses[0]?.Parts().Exists(block.Scope.Binder.UnstableSweeps.Contains) == true)
        {
            block.Require("unstable_poles = 1");
        }

        var unstablePoles = block.Whole("unstable_poles", 0, Limits.Order);
        var variesWith = VariedConverter(responses, block);
        return !block.IsSound ? null : new FormulaPlant
        {
            Name = symbol.Name.Text,
            Location = symbol.Name.Location,
            IsImported = symbol.Scope.File.IsImported,
            G = responses[0]!,
            Gv = responses[1],
            Gi = responses[2],
            UnstablePoles = unstablePoles,
            VariesWith = variesWith,
        };
    }

    /// <summary>
    /// A plant made from a converter keeps its corners; dropping them would verify less than the design seems to say.
    /// </summary>
    private static Converter? VariedConverter(Expression?[] responses, Block block)
    {
        Converter? varied = null;
        for (var i = 0; i < responses.Length; i++)
        {
            foreach (var part in responses[i]?.Parts() ?? [])
            {
                if (part is Expression.Member { Owner: Converter { Variations.Count: > 0 } converter }
                    && (varied ??= converter) != converter)
                {
                    block.Refuse(DeclarationDiagnostics.NoEffect(
                        block[Members.Responses[i]]!,
                        $"would take its corners from both '{varied.Name}' and '{converter.Name}'",
                        "Use a converter without 'vary' for one of them."));
                }
            }
        }

        return varied;
    }

    private static ArmaxPlant? BindArmax(Symbol symbol, Block block)
    {
        block.Require("source = Converter");
        Converter? converter = null;
        DataFile? record = null;
        switch (block.Syntax("source"))
        {
            case NameSyntax name:
                converter = block.Need(block.Scope.Resolve(name.Name, "converter") as Converter);
                break;
            case CallSyntax { Function.Text: "record" } call:
                record = block.Need(Functions.DataFile(call, block.Scope));
                block.Ignore(
                    "is for a PRBS run on a converter, not for a record", "Remove it.", "samples", "seed", "noise", "amplitude");
                break;
            case { } other:
                block.Refuse(
                    ValueDiagnostics.Expected(other, "source", "a converter or a record", "source = record(\"file.csv\")"));
                break;
        }

        var plant = new ArmaxPlant
        {
            Name = symbol.Name.Text,
            Location = symbol.Name.Location,
            IsImported = symbol.Scope.File.IsImported,
            Source = converter,
            Record = record,
            Order = block.Whole("order", 1, Limits.FreeOrder),
            Samples = block.Whole("samples", FewestSamples, Limits.Samples),
            Seed = block.Whole("seed", 0, int.MaxValue)?.Value,
            Noise = block.Number("noise", Measure.NotNegative("V")),
            SampleRate = block.Number("sample_rate", Measure.Rate),
            Amplitude = block.Number("amplitude", Measure.Positive("%", below: 1)),
        };
        return block.IsSound ? plant : null;
    }
}
