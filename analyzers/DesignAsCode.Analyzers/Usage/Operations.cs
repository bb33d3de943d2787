using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace DesignAsCode.Analyzers.Usage;

/// <summary>Questions about the operations of one method. Where the answer is not certain, it is null or false.</summary>
internal static class Operations
{
    /// <summary>The innermost loop of the same function that repeats an operation.</summary>
    public static ILoopOperation? Loop(this IOperation operation)
    {
        var inner = operation;
        for (; inner is not (null or IAnonymousFunctionOperation or ILocalFunctionOperation); inner = inner.Parent)
        {
            if (inner.Parent is ILoopOperation loop && loop.Body == inner)
            {
                return loop;
            }
        }

        return null;
    }

    /// <summary>
    /// Whether nothing between an operation and the loop could skip or repeat it. A jump elsewhere in the loop still could.
    /// </summary>
    public static bool IsDirectlyIn(this IOperation operation, ILoopOperation loop)
    {
        var outer = operation.Parent;
        while (outer is IBlockOperation or IExpressionStatementOperation or ISimpleAssignmentOperation or IArgumentOperation
            or IVariableDeclarationGroupOperation or IVariableDeclarationOperation or IVariableDeclaratorOperation
            or IVariableInitializerOperation
            or IConversionOperation or IInvocationOperation or IObjectCreationOperation or IPropertyReferenceOperation)
        {
            outer = outer.Parent;
        }

        return outer == loop;
    }

    /// <summary>The local, parameter or own field that an operation reads.</summary>
    public static ISymbol? Variable(this IOperation? operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation } field => field.Field,
        _ => null,
    };

    public static IOperation? Argument(this IInvocationOperation call, int ordinal) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value;

    /// <summary>Looks through conversions, and through locals that keep their first value, to where a value comes from.</summary>
    public static IOperation? Origin(this IOperation? value)
    {
        // Code that does not compile may define a local by itself.
        for (var hops = 0; hops < 8; hops++)
        {
            if (value is IConversionOperation { OperatorMethod: null, ConstantValue.HasValue: false } conversion)
            {
                value = conversion.Operand;
            }
            else if (value is ILocalReferenceOperation { ConstantValue.HasValue: false } local && OnlyValueOf(local) is { } first)
            {
                value = first;
            }
            else
            {
                break;
            }
        }

        return value;
    }

    /// <summary>The number in <c>new Seconds(1e-4)</c>, for that type of quantity.</summary>
    public static double? Quantity(this IOperation? value, string type) =>
        value.Origin() is IObjectCreationOperation { Arguments: [var argument], Initializer: null } made
        && made.Type.IsRuntime(type) && argument.Value.Origin()?.ConstantValue.Value is double number ? number : null;

    private static IOperation? OnlyValueOf(ILocalReferenceOperation reference)
    {
        IOperation root = reference;
        while (root.Parent is { } parent)
        {
            root = parent;
        }

        var isChanged = reference.Local.IsRef
            || root.Descendants().OfType<ILocalReferenceOperation>().Any(use => use.Local.Is(reference.Local) && MayWrite(use));
        return isChanged ? null : root.Descendants().OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(d => d.Symbol.Is(reference.Local))?.Initializer?.Value;
    }

    private static bool MayWrite(IOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == use || assignment is ISimpleAssignmentOperation { IsRef: true },
        IArgumentOperation argument => argument.Parameter?.RefKind != RefKind.None,
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol.IsRef,
        var other => other is ITupleOperation or IIncrementOrDecrementOperation or IAddressOfOperation
            or IConditionalOperation { IsRef: true },
    };
}
