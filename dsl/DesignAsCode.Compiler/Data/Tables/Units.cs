namespace DesignAsCode.Compiler.Data.Tables;

internal enum Unit : byte
{
    None,
    Hertz,
    RadiansPerSecond,
    Decibel,

    /// <summary>A magnitude that is not in dB: V/V, ohm.</summary>
    Linear,
    Degree,
    Radian,
    Second,
    Volt,
    Ampere,
    Percent,

    /// <summary>The strength of a signal, which is no gain: dBm, Vpp.</summary>
    Level,
}

/// <param name="Scale">Multiplies out the prefix.</param>
internal readonly record struct ScaledUnit(Unit Unit, double Scale = 1);

/// <summary>Units as instruments and people spell them.</summary>
internal static class Units
{
    public static ScaledUnit? Parse(string word)
    {
        if (Plain(word) is { } unit)
        {
            return new(unit);
        }

        if (word.Length < 2 || Prefix(word[..1]) is not { } scale || Plain(word[1..]) is not { } prefixed)
        {
            return null;
        }

        return prefixed switch
        {
            // In one case throughout, "mhz" could be milli or mega, but no converter has megaseconds or megavolts.
            Unit.Hertz when word == "mhz" => null,
            Unit.Second or Unit.Volt or Unit.Ampere when scale > 1e3 => word[0] == 'M' ? new(prefixed, 1e-3) : null,
            Unit.Decibel or Unit.Percent => null,
            _ => new(prefixed, scale),
        };
    }

    public static double? Prefix(string text) => text switch
    {
        "p" => 1e-12,
        "n" or "N" => 1e-9,
        "u" or "U" or "\u00B5" or "\u03BC" or "\u039C" => 1e-6,
        "m" => 1e-3,
        "k" or "K" => 1e3,
        "M" or "meg" or "Meg" or "MEG" => 1e6,
        "G" => 1e9,
        _ => null,
    };

    private static Unit? Plain(string word) => word.ToLowerInvariant() switch
    {
        "hz" or "hertz" => Unit.Hertz,
        "rad/s" or "rad/sec" => Unit.RadiansPerSecond,
        "db" or "decibel" or "decibels" => Unit.Decibel,
        "v/v" or "linear" or "lin" or "abs" or "ohm" or "ohms" or "\u03C9" when word != "\u03C9" => Unit.Linear,

        // The degree sign, its look-alikes, and what it becomes in the wrong code page.
        "\u00B0" or "\u00BA" or "\u02DA" or "\u00E2\u00B0" or "\u00A1" or "\u00F8" or "\uFFFD" => Unit.Degree,
        "deg" or "degs" or "degree" or "degrees" or "grad" => Unit.Degree,
        "rad" or "radian" or "radians" => Unit.Radian,
        "s" or "sec" or "second" or "seconds" => Unit.Second,
        "v" or "volt" or "volts" => Unit.Volt,
        "a" or "amps" or "ampere" => Unit.Ampere,
        "%" or "percent" or "pct" => Unit.Percent,
        "dbm" or "dbv" or "dbu" or "dbuv" or "vpp" or "vrms" or "vpk" => Unit.Level,
        _ => null,
    };
}
