namespace DesignAsCode.Language.Text;

/// <summary>Helps a message to say what was probably meant.</summary>
public static class Spelling
{
    /// <summary>The candidate that is a slip of the keyboard away from the word, if there is one.</summary>
    internal static string? Closest(string word, IEnumerable<string> candidates)
    {
        string? best = null;
        var (folded, allowed) = (Fold(word), Math.Min(word.Length / 3, 3));
        foreach (var candidate in candidates)
        {
            if (candidate != word && Math.Abs(candidate.Length - word.Length) <= 3 && word.Length <= 100
                && Distance(folded, Fold(candidate)) is var distance && distance <= allowed)
            {
                (best, allowed) = (candidate, distance - 1);
            }
        }

        return best;
    }

    /// <summary>"Did you mean 'x'?", or null if no candidate is close.</summary>
    public static string? DidYouMean(string word, IEnumerable<string> candidates) =>
        Closest(word, candidates) is { } closest ? $"Did you mean '{closest}'?" : null;

    /// <summary>"a, b or c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "or")
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    private static string Fold(string word) => word.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();

    /// <summary>Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment).</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
