using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace DesignAsCode.Analyzers.Usage;

/// <summary>Finds a generated controller that lives for one step of a control loop.</summary>
internal static class NewEachStepRule
{
    public static Diagnostic? Check(IInvocationOperation step) =>
        step.Loop() is { } loop && CreationFor(step, loop) is { Type: { } type } creation && type.SampleRate() is not null
        && (AdvancesOneSimulation(loop) || !MayBeSweep(loop))
            ? Diagnostic.Create(Rules.NewEachStep, creation.Syntax.GetLocation(), type.Name)
            : null;

    /// <summary>The <c>new</c> that each pass runs, provided that this step is all that becomes of the controller.</summary>
    private static IObjectCreationOperation? CreationFor(IInvocationOperation step, ILoopOperation loop)
    {
        if (step.Instance.Variable() is not { } controller)
        {
            return AsCreation(step.Instance);
        }

        IObjectCreationOperation? creation = null;
        foreach (var operation in loop.Body.Descendants())
        {
            if (operation is IVariableDeclaratorOperation declarator && declarator.Symbol.Is(controller))
            {
                creation = AsCreation(declarator.Initializer?.Value);
            }
            else if (operation.Variable().Is(controller) && operation != step.Instance
                && operation.Parent is not IPropertyReferenceOperation)
            {
                // An assignment under a condition is a restart.
                if (operation.Parent is not ISimpleAssignmentOperation assignment || assignment.Target != operation
                    || !assignment.IsDirectlyIn(loop) || Jumps(loop))
                {
                    return null;
                }

                creation = AsCreation(assignment.Value);
            }
        }

        return creation;
    }

    private static IObjectCreationOperation? AsCreation(IOperation? value) =>
        value is IConversionOperation conversion ? AsCreation(conversion.Operand) : value as IObjectCreationOperation;

    private static bool Jumps(ILoopOperation loop) =>
        loop.Body.Descendants().Any(o => o is IBranchOperation { BranchKind: not BranchKind.Break });

    private static bool AdvancesOneSimulation(ILoopOperation loop) =>
        loop.Body.Descendants().OfType<IInvocationOperation>().Any(call =>
            call.IsAdvance() && call.Loop() == loop && call.Instance.Variable() is { } simulator && !loop.Locals.Any(simulator.Is)
            && !loop.Body.Descendants().Any(o => (o is IVariableDeclaratorOperation d && d.Symbol.Is(simulator))
                || (o is IAssignmentOperation a && a.Target.Variable().Is(simulator))));

    /// <summary>A loop over cases may well try the first step of a fresh controller on each.</summary>
    private static bool MayBeSweep(ILoopOperation loop)
    {
        if (loop is IWhileLoopOperation { Condition: { } condition })
        {
            // Stepping a variable, or an enumerator, towards an end.
            return condition.DescendantsAndSelf().Any(o => o is ILocalReferenceOperation { Local: var local } && IsRead(local));
        }

        return loop is not IForLoopOperation counted
            || counted.AtLoopBottom.SelectMany(o => o.Descendants()).Any(o => o.Variable() is { } counter && IsRead(counter));

        bool IsRead(ISymbol variable) => loop.Body.Descendants().Any(o => o.Variable().Is(variable)
            && o.Parent is not IIncrementOrDecrementOperation { Parent: IExpressionStatementOperation }
            && !(o.Parent is IAssignmentOperation assignment && assignment.Target == o));
    }
}
