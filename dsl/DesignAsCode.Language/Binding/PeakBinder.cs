using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds <c>peak(...)</c> against what one controller's loop has to offer.</summary>
/// <param name="sampleRate">In Hz; null for a continuous loop.</param>
internal sealed class PeakBinder(Scope scope, List<Controllable> plants, bool hasObserver, double? sampleRate)
{
    /// <summary>One of the terms after <c>minimize</c>.</summary>
    /// <param name="mustMove">Whether it is there to be lowered, and so must depend on the controller.</param>
    public Peak? BindObjective(ExpressionSyntax syntax, bool mustMove)
    {
        if (syntax is not CallSyntax { Function.Text: "peak" } call)
        {
            scope.Report(ValueDiagnostics.Expected(syntax, "'minimize'", "peaks", "minimize peak(W1 * S), peak(W3 * T)"));
            return null;
        }

        var peak = Bind(call);
        if (mustMove && peak?.Formula.Parts().Exists(part => part is Expression.Signal { Name: >= LoopSignal.K }) == false)
        {
            scope.Report(DeclarationDiagnostics.NoEffect(
                call, "does not depend on the controller", "Multiply by a signal such as S, T or KS."));
        }

        return peak;
    }

    public Peak? Bind(CallSyntax call)
    {
        var arguments = Functions.Match(call, scope, "peak(W1 * S, from = 10 Hz, to = 1 kHz)", 1, "from", "to");
        if (arguments is not [{ } argument, var lower, var upper])
        {
            return null;
        }

        var formula = scope.InLoop.Evaluate(argument) is { } operand
            ? scope.Accept(Transfer.Whole(operand, "The argument of peak")) as Transfer
            : null;
        var from = lower is null ? 0 : scope.Number(lower, Measure.NotNegative("rad/s"), "from");
        var to = upper is null ? double.PositiveInfinity : scope.Number(upper, Measure.Positive("rad/s"), "to");
        foreach (var part in formula?.Expression.Parts() ?? [])
        {
            if (part is Expression.Signal signal && Unavailable(signal) is { } problem)
            {
                scope.Report(problem);
            }
        }

        if (from > to)
        {
            scope.Report(ValueDiagnostics.NotRising(call));
        }
        else if (from >= Math.PI * sampleRate)
        {
            scope.Report(DeclarationDiagnostics.NeverMeasured(
                call.Location,
                call.Text,
                $"a loop sampled so ends at {Engineering.Format(sampleRate!.Value / 2, "Hz")}",
                "Lower 'from'."));
        }

        return formula is not null && from <= to
            ? new Peak(formula.Expression, from.Value, to.Value, call.Text, call.Location)
            : null;
    }

    private Diagnostic? Unavailable(Expression.Signal signal)
    {
        if (signal.Name == LoopSignal.Q && !hasObserver)
        {
            return NameDiagnostics.NoObserver(signal.Location);
        }

        var lacking = plants.Find(plant => plant is FormulaPlant formulas
            && (signal.Name, formulas) is (LoopSignal.Gv, { Gv: null }) or (LoopSignal.Gi, { Gi: null }));
        return lacking is null
            ? null
            : NameDiagnostics.NoResponse(signal.Location, Scope.Signals[(int)signal.Name], lacking.Name);
    }
}
