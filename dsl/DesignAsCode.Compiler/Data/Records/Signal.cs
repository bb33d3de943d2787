using DesignAsCode.Compiler.Data.Tables;

namespace DesignAsCode.Compiler.Data.Records;

/// <summary>Something that a column of a time record can hold.</summary>
/// <param name="Argument">The argument of <c>record</c> that picks its column.</param>
/// <param name="Names">What it is called in headings, without unit, spaces or punctuation.</param>
internal sealed record Signal(string Argument, string Meaning, Unit Unit, string[] Names)
{
    public static Signal Time { get; } = new(
        "time", "time", Unit.Second, ["", "t", "time", "timestamp", "elapsed", "elapsedtime", "zeit"]);

    public static Signal Duty { get; } = new("duty", "duty", Unit.Percent, ["d", "u", "duty", "dutycycle", "dutyratio", "vduty"]);

    public static Signal Output { get; } = new(
        "vout", "output voltage", Unit.Volt, ["y", "v", "vo", "vout", "uout", "vvout", "output", "outputvoltage"]);

    public static Signal InputVoltage { get; } = new(
        "vin", "input voltage", Unit.Volt, ["vi", "vg", "vin", "uin", "vvin", "inputvoltage"]);

    /// <summary>
    /// Gi answers to current drawn on top of the load's. A measured output current holds the load's own too, so it is not taken
    /// unasked.
    /// </summary>
    public static Signal LoadCurrent { get; } = new(
        "load_current", "load current", Unit.Ampere, ["iload", "loadcurrent", "extraload", "isink"]);

    public bool IsNamedBy(ColumnName name)
    {
        var hasUnit = name.Unit.Unit != Unit.None && Units.Parse(name.Words[^1]) is not null;
        var words = name.Words.SkipLast(hasUnit ? 1 : 0).ToList();
        var bare = string.Concat(words is [_, .., "in"] && hasUnit && words[0].Length > 1 ? words.SkipLast(1) : words)
            .ToLowerInvariant();

        // A heading that is only a unit can be the time's; volts could be any of several.
        return Names.Contains(bare) && (bare.Length > 0 || name.Unit.Unit == Unit);
    }
}
