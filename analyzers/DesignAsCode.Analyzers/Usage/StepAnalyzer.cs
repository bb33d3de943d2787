using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace DesignAsCode.Analyzers.Usage;

/// <summary>Looks at each call of a controller's <c>Step</c>. Every rule stays silent where the code could be meant.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StepAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [Rules.DiscardedDuty, Rules.NewEachStep, Rules.WrongStep, Rules.SwappedArguments];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.Invocation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (context.Operation is not IInvocationOperation step || !step.IsStep())
        {
            return;
        }

        Diagnostic?[] findings = [Discarded(step), Swapped(step), NewEachStepRule.Check(step), WrongStepRule.Check(step)];
        foreach (var diagnostic in findings)
        {
            if (diagnostic is not null)
            {
                context.ReportDiagnostic(diagnostic);
            }
        }
    }

    /// <summary>The body of a lambda, as in <c>Assert.Throws(() => c.Step(r, y))</c>, is no statement of the user's.</summary>
    private static Diagnostic? Discarded(IInvocationOperation step)
    {
        var user = step.Parent is IConditionalAccessOperation access ? access.Parent : step.Parent;
        return user is IExpressionStatementOperation { Syntax: ExpressionStatementSyntax }
            ? Diagnostic.Create(Rules.DiscardedDuty, step.Syntax.GetLocation())
            : null;
    }

    /// <summary>Both arguments are volts, so this is the one swap that the types let through.</summary>
    private static Diagnostic? Swapped(IInvocationOperation step)
    {
        var measured = step.Argument(1);
        var isSwapped = IsProperty(step.Argument(0), "Simulator", "Output", "MeanOutput")
            && (measured.Quantity("Volts") is not null || IsProperty(measured, "Converter", "OutputVoltage"));
        return isSwapped ? Diagnostic.Create(Rules.SwappedArguments, step.Syntax.GetLocation()) : null;
    }

    private static bool IsProperty(IOperation? value, string type, params string[] names) =>
        value.Origin() is IPropertyReferenceOperation { Property: var property } && property.ContainingType.IsRuntime(type)
            && names.Contains(property.Name);
}
