using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops;

/// <summary>A frequency response written in terms of a loop, such as W1 * S.</summary>
public abstract record Formula
{
    public static implicit operator Formula(Signal signal) => new OfLoop(signal);

    public static implicit operator Formula(Response response) => new Known(response);

    public static implicit operator Formula(double value) => new Known(TransferFunction.Constant(value));

    public static Formula operator +(Formula a, Formula b) => new Sum(a, b);

    public static Formula operator -(Formula a, Formula b) => new Difference(a, b);

    public static Formula operator *(Formula a, Formula b) => new Product(a, b);

    public static Formula operator /(Formula a, Formula b) => new Quotient(a, b);

    /// <summary>The two sides of an operator; none for a signal or a known response.</summary>
    internal Formula[] Operands() => this switch
    {
        Sum sum => [sum.Left, sum.Right],
        Difference difference => [difference.Left, difference.Right],
        Product product => [product.Left, product.Right],
        Quotient quotient => [quotient.Left, quotient.Right],
        _ => [],
    };

    /// <summary>Where its weights, and the Gv and Gi that it names, are all known. A sweep is known only in its band.</summary>
    internal Band KnownBand(Plant plant) => this switch
    {
        Known known => known.Response.Band,
        OfLoop { Signal: Signal.Gv or Signal.Gi } named => plant.Disturbance(named.Signal).Band,
        _ => Operands() is [var left, var right] ? left.KnownBand(plant).Within(right.KnownBand(plant)) : Band.All,
    };

    /// <summary>A weight or a constant, read at the true frequency also in a sampled loop.</summary>
    public sealed record Known(Response Response) : Formula;

    public sealed record OfLoop(Signal Signal) : Formula;

    public sealed record Sum(Formula Left, Formula Right) : Formula;

    public sealed record Difference(Formula Left, Formula Right) : Formula;

    public sealed record Product(Formula Left, Formula Right) : Formula;

    public sealed record Quotient(Formula Left, Formula Right) : Formula;
}
