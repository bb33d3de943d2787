namespace DesignAsCode.Language.Values;

/// <summary>Powers of the volt, the ampere and the second, which span every unit of a circuit.</summary>
internal sealed record Dimension(double Volts, double Amps, double Seconds)
{
    public static Dimension None { get; } = new(0, 0, 0);

    public bool IsElectrical => Volts != 0 || Amps != 0;

    public bool IsNone => !IsElectrical && Seconds == 0;

    /// <summary>The unit that has this dimension: empty for none, null for a compound.</summary>
    public string? Symbol => (Volts, Amps, Seconds) switch
    {
        (0, 0, 0) => "",
        (1, 0, 0) => "V",
        (0, 1, 0) => "A",
        (1, 1, 0) => "W",
        (1, -1, 0) => "ohm",
        (1, -1, 1) => "H",
        (-1, 1, 1) => "F",
        (0, 0, 1) => "s",
        (0, 0, -1) => "Hz",
        _ => null,
    };

    public static Dimension Of(string symbol) => symbol switch
    {
        "V" => new(1, 0, 0),
        "A" => new(0, 1, 0),
        "W" => new(1, 1, 0),
        "ohm" => new(1, -1, 0),
        "H" => new(1, -1, 1),
        "F" => new(-1, 1, 1),
        "s" => new(0, 0, 1),
        "Hz" or "rad/s" => new(0, 0, -1),
        _ => None,
    };

    /// <summary>What a message calls a value in this unit.</summary>
    public static string NounOf(string unit) => unit switch
    {
        "V" => "a voltage",
        "A" => "a current",
        "W" => "a power",
        "ohm" => "a resistance",
        "H" => "an inductance",
        "F" => "a capacitance",
        "s" => "a time",
        "Hz" or "rad/s" => "a frequency",
        "deg" => "an angle",
        "dB" => "a gain in dB",
        "%" => "a percentage",
        _ => "a plain number",
    };

    /// <summary>This times a power of another: 1 for a product, -1 for a quotient.</summary>
    public Dimension Times(Dimension other, double power) =>
        new(Volts + power * other.Volts, Amps + power * other.Amps, Seconds + power * other.Seconds);

    public bool IsElectricallyLike(Dimension other) => Volts == other.Volts && Amps == other.Amps;

    public string Describe() =>
        Symbol is { } symbol
            ? NounOf(symbol)
            : $"in {$"{Factor("V", Volts)}{Factor("A", Amps)}{Factor("s", Seconds)}".TrimEnd()}";

    private static string Factor(string unit, double power) =>
        power == 0 ? "" : power == 1 ? $"{unit} " : $"{unit}^{Text.Engineering.Number(power)} ";
}
