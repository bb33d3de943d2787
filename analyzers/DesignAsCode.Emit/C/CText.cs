using System.Globalization;
using System.Text;

namespace DesignAsCode.Emit.C;

/// <summary>Makes names and text safe for any C89 compiler.</summary>
public static class CText
{
    /// <summary>
    /// The stem of a controller's files and identifiers: <c>TwoDof</c> gives <c>two_dof</c>.
    /// A character outside ASCII is spelled by its code, and the result starts with a letter.
    /// </summary>
    public static string Identifier(string name)
    {
        var text = new StringBuilder();
        for (var k = 0; k < name.Length; k++)
        {
            var c = name[k];
            var startsWord = k > 0 && IsUpper(c) && name[k - 1] != '_'
                && (!IsUpper(name[k - 1]) || (k + 1 < name.Length && IsLower(name[k + 1])));
            text.Append(startsWord ? "_" : "");
            text.Append(
                IsUpper(c) || IsLower(c) || c is '_' or (>= '0' and <= '9') ? char.ToLowerInvariant(c).ToString() : "u" + Hex(c));
        }

        return text.Length > 0 && IsLower(text[0]) ? text.ToString() : "c" + text;
    }

    /// <summary>
    /// Printable ASCII that cannot end or open a comment, splice a line or form a trigraph. Anything else becomes &lt;U+XXXX&gt;.
    /// </summary>
    public static string Escape(string text)
    {
        var safe = new StringBuilder();
        for (var k = 0; k < text.Length; k++)
        {
            var (previous, c) = (k > 0 ? text[k - 1] : ' ', text[k]);
            var isUnsafe = c is < ' ' or > '~' or '\\' || (previous, c) is ('*', '/') or ('/', '*') or ('?', '?');
            safe.Append(isUnsafe ? $"<U+{Hex(c).ToUpperInvariant()}>" : c.ToString());
        }

        return safe.ToString();
    }

    private static bool IsUpper(char c) => c is >= 'A' and <= 'Z';

    private static bool IsLower(char c) => c is >= 'a' and <= 'z';

    private static string Hex(char c) => ((int)c).ToString("x4", CultureInfo.InvariantCulture);
}
