namespace DesignAsCode.Runtime;

/// <summary>A voltage.</summary>
/// <param name="Value">In volts.</param>
public readonly record struct Volts(double Value) : IComparable<Volts>
{
    /// <summary>The sum.</summary>
    public static Volts operator +(Volts a, Volts b) => new(a.Value + b.Value);

    /// <summary>The difference.</summary>
    public static Volts operator -(Volts a, Volts b) => new(a.Value - b.Value);

    /// <summary>The opposite.</summary>
    public static Volts operator -(Volts a) => new(-a.Value);

    /// <summary>A multiple.</summary>
    public static Volts operator *(Volts a, double factor) => new(a.Value * factor);

    /// <summary>A multiple.</summary>
    public static Volts operator *(double factor, Volts a) => new(factor * a.Value);

    /// <summary>A part.</summary>
    public static Volts operator /(Volts a, double divisor) => new(a.Value / divisor);

    /// <summary>The ratio.</summary>
    public static double operator /(Volts a, Volts b) => a.Value / b.Value;

    /// <summary>Less than.</summary>
    public static bool operator <(Volts a, Volts b) => a.Value < b.Value;

    /// <summary>More than.</summary>
    public static bool operator >(Volts a, Volts b) => a.Value > b.Value;

    /// <summary>At most.</summary>
    public static bool operator <=(Volts a, Volts b) => a.Value <= b.Value;

    /// <summary>At least.</summary>
    public static bool operator >=(Volts a, Volts b) => a.Value >= b.Value;

    /// <inheritdoc/>
    public int CompareTo(Volts other) => Value.CompareTo(other.Value);

    /// <summary>Five significant digits, the same in every locale.</summary>
    public override string ToString() => Notation.WithPrefix(Value, "V");
}
