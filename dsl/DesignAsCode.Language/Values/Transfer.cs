using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Values;

/// <summary>
/// A formula that depends on frequency. Polynomials are usually typed with bare coefficients, which have whatever power of time
/// they need; so its dimension is checked only as far as it is known.
/// </summary>
internal sealed record Transfer(Expression Expression) : Value
{
    public Dimension Dimension { get; init; } = Dimension.None;

    public bool KnowsTime { get; init; }

    public bool KnowsElectrical { get; init; }

    /// <summary>A written unit bears on the dimension; without one, s + 1 is no mismatch.</summary>
    public bool HasUnits { get; init; }

    /// <summary>A factor of this product was converted from Hz.</summary>
    public bool HasHertz { get; init; }

    /// <summary>A factor of this product is pi.</summary>
    public bool HasPi { get; init; }

    /// <summary>With names and powers written out.</summary>
    public int Size { get; init; } = 1;

    public int Depth { get; init; }

    public override string Noun => "a transfer function";

    public static Transfer Laplace(Node at) =>
        new(new Expression.Laplace(at.Location)) { Dimension = Dimension.Of("Hz"), KnowsTime = true, KnowsElectrical = true };

    /// <summary>A value where a whole transfer function is due, as in <c>G = 1</c>.</summary>
    public static Value Whole(Operand operand, string subject) => operand.Value switch
    {
        Transfer transfer => transfer,
        Quantity { BareSeconds: { } seconds } => ValueDiagnostics.SecondsForS(seconds),
        Quantity { Dimension.Seconds: 0, Style: not "deg" } constant => Lift(constant, operand.Node),
        _ => ValueDiagnostics.Wrong(
            operand, subject, "a transfer function or a gain", "Write a formula in s, such as 100 / (s + 100)."),
    };

    /// <summary>A constant that meets s.</summary>
    public static Value Lift(Quantity constant, Node at)
    {
        if (constant.Style == "deg")
        {
            return ValueDiagnostics.NoSuchProduct(at, constant.Noun, "a transfer function");
        }

        if (constant is { Dimension: { Seconds: > 0, IsElectrical: false }, Turns: < 0 })
        {
            return ValueDiagnostics.PeriodOrCorner(at);
        }

        var number = constant.Style == "dB" ? constant.AsRatio() : constant.InRadians();
        if (!double.IsNormal(number) && constant.Number != 0)
        {
            return ValueDiagnostics.OutOfNumbers(at, number);
        }

        return new Transfer(new Expression.Number(number, at.Location))
        {
            Dimension = constant.Dimension,
            KnowsTime = !constant.Dimension.IsNone || Math.Abs(number) == 1,
            KnowsElectrical = true,
            HasUnits = !constant.Dimension.IsNone,
            HasHertz = constant is { Dimension.Seconds: < 0, Turns: > 0 },
            HasPi = constant is { Dimension.Seconds: 0, Turns: not 0 },
        };
    }

    public static Value Add(Transfer a, Transfer b, Operator operation, Node left, Node right)
    {
        bool knowsTime = a.KnowsTime && b.KnowsTime, sameTime = a.Dimension.Seconds == b.Dimension.Seconds;
        var knowsElectrical = a.KnowsElectrical && b.KnowsElectrical;
        if ((knowsElectrical && !a.Dimension.IsElectricallyLike(b.Dimension))
            || (knowsTime && !sameTime && (a.HasUnits || b.HasUnits)))
        {
            return ValueDiagnostics.UnlikeTerms(left, a.Dimension.Describe(), right, b.Dimension.Describe());
        }

        var whole = new Node(left.First, right.Last);
        return (Join(a, b, operation, whole) with
        {
            Dimension = a.Dimension,
            KnowsTime = knowsTime && sameTime,
            KnowsElectrical = knowsElectrical,
            HasUnits = (a.HasUnits || b.HasUnits) && !a.Dimension.IsNone,
        }).Bounded(whole);
    }

    public static Value Multiply(Transfer a, Transfer b, Operator operation, Node left, Node right)
    {
        var whole = new Node(left.First, right.Last);
        if (operation == Operator.Divide && b.Expression is Expression.Number { Value: 0 })
        {
            return ValueDiagnostics.DivisionByZero(right);
        }

        var product = Join(a, b, operation, whole) with
        {
            Dimension = a.Dimension.Times(b.Dimension, operation == Operator.Divide ? -1 : 1),
            KnowsTime = a.KnowsTime && b.KnowsTime,
            KnowsElectrical = a.KnowsElectrical && b.KnowsElectrical,
            HasUnits = a.HasUnits || b.HasUnits,
            HasHertz = a.HasHertz || b.HasHertz,
            HasPi = a.HasPi || b.HasPi,
        };
        return product is { HasHertz: true, HasPi: true } ? ValueDiagnostics.TwoPiTwice(whole) : product.Bounded(whole);
    }

    public Value Power(int exponent, Node whole) => exponent == 0 ? Quantity.Of(1, "") : (this with
    {
        Expression = new Expression.Power(Expression, exponent, whole.Location),
        Dimension = Dimension.None.Times(Dimension, exponent),
        Size = Size * Math.Abs(exponent) + 1,
        Depth = Depth + 1,
    }).Bounded(whole);

    /// <summary>A function of this one, of unknown dimension.</summary>
    public Value Inside(Expression call, Node whole) => new Transfer(call) { Size = Size + 1, Depth = Depth + 1 }.Bounded(whole);

    private static Transfer Join(Transfer a, Transfer b, Operator operation, Node whole) =>
        new(new Expression.Binary(operation, a.Expression, b.Expression, whole.Location))
        {
            Size = a.Size + b.Size + 1,
            Depth = Math.Max(a.Depth, b.Depth) + 1,
        };

    private Value Bounded(Node whole) =>
        Size > Limits.FormulaSize || Depth > Limits.FormulaDepth ? ValueDiagnostics.TooLarge(whole) : this;
}
