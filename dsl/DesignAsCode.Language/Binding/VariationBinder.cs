using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds a converter's <c>vary</c> statements.</summary>
internal static class VariationBinder
{
    /// <summary>Those that a copy inherits for fields that it neither sets nor varies, and then its own.</summary>
    /// <param name="nominal">Null if the circuit has errors.</param>
    public static List<Variation> Bind(Block block, Circuit? nominal, Converter? original)
    {
        List<Variation> own = [];
        Dictionary<string, Token> varied = [];
        foreach (var vary in block.All<VarySyntax>())
        {
            if (CircuitField.Named(vary.Field.Text) is not { } field)
            {
                var advice = Synonyms.DidYouMean(vary.Field.Text, CircuitField.Names);
                block.Refuse(DeclarationDiagnostics.NotAmong(
                    new NameSyntax(vary.Field), "a field that can vary", CircuitField.Names, advice));
            }
            else if (!varied.TryAdd(field.Name, vary.Field))
            {
                block.Refuse(DeclarationDiagnostics.Twice(vary.Field, varied[field.Name], $"'vary {field.Name}'"));
            }
            else if (nominal is not null && field.Misfit(vary, nominal.Topology, nominal.Rectifier) is { } misfit)
            {
                block.Refuse(misfit);
            }
            else if (block.Need(ValuesOf(vary, field, nominal, block, out var isRange)) is { } values && nominal is not null)
            {
                own.Add(new Variation(NominalOf(field, nominal), Distinct(values, nominal), vary.Location) { IsRange = isRange });
            }
        }

        return nominal is null || original is null ? own : [.. Inherited(block, nominal, original, varied), .. own];
    }

    private static List<Variation> Inherited(Block block, Circuit nominal, Converter original, Dictionary<string, Token> varied)
    {
        List<Variation> inherited = [];
        foreach (var variation in original.Variations)
        {
            var field = CircuitField.All[(int)variation.Parameter];
            if (block.Has(field.Name) || varied.ContainsKey(field.Name))
            {
                continue;
            }

            if (nominal.Phases != original.Nominal.Phases && variation.Values.Any(value => !CircuitField.AreEqual(value.Values)))
            {
                block.Refuse(DeclarationDiagnostics.WrongPhaseCount(
                    block["phases"]!, field.Name, original.Nominal.Phases, nominal.Phases));
            }

            inherited.Add(variation);
        }

        return inherited;
    }

    private static Setting NominalOf(CircuitField field, Circuit nominal) => field.Setting(
        nominal.ValuesOf(field.Parameter), field.Parameter == Parameter.Load ? nominal.Load.Kind : LoadKind.Resistance);

    private static List<Setting>? ValuesOf(VarySyntax vary, CircuitField field, Circuit? nominal, Block block, out bool isRange)
    {
        isRange = vary.Values.Operator.Text == "by";
        return isRange ? By(vary, field, nominal, block) : Over(vary, field, nominal, block.Scope, out isRange);
    }

    private static List<Setting>? Over(VarySyntax vary, CircuitField field, Circuit? nominal, Scope scope, out bool isRange)
    {
        var operand = scope.Evaluate(vary.Values.Operand);
        isRange = operand?.Value is RangeValue;
        var items = operand?.Value switch
        {
            ListValue list => list.Items,
            RangeValue range => [range.From, range.To],
            _ => null,
        };
        if (operand is not null && items is null)
        {
            var example = operand.Value is Quantity { Unit: "%" }
                ? $"vary {field.Name} by {operand.Node.Text}"
                : $"vary {field.Name} over [a, b]";
            scope.Report(ValueDiagnostics.Expected(operand.Node, "'over'", "a list or a range", example));
        }

        var values = items?.Select(item => field.Bind(item, nominal?.Phases, scope)).OfType<Setting>().ToList();
        return values?.Count == items?.Count ? values : null;
    }

    private static List<Setting>? By(VarySyntax vary, CircuitField field, Circuit? nominal, Block block)
    {
        if (block.Scope.Number(vary.Values.Operand, Measure.Positive("%", below: 1), "A tolerance") is not { } tolerance
            || nominal is null)
        {
            return null;
        }

        var centre = NominalOf(field, nominal);
        if (centre.Values.All(value => value == 0))
        {
            block.Refuse(DeclarationDiagnostics.NoEffect(
                vary, $"has no effect, since {field.Name} is zero", $"Set {field.Name}, or vary it 'over' a list."));
        }

        Setting Scaled(double factor) => field.Setting(centre.Values.Select(value => value * factor).ToArray(), centre.LoadKind);
        return [Scaled(1 - tolerance), Scaled(1 + tolerance)];
    }

    /// <summary>Drops a value that is listed twice. Labels are rounded, so equal ones are told apart by their numbers.</summary>
    private static List<Setting> Distinct(List<Setting> values, Circuit nominal)
    {
        Dictionary<string, Setting> seen = [];
        return values.FindAll(value => seen.TryAdd(value.Text, value) || !nominal.With(seen[value.Text]).Has(value));
    }
}
