using DesignAsCode.Emit.CSharp;
using DesignAsCode.Emit.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace DesignAsCode.Analyzers.Usage;

/// <summary>Recognises the runtime's members, and generated controllers, in a user's code.</summary>
internal static class RuntimeSymbols
{
    public static bool Is(this ISymbol? a, ISymbol? b) => a is not null && SymbolEqualityComparer.Default.Equals(a, b);

    public static bool IsRuntime(this ITypeSymbol? type, string name) => type?.Name == name && type.ContainingNamespace is
    {
        Name: "Runtime", ContainingNamespace: { Name: "DesignAsCode", ContainingNamespace.IsGlobalNamespace: true },
    };

    /// <summary>A call of <c>IController.Step</c>, or of a method that implements it.</summary>
    public static bool IsStep(this IInvocationOperation call)
    {
        if (call.TargetMethod is not { Name: "Step", ContainingType: var type } method)
        {
            return false;
        }

        return type.IsRuntime("IController") || type.AllInterfaces
            .Where(candidate => candidate.IsRuntime("IController"))
            .SelectMany(controller => controller.GetMembers("Step"))
            .Any(step => type.FindImplementationForInterfaceMember(step).Is(method));
    }

    public static bool IsAdvance(this IInvocationOperation call) =>
        call.TargetMethod.Name == "Advance" && call.TargetMethod.ContainingType.IsRuntime("Simulator");

    /// <summary>In Hz for a generated controller; null for any other type.</summary>
    public static double? SampleRate(this ITypeSymbol? type)
    {
        var isGenerated = type is not null && type.GetAttributes().Any(attribute => attribute is
        {
            AttributeClass.Name: "GeneratedCodeAttribute", ConstructorArguments: [{ Value: CSharpPrinter.Tool }, ..]
        });
        return isGenerated && type!.GetMembers(Figure.SampleRate) is [IFieldSymbol { ConstantValue: double rate }] ? rate : null;
    }
}
