using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Reports;

/// <summary>The source line of a diagnostic, cut at the stretch that it points to.</summary>
public sealed record Excerpt(string Before, string Marked, string After)
{
    private const string Cut = "...";

    /// <summary>
    /// A line longer than <paramref name="width"/> is cut down around the mark. Null where there is no line to show.
    /// </summary>
    public static Excerpt? Of(Location location, int width)
    {
        var line = Printable.Line(location.LineText).TrimEnd();
        if (line.Length == 0)
        {
            return null;
        }

        var start = Math.Clamp(location.Column - 1, 0, line.Length);
        var end = location.EndLine > location.Line ? line.Length : Math.Clamp(location.EndColumn - 1, start, line.Length);
        var from = Math.Max(0, Math.Min(start - width / 3, line.Length - width));
        var to = Math.Min(line.Length, from + width);
        from = from > 0 ? Math.Min(from + Cut.Length, start) : 0;
        to = to < line.Length ? Math.Max(to - Cut.Length, start) : to;
        end = Math.Min(end, to);

        // Cleaned again, because a cut may have parted a surrogate pair.
        return new Excerpt(
            (from > 0 ? Cut : "") + Printable.Line(line[from..start]),
            Printable.Line(line[start..end]),
            Printable.Line(line[end..to]) + (to < line.Length ? Cut : ""));
    }
}
