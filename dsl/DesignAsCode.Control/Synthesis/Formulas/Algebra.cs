using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Formulas;

/// <summary>Rewrites formulas as ratios of polynomials in K, Q and symbols that stand for known responses.</summary>
internal sealed class Algebra
{
    public const char K = '\0';
    public const char Q = '\u0001';
    public const char G = '\u0002';
    public const char InverseModel = '\u0003';

    /// <summary>The symbol of <see cref="Knowns"/>[0]; the others follow it.</summary>
    public const char FirstKnown = '\u0004';

    private readonly Ratio _q;
    private readonly Ratio _feedback;
    private readonly Ratio _sensitivity;

    public Algebra(bool hasObserver)
    {
        _q = hasObserver ? Ratio.Symbol(Q) : Ratio.Constant(0);
        _feedback = (Ratio.Symbol(K) + _q * Ratio.Symbol(InverseModel)) / (Ratio.Constant(1) - _q);
        Loop = Ratio.Symbol(G) * _feedback;
        _sensitivity = Ratio.Constant(1) / (Ratio.Constant(1) + Loop);
    }

    /// <summary>The parts met so far that hold neither K nor Q.</summary>
    public List<Formula> Knowns { get; } = [];

    /// <summary>L = G C.</summary>
    public Ratio Loop { get; }

    public Ratio Reduce(Formula formula) => formula switch
    {
        Formula.Known { Response: TransferFunction { Numerator.Degree: 0, Denominator.Degree: 0, Delay: 0 } constant } =>
            Ratio.Constant(constant.Numerator[0] / constant.Denominator[0]),
        Formula.OfLoop { Signal: Signal.K } => Ratio.Symbol(K),
        Formula.OfLoop { Signal: Signal.Q } => _q,
        Formula.OfLoop { Signal: Signal.G } => Ratio.Symbol(G),
        Formula.OfLoop { Signal: Signal.S } => _sensitivity,
        Formula.OfLoop { Signal: Signal.T } => Loop * _sensitivity,
        Formula.OfLoop { Signal: Signal.KS } => _feedback * _sensitivity,
        Formula.OfLoop { Signal: Signal.E } =>
            Ratio.Constant(1) - Ratio.Symbol(G) * Ratio.Symbol(K) * _sensitivity / (Ratio.Constant(1) - _q),
        Formula.Product product => Reduce(product.Left) * Reduce(product.Right),
        Formula.Quotient quotient => Reduce(quotient.Left) / Reduce(quotient.Right),
        Formula.Sum sum when !IsKnown(sum) => Reduce(sum.Left) + Reduce(sum.Right),
        Formula.Difference difference when !IsKnown(difference) => Reduce(difference.Left) - Reduce(difference.Right),
        _ => SymbolFor(formula),
    };

    private Ratio SymbolFor(Formula known)
    {
        var index = Knowns.FindIndex(other => AreSame(known, other));
        if (index < 0)
        {
            index = Knowns.Count;
            Knowns.Add(known);
        }

        return Ratio.Symbol((char)(FirstKnown + index));
    }

    private static bool IsKnown(Formula formula) => formula.Operands() is [var left, var right]
        ? IsKnown(left) && IsKnown(right)
        : formula is Formula.Known or Formula.OfLoop { Signal: Signal.G or Signal.Gv or Signal.Gi };

    private static bool AreSame(Formula a, Formula b)
    {
        if (a is Formula.Known { Response: TransferFunction x } && b is Formula.Known { Response: TransferFunction y })
        {
            return x.Delay == y.Delay
                && x.Numerator.Rising.SequenceEqual(y.Numerator.Rising)
                && x.Denominator.Rising.SequenceEqual(y.Denominator.Rising);
        }

        return a.GetType() == b.GetType() && a.Operands() is [var left, var right]
            && b.Operands() is [var otherLeft, var otherRight]
            ? AreSame(left, otherLeft) && AreSame(right, otherRight)
            : a == b;
    }
}
