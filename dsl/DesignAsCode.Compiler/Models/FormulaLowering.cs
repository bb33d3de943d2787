using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;
using Expression = DesignAsCode.Language.Designs.Expression;

namespace DesignAsCode.Compiler.Models;

/// <summary>Turns the inside of <c>peak(...)</c> into a formula of the loop.</summary>
internal sealed class FormulaLowering(ResponseEvaluator evaluator, IReadOnlyList<Corner> corners, bool hasObserver)
{
    public Peak Lower(Declared.Peak peak)
    {
        var formula = Lower(peak.Formula);
        return FormulaShape.Of(formula, hasObserver).IsAffineRatio
            ? new Peak(formula, new Band(peak.From, peak.To))
            : throw new RefusedException(ModelDiagnostics.NotAffine(peak.Text, peak.Location));
    }

    private Formula Lower(Expression expression) => expression switch
    {
        Expression.Signal signal => Lower(signal),
        Expression.Binary binary when IsCompound(binary) => (binary.Operator, Lower(binary.Left), Lower(binary.Right)) switch
        {
            (Declared.Operator.Add, var a, var b) => a + b,
            (Declared.Operator.Subtract, var a, var b) => a - b,
            (Declared.Operator.Multiply, var a, var b) => a * b,
            (_, var a, var b) => a / b,
        },
        Expression.Power power when IsCompound(power) => Raise(Lower(power.Base), power.Exponent),
        _ => evaluator.Evaluate(expression) switch
        {
            TransferFunction { Numerator.IsZero: true } =>
                throw new RefusedException(ModelDiagnostics.Zero("This factor", expression.Location)),
            var known => known,
        },
    };

    private Formula Lower(Expression.Signal signal)
    {
        var lacking = corners.FirstOrDefault(corner => signal.Name switch
        {
            Declared.LoopSignal.Gv => corner.Plant.Gv is null,
            Declared.LoopSignal.Gi => corner.Plant.Gi is null,
            _ => false,
        });
        return lacking is null
            ? Enum.Parse<Signal>(signal.Name.ToString())
            : throw new RefusedException(ModelDiagnostics.NoSuchResponse(lacking.Name, signal.Name.ToString(), signal.Location));
    }

    private static Formula Raise(Formula formula, int exponent)
    {
        var power = Enumerable.Repeat(formula, Math.Abs(exponent)).Aggregate((a, b) => a * b);
        return exponent > 0 ? power : 1 / power;
    }

    /// <summary>Whether it must stay a tree: it depends on the loop, or has a delay, which a sum could not fold.</summary>
    private static bool IsCompound(Expression expression) => expression switch
    {
        Expression.Signal or Expression.Delay => true,
        Expression.Binary binary => IsCompound(binary.Left) || IsCompound(binary.Right),
        Expression.Power power => IsCompound(power.Base),
        _ => false,
    };
}
