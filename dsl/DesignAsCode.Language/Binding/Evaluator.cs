using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>
/// Works out what an expression comes to. Null means that an error has been reported, here or where a name is declared.
/// </summary>
internal sealed class Evaluator(Scope scope)
{
    public Operand? Evaluate(ExpressionSyntax syntax)
    {
        var value = scope.Binder.Descend() ? scope.Accept(ValueOf(syntax)) : null;
        scope.Binder.Ascend();
        return value is null ? null : new Operand(value, syntax);
    }

    /// <summary>The value of a <c>let</c> or <c>weight</c>, worked out once.</summary>
    public static Value? ValueOf(Symbol symbol, LetSyntax let, Token mention)
    {
        Value? Compute() => symbol.Scope.Evaluate(let.Value) switch
        {
            { } operand when let.Keyword.Text == "weight" => symbol.Scope.Accept(Transfer.Whole(operand, "A weight")),
            { Value: Quantity quantity } => quantity.Named(),
            var operand => operand?.Value,
        };

        return symbol.Scope.Binder.Once(let, let.Name.Text, mention, Compute) as Value;
    }

    private Value? ValueOf(ExpressionSyntax syntax) => syntax switch
    {
        NumberSyntax number => Number(number),
        NameSyntax name => Name(name),
        MemberSyntax member => Members.Evaluate(member, scope),
        CallSyntax call => Functions.Evaluate(call, scope),
        GroupSyntax group => Evaluate(group.Inner)?.Value,
        SignSyntax sign => Evaluate(sign.Operand) is not { } operand ? null
            : sign.Sign.Text == "-" ? Arithmetic.Negate(operand, sign) : operand.Value,
        PowerSyntax power =>
            (Evaluate(power.Base), scope.Number(power.Exponent, Measure.Any(""), "An exponent")) is ({ } operand, { } exponent)
            ? Arithmetic.Power(operand, exponent, power) : null,
        ChainSyntax chain => Chain(chain),
        RangeSyntax range => (Evaluate(range.From), Evaluate(range.To)) is ({ } from, { } to) ? new RangeValue(from, to) : null,
        ListSyntax list => list.Items.Select(Evaluate).OfType<Operand>().ToList() is var items && items.Count == list.Items.Count
            ? new ListValue(items) : null,
        _ => (Value)ValueDiagnostics.NoValue(
            syntax, "a string", "Leave the quotes out. To read a sweep, write measured(\"file.csv\")."),
    };

    private Value Number(NumberSyntax literal)
    {
        if (literal.Unit is not { Text: var spelling })
        {
            return Quantity.Parse(literal, null);
        }

        return Units.Find(spelling) is { } unit
            ? Quantity.Parse(literal, unit)
            : ValueDiagnostics.NoSuchUnit(
                literal,
                Scope.IsBuiltIn(spelling) || scope.Find(spelling) is not null
                    || (scope.IsInLoop && Scope.Signals.Contains(spelling)));
    }

    private Value? Name(NameSyntax syntax)
    {
        var name = syntax.Name;
        if (Scope.IsBuiltIn(name.Text))
        {
            return name.Text == "s" ? Transfer.Laplace(syntax) : Quantity.Pi;
        }

        var symbol = scope.Find(name.Text);
        if (Array.IndexOf(Scope.Signals, name.Text) is >= 0 and var signal && (symbol is null || scope.IsInLoop))
        {
            return symbol is not null ? NameDiagnostics.HidesSignal(name, symbol.Name)
                : scope.IsInLoop ? new Transfer(new Expression.Signal((LoopSignal)signal, name.Location))
                : NameDiagnostics.SignalOutsidePeak(name.Location, name.Text);
        }

        switch (symbol?.Syntax)
        {
            case null:
                scope.ReportUnknown(
                    name,
                    "value",
                    ["let", "weight"],
                    scope.IsInLoop ? [.. Scope.Signals, "s", "pi"] : ["s", "pi"],
                    AdviceOn(name.Text));
                return null;
            case LetSyntax let:
                return ValueOf(symbol, let, name);
            case DeclarationSyntax:
                var member = symbol.Keyword == "controller" ? "K" : "G";
                return ValueDiagnostics.NoValue(
                    syntax, $"a {symbol.Keyword}", $"Refer to a part of it, such as {name.Text}.{member}.");
            default:
                return null;
        }
    }

    private static string? AdviceOn(string unknown) => unknown switch
    {
        "NaN" or "nan" or "Inf" or "inf" or "Infinity" or "infinity" => "Every number must be finite.",
        "z" => "Write a transfer function in s; 'sample_rate' discretises it.",
        _ when Units.Find(unknown) is not null && unknown.Length > 1 =>
            $"A unit follows a number directly: multiply by '1 {unknown}'.",
        _ when CircuitField.Named(unknown) is not null =>
            $"Outside a converter, write Name.{unknown}. For two of its own fields to share a value, give that a 'let'.",
        _ => null,
    };

    private Value? Chain(ChainSyntax chain)
    {
        var result = Evaluate(chain.Head);
        foreach (var link in chain.Links)
        {
            var operation = link.Operator.Text switch
            {
                "+" => Operator.Add,
                "-" => Operator.Subtract,
                "*" => Operator.Multiply,
                _ => Operator.Divide,
            };
            var right = Evaluate(link.Operand);
            var value = result is null || right is null ? null : scope.Accept(Arithmetic.Apply(operation, result, right));
            result = value is null ? null : new Operand(value, new Node(chain.First, link.Operand.Last));
        }

        return result?.Value;
    }
}
