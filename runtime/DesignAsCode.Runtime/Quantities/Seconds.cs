namespace DesignAsCode.Runtime;

/// <summary>A time or a duration.</summary>
/// <param name="Value">In seconds.</param>
public readonly record struct Seconds(double Value) : IComparable<Seconds>
{
    /// <summary>The sum.</summary>
    public static Seconds operator +(Seconds a, Seconds b) => new(a.Value + b.Value);

    /// <summary>The difference.</summary>
    public static Seconds operator -(Seconds a, Seconds b) => new(a.Value - b.Value);

    /// <summary>The opposite.</summary>
    public static Seconds operator -(Seconds a) => new(-a.Value);

    /// <summary>A multiple.</summary>
    public static Seconds operator *(Seconds a, double factor) => new(a.Value * factor);

    /// <summary>A multiple.</summary>
    public static Seconds operator *(double factor, Seconds a) => new(factor * a.Value);

    /// <summary>A part.</summary>
    public static Seconds operator /(Seconds a, double divisor) => new(a.Value / divisor);

    /// <summary>The ratio.</summary>
    public static double operator /(Seconds a, Seconds b) => a.Value / b.Value;

    /// <summary>Less than.</summary>
    public static bool operator <(Seconds a, Seconds b) => a.Value < b.Value;

    /// <summary>More than.</summary>
    public static bool operator >(Seconds a, Seconds b) => a.Value > b.Value;

    /// <summary>At most.</summary>
    public static bool operator <=(Seconds a, Seconds b) => a.Value <= b.Value;

    /// <summary>At least.</summary>
    public static bool operator >=(Seconds a, Seconds b) => a.Value >= b.Value;

    /// <inheritdoc/>
    public int CompareTo(Seconds other) => Value.CompareTo(other.Value);

    /// <summary>Five significant digits, the same in every locale.</summary>
    public override string ToString() => Notation.WithPrefix(Value, "s");
}
