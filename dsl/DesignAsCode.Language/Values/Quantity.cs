using System.Globalization;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Values;

/// <summary>A finite number with its dimension.</summary>
/// <param name="Style">For a number without dimension: "%", "deg", "dB", or empty.</param>
internal sealed record Quantity(double Number, Dimension Dimension, string Style = "") : Value
{
    public static Quantity Pi { get; } = new(Math.PI, Dimension.None) { Turns = -1 };

    /// <summary>
    /// The power to which the number counts whole turns rather than radians: 1 for Hz, and -1 for pi.
    /// So 2*pi*f comes out in rad/s and 1/(2*pi*R*C) in Hz, as engineers mean them.
    /// </summary>
    public double Turns { get; init; }

    /// <summary>Hz, rad/s or pi took part. Without them, the reciprocal of a time could be meant in either unit.</summary>
    public bool IsAngular { get; init; }

    /// <summary>A literal such as 284s that took part, which in a polynomial is a slip for 284*s.</summary>
    public NumberSyntax? BareSeconds { get; init; }

    /// <summary>Null for a compound unit; "Hz" for any frequency.</summary>
    public string? Unit => Style == "" ? Dimension.Symbol : Style;

    public override string Noun => Style == "" ? Dimension.Describe() : Dimension.NounOf(Style);

    public static Quantity Of(double number, string unit) =>
        new(number, Dimension.Of(unit), unit is "%" or "deg" or "dB" ? unit : "")
        {
            Turns = unit == "Hz" ? 1 : 0,
            IsAngular = unit is "Hz" or "rad/s",
        };

    /// <summary>The prefix goes into the decimal exponent, so that 5.069 mH and 5.069e-3 H are the same double.</summary>
    public static Value Parse(NumberSyntax literal, Unit? unit)
    {
        var parts = literal.Digits.Text.Replace("_", "", StringComparison.Ordinal).Split('e', 'E');
        var exponent = (parts.Length > 1 ? double.Parse(parts[1], CultureInfo.InvariantCulture) : 0) + (unit?.Exponent ?? 0);
        var digits = $"{parts[0]}e{Math.Clamp(exponent, -1e7, 1e7).ToString(CultureInfo.InvariantCulture)}";
        var number = double.Parse(digits, CultureInfo.InvariantCulture);
        if (!double.IsNormal(number) && parts[0].Trim('0', '.') != "")
        {
            return ValueDiagnostics.OutOfNumbers(literal, number);
        }

        return unit switch
        {
            null when Math.Abs(number / Math.PI - 1) < 1e-4 || Math.Abs(number / Math.Tau - 1) < 1e-4 =>
                Pi with { Number = number },
            null => Of(number, ""),
            { Symbol: "rad" } => QuantityArithmetic.Checked(Of(double.RadiansToDegrees(number), "deg"), literal, mayBeZero: true),
            { Symbol: "s" } when literal.Unit!.Text == "s" => Of(number, "s") with { BareSeconds = literal },
            _ => Of(number, unit.Symbol),
        };
    }

    /// <summary>A name vouches for its value: after <c>let Ts = 1 / fs</c>, Ts is a time like any other.</summary>
    public Quantity Named() => Dimension.Seconds > 0 ? new Quantity(Number, Dimension) : this with { BareSeconds = null };

    /// <summary>With turns converted, as a frequency is when it meets s.</summary>
    public double InRadians() => Dimension.Seconds < 0 ? Number * Math.Pow(Math.Tau, Turns) : Number;

    public double AsRatio() => Style == "dB" ? Math.Pow(10, Number / 20) : Number;
}
