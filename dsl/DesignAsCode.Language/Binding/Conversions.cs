using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>
/// Reads an expression as the kind of value that its place calls for. Null means that an error has been reported.
/// </summary>
internal static class Conversions
{
    public static Operand? Evaluate(this Scope scope, ExpressionSyntax syntax) => new Evaluator(scope).Evaluate(syntax);

    /// <summary>Reports a refusal, and passes any other value on.</summary>
    public static Value? Accept(this Scope scope, Value? value)
    {
        if (value is Refusal refusal)
        {
            scope.Report(refusal.Diagnostic);
            return null;
        }

        return value;
    }

    public static double? Number(this Scope scope, Operand? operand, Measure measure, string subject) =>
        operand is not null && scope.Accept(measure.Convert(operand, subject)) is Quantity quantity ? quantity.Number : null;

    public static double? Number(this Scope scope, ExpressionSyntax syntax, Measure measure, string subject) =>
        scope.Number(scope.Evaluate(syntax), measure, subject);

    /// <summary>A rising range.</summary>
    public static Located<Interval>? Range(this Scope scope, Operand? operand, Measure measure, string subject, string example)
    {
        if (operand?.Value is not RangeValue range)
        {
            if (operand is not null)
            {
                scope.Report(ValueDiagnostics.Expected(operand.Node, subject, "a range", example));
            }

            return null;
        }

        double? from = scope.Number(range.From, measure, subject), to = scope.Number(range.To, measure, subject);
        if (from >= to)
        {
            scope.Report(ValueDiagnostics.NotRising(operand.Node));
        }

        return from < to ? new Located<Interval>(new Interval(from.Value, to.Value), operand.Node.Location) : null;
    }

    /// <summary>A transfer function that does not depend on a loop.</summary>
    public static Transfer? Response(this Scope scope, Operand? operand, string subject)
    {
        var transfer = operand is null ? null : scope.Accept(Transfer.Whole(operand, subject)) as Transfer;
        if (transfer?.Expression.Parts().Find(part => part is Expression.Signal) is Expression.Signal signal)
        {
            scope.Report(NameDiagnostics.SignalOutsidePeak(signal.Location, Scope.Signals[(int)signal.Name]));
            return null;
        }

        return transfer;
    }
}
