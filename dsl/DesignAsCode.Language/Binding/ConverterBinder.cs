using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds a converter, which states its topology or copies another converter and changes some fields.</summary>
internal static class ConverterBinder
{
    /// <summary>In the order of <see cref="Topology"/>.</summary>
    public static readonly string[] Topologies = ["buck", "boost", "buck_boost", "flyback"];

    public static readonly string[] Rectifiers = ["diode", "synchronous"];

    private static readonly string[] Required =
        ["vin = 12 V", "vout = 5 V", "load = 2 A", "inductance = 22 uH", "capacitance = 100 uF", "switching_frequency = 200 kHz"];

    public static Converter? Bind(Symbol symbol, DeclarationSyntax syntax)
    {
        var block = new Block(syntax, BlockShape.Converter, symbol.Scope);
        Clauses.Forbid(block, syntax, takesFor: false);
        var topology = Array.IndexOf(Topologies, syntax.Kind?.Text);
        var original = topology < 0 ? block.Need(Original(syntax, symbol.Scope)) : null;
        if (topology >= 0)
        {
            string[] ratio = (Topology)topology == Topology.Flyback ? ["turns_ratio = 4"] : [];
            block.Require([.. Required, .. ratio]);
        }

        var locations = original?.Locations.ToArray() ?? new Location?[CircuitField.All.Length];
        var start = original?.Nominal ?? (topology < 0 ? null : new Circuit { Topology = (Topology)topology });
        var circuit = BindCircuit(block, start, locations);
        var variations = VariationBinder.Bind(block, block.IsSound ? circuit : null, original);
        if (!block.IsSound || circuit is null)
        {
            return null;
        }

        var converter = new Converter
        {
            Name = symbol.Name.Text,
            Location = symbol.Name.Location,
            IsImported = symbol.Scope.File.IsImported,
            Nominal = circuit,
            Variations = variations,
            Locations = locations,
        };
        if (converter.CountCorners(variations) is > Limits.Corners and var corners)
        {
            block.Refuse(DeclarationDiagnostics.CornersPastLimit(symbol.Name, corners));
        }

        return block.IsSound ? converter : null;
    }

    private static Converter? Original(DeclarationSyntax syntax, Scope scope)
    {
        if (syntax.Kind is not { } kind)
        {
            scope.Report(DeclarationDiagnostics.MissingClause(
                syntax,
                "its topology",
                $"Write 'converter {syntax.Name.Text} : buck', or boost, buck_boost, flyback, or a converter to copy."));
            return null;
        }

        if (scope.Find(kind.Text) is null || kind.Text == syntax.Name.Text)
        {
            scope.ReportUnknown(
                kind,
                "topology or other converter",
                ["converter"],
                Topologies,
                Synonyms.DidYouMean(kind.Text, Topologies),
                syntax.Name.Text);
            return null;
        }

        return scope.Resolve(kind, "converter") as Converter;
    }

    /// <param name="start">What the fields change. If it is not known, they are still checked as far as they can be.</param>
    private static Circuit? BindCircuit(Block block, Circuit? start, Location?[] locations)
    {
        var phases = block.Has("phases") ? block.Whole("phases", 1, Limits.Phases)?.Value : block.IsSound ? start?.Phases : null;
        var rectifier = block.Choice("rectifier", Rectifiers) is { } word
            ? (Rectifier)Array.IndexOf(Rectifiers, word)
            : start?.Rectifier;
        var circuit = start is null ? null : start with { Phases = phases ?? start.Phases, Rectifier = rectifier ?? default };
        foreach (var field in CircuitField.All)
        {
            Setting? setting = null;
            if (block[field.Name] is AssignmentSyntax assignment)
            {
                setting = block.Need(field.Bind(block.Scope.Evaluate(assignment.Value), phases, block.Scope));
                locations[(int)field.Parameter] = assignment.Location;
                if (circuit is not null && setting is not { Value: 0 }
                    && field.Misfit(assignment, circuit.Topology, circuit.Rectifier) is { } misfit)
                {
                    block.Refuse(misfit);
                }
            }
            else if (field.IsPerPhase && start is not null)
            {
                setting = Inherited(field, start, circuit!.Phases, block);
            }

            circuit = setting is null ? circuit : circuit?.With(setting);
        }

        return circuit;
    }

    /// <summary>Spreads a per-phase value that is left unstated over what may be another number of phases.</summary>
    private static Setting Inherited(CircuitField field, Circuit start, int phases, Block block)
    {
        var values = start.ValuesOf(field.Parameter);
        if (phases != start.Phases && !CircuitField.AreEqual(values))
        {
            block.Refuse(DeclarationDiagnostics.WrongPhaseCount(block["phases"]!, field.Name, values.Count, phases));
        }

        return field.Setting(values.Count == 0 ? new double[1] : values, LoadKind.Resistance);
    }
}
