using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Values;

/// <summary>Applies operators to any two values: constants fold, formulas grow, and per-phase lists work item by item.</summary>
internal static class Arithmetic
{
    public static Value Apply(Operator operation, Operand left, Operand right)
    {
        var isSum = operation is Operator.Add or Operator.Subtract;
        var sign = operation is Operator.Add or Operator.Multiply ? 1 : -1;
        return (left.Value, right.Value) switch
        {
            (Quantity a, Quantity b) => isSum
                ? QuantityArithmetic.Add(a, b, sign, left.Node, right.Node)
                : QuantityArithmetic.Multiply(a, b, sign, left.Node, right.Node),
            (Quantity or Transfer, Quantity or Transfer) => OfFormulas(operation, left, right),
            (ListValue list, Quantity) => Each(list, left, item => Apply(operation, item, right)),
            (Quantity, ListValue list) => Each(list, right, item => Apply(operation, left, item)),
            _ => ValueDiagnostics.NoArithmetic(left.Value is Quantity or Transfer ? right : left),
        };
    }

    public static Value Negate(Operand operand, Node whole) => operand.Value switch
    {
        Quantity quantity => quantity with { Number = 0 - quantity.Number },
        Transfer => Apply(Operator.Multiply, new Operand(Quantity.Of(-1, ""), whole), operand),
        _ => ValueDiagnostics.NoArithmetic(operand),
    };

    public static Value Power(Operand operand, double exponent, Node whole) => operand.Value switch
    {
        Quantity quantity => QuantityArithmetic.Power(quantity, exponent, whole),
        Transfer transfer when double.IsInteger(exponent) && Math.Abs(exponent) <= Limits.Order =>
            transfer.Power((int)exponent, whole),
        Transfer => ValueDiagnostics.BadPower(whole),
        _ => ValueDiagnostics.NoArithmetic(operand),
    };

    private static Value OfFormulas(Operator operation, Operand left, Operand right)
    {
        Value first = Lift(left), second = Lift(right);
        if (first is not Transfer a || second is not Transfer b)
        {
            return first is Refusal ? first : second;
        }

        var result = operation is Operator.Add or Operator.Subtract
            ? Transfer.Add(a, b, operation, left.Node, right.Node)
            : Transfer.Multiply(a, b, operation, left.Node, right.Node);

        // Only "s * 0.5 s", with its space and its dimensions cancelling, is believed to mean seconds.
        var cancels = operation == Operator.Multiply && result is Transfer { KnowsTime: true, Dimension.Seconds: 0 };
        var seconds = (left.Value as Quantity ?? right.Value as Quantity)?.BareSeconds;
        return seconds is null || (cancels && !seconds.Unit!.TouchesPrevious) ? result : ValueDiagnostics.SecondsForS(seconds);
    }

    private static Value Lift(Operand operand) =>
        operand.Value is Quantity constant ? Transfer.Lift(constant, operand.Node) : operand.Value;

    private static Value Each(ListValue list, Operand operand, Func<Operand, Value> operation)
    {
        if (list.Items.Count > Limits.Corners || list.Items.Any(item => item.Value is not Quantity))
        {
            return ValueDiagnostics.NoArithmetic(operand);
        }

        Operand[] results =
            [.. list.Items.Select(item => new Operand(operation(operand with { Value = item.Value }), operand.Node))];
        return Array.Find(results, result => result.Value is Refusal)?.Value ?? new ListValue(results);
    }
}
