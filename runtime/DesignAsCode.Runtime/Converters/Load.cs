namespace DesignAsCode.Runtime;

/// <summary>How a load's current depends on its voltage.</summary>
public enum LoadKind
{
    /// <summary>In proportion.</summary>
    Resistive,

    /// <summary>Not at all, down to a twentieth of the converter's output voltage. Below that the load is a resistor.</summary>
    ConstantCurrent,

    /// <summary>Inversely, down to half of the converter's output voltage. Below that the load is a resistor.</summary>
    ConstantPower,
}

/// <summary>What a converter feeds.</summary>
/// <param name="Kind">How its current depends on its voltage.</param>
/// <param name="Value">In ohms, amperes or watts, by kind.</param>
public readonly record struct Load(LoadKind Kind, double Value)
{
    internal Setting Setting => Kind switch
    {
        LoadKind.Resistive => Setting.LoadResistance,
        LoadKind.ConstantCurrent => Setting.LoadCurrent,
        _ => Setting.LoadPower,
    };

    /// <summary>A resistor.</summary>
    public static Load Resistive(Ohms resistance) => new(LoadKind.Resistive, resistance.Value);

    /// <summary>A current sink.</summary>
    public static Load ConstantCurrent(Amps current) => new(LoadKind.ConstantCurrent, current.Value);

    /// <summary>A load that draws more current as its voltage falls, as a regulated converter does.</summary>
    public static Load ConstantPower(Watts power) => new(LoadKind.ConstantPower, power.Value);

    /// <summary>The value with its unit.</summary>
    public override string ToString() =>
        Notation.WithPrefix(Value, Kind switch { LoadKind.Resistive => "ohm", LoadKind.ConstantCurrent => "A", _ => "W" });
}
