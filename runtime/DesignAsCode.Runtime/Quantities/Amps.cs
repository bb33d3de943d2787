namespace DesignAsCode.Runtime;

/// <summary>A current.</summary>
/// <param name="Value">In amperes.</param>
public readonly record struct Amps(double Value) : IComparable<Amps>
{
    /// <summary>The sum.</summary>
    public static Amps operator +(Amps a, Amps b) => new(a.Value + b.Value);

    /// <summary>The difference.</summary>
    public static Amps operator -(Amps a, Amps b) => new(a.Value - b.Value);

    /// <summary>The opposite.</summary>
    public static Amps operator -(Amps a) => new(-a.Value);

    /// <summary>A multiple.</summary>
    public static Amps operator *(Amps a, double factor) => new(a.Value * factor);

    /// <summary>A multiple.</summary>
    public static Amps operator *(double factor, Amps a) => new(factor * a.Value);

    /// <summary>A part.</summary>
    public static Amps operator /(Amps a, double divisor) => new(a.Value / divisor);

    /// <summary>The ratio.</summary>
    public static double operator /(Amps a, Amps b) => a.Value / b.Value;

    /// <summary>Less than.</summary>
    public static bool operator <(Amps a, Amps b) => a.Value < b.Value;

    /// <summary>More than.</summary>
    public static bool operator >(Amps a, Amps b) => a.Value > b.Value;

    /// <summary>At most.</summary>
    public static bool operator <=(Amps a, Amps b) => a.Value <= b.Value;

    /// <summary>At least.</summary>
    public static bool operator >=(Amps a, Amps b) => a.Value >= b.Value;

    /// <inheritdoc/>
    public int CompareTo(Amps other) => Value.CompareTo(other.Value);

    /// <summary>Five significant digits, the same in every locale.</summary>
    public override string ToString() => Notation.WithPrefix(Value, "A");
}
