namespace DesignAsCode.Runtime;

/// <summary>The fraction of a switching period for which the switch is on.</summary>
/// <param name="Value">From 0 to 1.</param>
public readonly record struct Duty(double Value) : IComparable<Duty>
{
    /// <summary>The sum.</summary>
    public static Duty operator +(Duty a, Duty b) => new(a.Value + b.Value);

    /// <summary>The difference.</summary>
    public static Duty operator -(Duty a, Duty b) => new(a.Value - b.Value);

    /// <summary>The opposite.</summary>
    public static Duty operator -(Duty a) => new(-a.Value);

    /// <summary>A multiple.</summary>
    public static Duty operator *(Duty a, double factor) => new(a.Value * factor);

    /// <summary>A multiple.</summary>
    public static Duty operator *(double factor, Duty a) => new(factor * a.Value);

    /// <summary>A part.</summary>
    public static Duty operator /(Duty a, double divisor) => new(a.Value / divisor);

    /// <summary>The ratio.</summary>
    public static double operator /(Duty a, Duty b) => a.Value / b.Value;

    /// <summary>Less than.</summary>
    public static bool operator <(Duty a, Duty b) => a.Value < b.Value;

    /// <summary>More than.</summary>
    public static bool operator >(Duty a, Duty b) => a.Value > b.Value;

    /// <summary>At most.</summary>
    public static bool operator <=(Duty a, Duty b) => a.Value <= b.Value;

    /// <summary>At least.</summary>
    public static bool operator >=(Duty a, Duty b) => a.Value >= b.Value;

    /// <inheritdoc/>
    public int CompareTo(Duty other) => Value.CompareTo(other.Value);

    /// <summary>Five significant digits, the same in every locale.</summary>
    public override string ToString() => Notation.Plain(Value);
}
