namespace DesignAsCode.Runtime;

/// <summary>A frequency.</summary>
/// <param name="Value">In hertz.</param>
public readonly record struct Hertz(double Value)
{
    /// <summary>The length of one cycle.</summary>
    public Seconds Period => new(1 / Value);

    /// <summary>A multiple.</summary>
    public static Hertz operator *(Hertz a, double factor) => new(a.Value * factor);

    /// <summary>A multiple.</summary>
    public static Hertz operator *(double factor, Hertz a) => new(factor * a.Value);

    /// <summary>A part.</summary>
    public static Hertz operator /(Hertz a, double divisor) => new(a.Value / divisor);

    /// <summary>Five significant digits, the same in every locale.</summary>
    public override string ToString() => Notation.WithPrefix(Value, "Hz");
}

/// <summary>A resistance.</summary>
/// <param name="Value">In ohms.</param>
public readonly record struct Ohms(double Value)
{
    /// <summary>A multiple.</summary>
    public static Ohms operator *(Ohms a, double factor) => new(a.Value * factor);

    /// <summary>A multiple.</summary>
    public static Ohms operator *(double factor, Ohms a) => new(factor * a.Value);

    /// <summary>A part.</summary>
    public static Ohms operator /(Ohms a, double divisor) => new(a.Value / divisor);

    /// <summary>Five significant digits, the same in every locale.</summary>
    public override string ToString() => Notation.WithPrefix(Value, "ohm");
}

/// <summary>An inductance.</summary>
/// <param name="Value">In henries.</param>
public readonly record struct Henries(double Value)
{
    /// <summary>A multiple.</summary>
    public static Henries operator *(Henries a, double factor) => new(a.Value * factor);

    /// <summary>A multiple.</summary>
    public static Henries operator *(double factor, Henries a) => new(factor * a.Value);

    /// <summary>A part.</summary>
    public static Henries operator /(Henries a, double divisor) => new(a.Value / divisor);

    /// <summary>Five significant digits, the same in every locale.</summary>
    public override string ToString() => Notation.WithPrefix(Value, "H");
}

/// <summary>A capacitance.</summary>
/// <param name="Value">In farads.</param>
public readonly record struct Farads(double Value)
{
    /// <summary>A multiple.</summary>
    public static Farads operator *(Farads a, double factor) => new(a.Value * factor);

    /// <summary>A multiple.</summary>
    public static Farads operator *(double factor, Farads a) => new(factor * a.Value);

    /// <summary>A part.</summary>
    public static Farads operator /(Farads a, double divisor) => new(a.Value / divisor);

    /// <summary>Five significant digits, the same in every locale.</summary>
    public override string ToString() => Notation.WithPrefix(Value, "F");
}

/// <summary>A power.</summary>
/// <param name="Value">In watts.</param>
public readonly record struct Watts(double Value)
{
    /// <summary>A multiple.</summary>
    public static Watts operator *(Watts a, double factor) => new(a.Value * factor);

    /// <summary>A multiple.</summary>
    public static Watts operator *(double factor, Watts a) => new(factor * a.Value);

    /// <summary>A part.</summary>
    public static Watts operator /(Watts a, double divisor) => new(a.Value / divisor);

    /// <summary>Five significant digits, the same in every locale.</summary>
    public override string ToString() => Notation.WithPrefix(Value, "W");
}
