using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace DesignAsCode.Analyzers.Usage;

/// <summary>Finds a loop that steps a generated controller once and advances a simulator by some other, constant time.</summary>
internal static class WrongStepRule
{
    /// <summary>A period may be typed to three digits, and a target's timer rounds it.</summary>
    private const double Tolerance = 0.01;

    public static Diagnostic? Check(IInvocationOperation step)
    {
        var type = step.Instance.Origin()?.Type;
        if (type.SampleRate() is not { } rate || step.Loop() is not { } loop || !step.IsDirectlyIn(loop)
            || IsIrregular(loop, step))
        {
            return null;
        }

        var calls = loop.Descendants().OfType<IInvocationOperation>().Where(call => call != step).ToList();
        var advances = calls.FindAll(call => call.IsAdvance());
        var simulator = advances.FirstOrDefault()?.Instance.Variable();
        if (simulator is null || calls.Exists(call => call.IsStep() || call.Instance.Variable().Is(step.Instance.Variable()))
            || !advances.TrueForAll(call => call.IsDirectlyIn(loop) && call.Instance.Variable().Is(simulator)
                && TimeOf(call) is not null))
        {
            return null;
        }

        var total = advances.Sum(call => TimeOf(call)!.Value);
        var isWrong = Math.Abs(total * rate - 1) > Tolerance && !calls.Exists(call => MayMakeUpFor(call, simulator, step));
        return isWrong
            ? Diagnostic.Create(Rules.WrongStep, advances[0].Syntax.GetLocation(), Text(total), type!.Name, Text(1 / rate))
            : null;
    }

    /// <summary>Whether a pass may skip a call, or belong to another controller or simulator than the last.</summary>
    private static bool IsIrregular(ILoopOperation loop, IInvocationOperation step) =>
        loop.Body.Descendants().Any(o => o is IBranchOperation { BranchKind: not BranchKind.Break }
            || (o is IVariableDeclaratorOperation declarator && declarator.Symbol.Type.IsRuntime("Simulator")))
        || loop.Locals.Any(local => local.Type.IsRuntime("Simulator") || local.Is(step.Instance.Variable()));

    /// <summary>Whether a call may advance the simulator or step the controller out of sight.</summary>
    private static bool MayMakeUpFor(IInvocationOperation call, ISymbol simulator, IInvocationOperation step)
    {
        var method = call.TargetMethod;
        var isPassed = call.Arguments.SelectMany(argument => argument.Descendants()).Any(o =>
            (o.Variable().Is(simulator) || o.Variable().Is(step.Instance.Variable()))
                && o.Parent is not (IPropertyReferenceOperation or IInvocationOperation));
        return isPassed || method.MethodKind == MethodKind.DelegateInvoke
            || method.Locations.Any(location => location.IsInSource);
    }

    private static double? TimeOf(IInvocationOperation advance) =>
        advance.Argument(0).Origin() is IPropertyReferenceOperation { Property.Name: "Period" } period
            ? 1 / period.Instance.Quantity("Hertz")
            : advance.Argument(0).Quantity("Seconds");

    private static string Text(double seconds) => seconds.ToString("G4", CultureInfo.InvariantCulture);
}
