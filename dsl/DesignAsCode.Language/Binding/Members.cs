using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Evaluates <c>Owner.member</c>.</summary>
internal static class Members
{
    public static readonly string[] Responses = ["G", "Gv", "Gi"];

    public static Value? Evaluate(MemberSyntax syntax, Scope scope)
    {
        if (scope.Expect(syntax.Owner, "converter", "plant", "controller") is not { Syntax: DeclarationSyntax declaration } owner)
        {
            return null;
        }

        var name = syntax.Member.Text;
        if (owner.Keyword == "controller")
        {
            return name == "K" && declaration.Kind?.Text == "given"
                ? Formula(owner, name, syntax.Member)
                : (Value)NameDiagnostics.NoMember(
                    syntax, "Only the K of a given controller can be referred to; share other values with 'let'.");
        }

        if (owner.Keyword == "plant" && declaration.Kind is null && Responses.Contains(name))
        {
            return Assignment(owner, name) is null && !declaration.Body.Any(statement => statement is BrokenSyntax)
                ? (Value)NameDiagnostics.NoMember(syntax, $"Add '{name} = ...' to the plant.")
                : Formula(owner, name, syntax.Member);
        }

        if (owner.Keyword == "plant" && !Responses.Contains(name))
        {
            return NameDiagnostics.NoMember(syntax, "A plant has G, Gv and Gi.");
        }

        return scope.Binder.Bind(owner, syntax.Owner) switch
        {
            Controllable bound when Array.IndexOf(Responses, name) is >= 0 and var signal =>
                new Transfer(new Expression.Member(bound, (LoopSignal)signal, syntax.Location)),
            Converter converter => Field(converter.Nominal, syntax),
            _ => null,
        };
    }

    /// <summary>
    /// A plant's response or a given controller's K, worked out apart from the rest of its declaration.
    /// That lets a plant divide a loop sweep by the K of the very controller that is for it.
    /// </summary>
    public static Transfer? Formula(Symbol owner, string name, Token mention)
    {
        if (Assignment(owner, name) is not { } assignment)
        {
            return null;
        }

        var (scope, binder) = (owner.Inside, owner.Scope.Binder);
        var formula = binder.Once(
            assignment,
            $"{owner.Name.Text}.{name}",
            mention,
            () => scope.Response(scope.Evaluate(assignment.Value), name)) as Transfer;
        if (formula is not null && name == "G" && Assignment(owner, "unstable_poles") is { Value.Text: not "0" })
        {
            binder.UnstableSweeps.UnionWith(formula.Expression.Parts().FindAll(part => part is Expression.Measured));
        }

        return formula;
    }

    private static AssignmentSyntax? Assignment(Symbol owner, string name) =>
        owner.Syntax.Body.FirstOrDefault(statement => statement is AssignmentSyntax && statement.First.Text == name)
            as AssignmentSyntax;

    private static Value Field(Circuit circuit, MemberSyntax syntax)
    {
        if (syntax.Member.Text == "phases")
        {
            return Quantity.Of(circuit.Phases, "");
        }

        if (CircuitField.Named(syntax.Member.Text) is not { } field)
        {
            string[] known = [.. Responses, "phases", .. CircuitField.Names];
            return NameDiagnostics.NoMember(
                syntax, Spelling.DidYouMean(syntax.Member.Text, known) ?? $"Use {Spelling.List(known)}.");
        }

        var values = circuit.ValuesOf(field.Parameter);
        var unit = field.UnitFor(circuit.Load.Kind);
        return CircuitField.AreEqual(values)
            ? Quantity.Of(values[0], unit)
            : new ListValue([.. values.Select(value => new Operand(Quantity.Of(value, unit), syntax))]);
    }
}
