namespace DesignAsCode.Emit.Steps;

public enum Operator
{
    Add,
    Subtract,
    Multiply,
}

/// <summary>Where a variable lives.</summary>
public enum Storage
{
    Parameter,
    Local,
    State,
}

/// <summary>
/// A float32 expression. Every operation is rounded to float32 on its own, in the order of the tree.
/// No operation has two constant operands, which a compiler might fold at another precision.
/// </summary>
public abstract record Term
{
    public static Term operator +(Term a, Term b) => new Operation(Operator.Add, a, b);

    public static Term operator -(Term a, Term b) => new Operation(Operator.Subtract, a, b);

    public static Term operator *(Term a, Term b) => new Operation(Operator.Multiply, a, b);
}

/// <param name="Name">Lower case with underscores; no keyword of C or C#.</param>
public sealed record Variable(string Name, Storage Storage) : Term;

/// <summary>A finite number, zero or normal.</summary>
/// <param name="Name">Upper case with underscores; null for a plain literal.</param>
/// <param name="Meaning">For a comment beside its declaration.</param>
public sealed record Constant(float Value, string? Name = null, string? Meaning = null) : Term
{
    public static Constant Zero { get; } = new(0);
}

public sealed record Operation(Operator Operator, Term Left, Term Right) : Term;
