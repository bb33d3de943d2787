namespace DesignAsCode.Language.Syntax;

/// <param name="Symbol">Of the unit without its prefix, in its ASCII spelling.</param>
/// <param name="Exponent">The power of ten that the prefix stands for.</param>
internal sealed record Unit(string Symbol, int Exponent);

/// <summary>The spellings of units. Case matters: m is milli and M is mega.</summary>
internal static class Units
{
    private const string Prefixes = "pnum kMG";

    public static readonly string[] Prefixed = ["V", "A", "W", "ohm", "H", "F", "s", "Hz", "rad/s", "V/V"];

    public static readonly string[] Unprefixed = ["%", "deg", "rad", "dB"];

    public static Unit? Find(string spelling)
    {
        if (SymbolOf(spelling) is { } whole)
        {
            return new Unit(whole, whole == "%" ? -2 : 0);
        }

        spelling = spelling is ['K', _, _, ..] ? $"k{spelling[1..]}" : spelling;
        var prefix = spelling.Length < 2 ? -1 : Prefixes.IndexOf(spelling[0] is '\u00B5' or '\u03BC' ? 'u' : spelling[0]);
        return prefix >= 0 && SymbolOf(spelling[1..]) is { } symbol && Prefixed.Contains(symbol)
            ? new Unit(symbol, 3 * prefix - 12)
            : null;
    }

    /// <summary>The units that differ from a spelling only by case, such as mHz and MHz for "mhz".</summary>
    public static IEnumerable<string> LookAlikes(string spelling) => Prefixed
        .SelectMany(symbol => Prefixes.Select(prefix => $"{prefix}{symbol}".Trim()))
        .Concat(Unprefixed)
        .Where(unit => unit.Equals(
            spelling.Replace('\u00B5', 'u').Replace("\u03A9", "ohm", StringComparison.Ordinal),
            StringComparison.OrdinalIgnoreCase));

    private static string? SymbolOf(string spelling) => spelling switch
    {
        "Ohm" or "ohms" or "Ohms" or "\u03A9" or "\u2126" => "ohm",
        "°" or "º" or "˚" or "degree" or "degrees" => "deg",
        "sec" => "s",
        "rad/sec" => "rad/s",
        _ => Prefixed.Contains(spelling) || Unprefixed.Contains(spelling) ? spelling : null,
    };
}
