namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>A column's heading as words and a unit: "OL Phase (Deg)", "freq_kHz", "PlantGain[dB]", "vdb(out)".</summary>
internal sealed class ColumnName
{
    private static readonly string[] GluedUnits = ["khz", "mhz", "ghz", "hz", "db", "deg"];

    public ColumnName(string text)
    {
        Text = text;
        Words = [.. Split(text).SelectMany(Unglue)];

        // A single letter is a unit only at the end: "Channel A gain" is not in amperes.
        var units = Words.Select(
            (word, index) => word.Length > 1 || !char.IsLetter(word[0]) || index == Words.Count - 1 ? Units.Parse(word) : null);
        Unit = units.LastOrDefault(unit => unit is not null) ?? new(Tables.Unit.None);
    }

    public string Text { get; }

    public IReadOnlyList<string> Words { get; }

    public ScaledUnit Unit { get; }

    public bool IsOnlyUnit => Words.Count == 1 && Unit.Unit != Tables.Unit.None;

    public bool Has(params string[] words) => Words.Any(word => words.Contains(word, StringComparer.OrdinalIgnoreCase));

    public bool HasWordStarting(params string[] stems) =>
        Words.Any(word => stems.Any(stem => word.StartsWith(stem, StringComparison.OrdinalIgnoreCase)));

    private static IEnumerable<string> Split(string text)
    {
        // A leading % or # marks a comment.
        text = text.TrimStart('%', '#').Replace("rad_s", "rad/s", StringComparison.OrdinalIgnoreCase);
        char[] separators = [' ', .. text.Where(c => !IsInWord(c)).Distinct()];
        foreach (var part in text.Split(separators, StringSplitOptions.RemoveEmptyEntries))
        {
            // The slash of "f/kHz" parts words; that of "rad/s" does not.
            var slash = part.IndexOf('/');
            string[] words = slash < 0 || Units.Parse(part) is not null ? [part]
                : Units.Parse(part[(slash + 1)..]) is not null ? [part[..slash], part[(slash + 1)..]]
                : part.Split('/');
            foreach (var word in words.Where(word => word.Length > 0))
            {
                yield return word;
            }
        }
    }

    private static bool IsInWord(char c) => char.IsLetterOrDigit(c) || c is '/' or '%' or '\u00B0' or '\u02DA' or '\uFFFD';

    /// <summary>Parts "gaindB" and "PlantGain".</summary>
    private static IEnumerable<string> Unglue(string word)
    {
        const int shortestWord = 3, longestWord = 60;
        if (word.Length > longestWord || Units.Parse(word) is not null)
        {
            return [word];
        }

        if (Array.Find(GluedUnits, unit => word.EndsWith(unit, StringComparison.OrdinalIgnoreCase)) is { } glued
            && word.Length >= glued.Length + shortestWord)
        {
            return [.. Unglue(word[..^glued.Length]), word[^glued.Length..]];
        }

        var hump = Enumerable.Range(0, word.Length - 1)
            .FirstOrDefault(
                i => i >= shortestWord && char.IsLower(word[i - 1]) && char.IsUpper(word[i]) && char.IsLower(word[i + 1]));
        return hump == 0 ? [word] : [word[..hump], .. Unglue(word[hump..])];
    }
}
