namespace DesignAsCode.Runtime;

/// <summary>How near to its target the output must stay to have settled.</summary>
/// <param name="Value">The half-width of the band.</param>
/// <param name="IsPercent">Whether it is in percent of the reference; otherwise it is in volts.</param>
public readonly record struct SettlingBand(double Value, bool IsPercent)
{
    /// <summary>Plus or minus so many percent of the reference.</summary>
    public static SettlingBand Percent(double percent) => new(percent, IsPercent: true);

    /// <summary>Plus or minus a voltage.</summary>
    public static SettlingBand Within(Volts volts) => new(volts.Value, IsPercent: false);
}
