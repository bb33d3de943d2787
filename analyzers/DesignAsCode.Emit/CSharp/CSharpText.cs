using System.Globalization;
using System.Text;

namespace DesignAsCode.Emit.CSharp;

/// <summary>Makes names, numbers and a user's text safe for C# 7.3 and later.</summary>
public static class CSharpText
{
    /// <summary>What goes before a type of the runtime, so that no type of the user's can be taken for it.</summary>
    public const string Runtime = "global::DesignAsCode.Runtime.";

    /// <summary>A legal name: other characters become underscores. It may still be a keyword.</summary>
    public static string Name(string text)
    {
        var name = new string([.. text.Select(c => char.IsLetterOrDigit(c) ? c : '_')]);
        return name.Length > 0 && !char.IsDigit(name[0]) ? name : "_" + name;
    }

    /// <summary>A name as it is written in code. No keyword, present or future, has a capital.</summary>
    public static string Identifier(string name) => name.Any(char.IsUpper) ? name : "@" + name;

    /// <summary>The legal names that a namespace is made of; none for the global one.</summary>
    public static IEnumerable<string> NamespaceParts(string text) =>
        text.Split('.').Select(part => part.Trim().TrimStart('@')).Where(part => part.Length > 0).Select(Name);

    /// <summary><c>four-bounds</c> gives <c>FourBounds</c>.</summary>
    public static string PascalCase(string text) =>
        string.Concat(Name(text).Split(['_'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1)));

    /// <summary>C# lets no member have the name of its class, so such a member gets an underscore.</summary>
    public static string Member(string name, string className) => name == className ? name + "_" : name;

    /// <summary>A double, with few digits where those give the same bits.</summary>
    public static string Literal(double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            return double.IsNaN(value) ? "double.NaN" : value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        }

        var text = value.ToString("G15", CultureInfo.InvariantCulture);
        var isExact = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var read) && read == value;
        text = isExact ? text : value.ToString("G17", CultureInfo.InvariantCulture);
        return text.IndexOfAny(['.', 'E']) < 0 ? text + ".0" : text;
    }

    /// <summary>A verbatim string, which keeps its lines.</summary>
    public static string Literal(string text) => $"@\"{text.Replace("\"", "\"\"")}\"";

    /// <summary>One line of a documentation comment that shows the text as it is.</summary>
    public static string Summary(string text)
    {
        var safe = new StringBuilder("/// <summary>");
        foreach (var c in text)
        {
            safe.Append(c switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                _ when char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029' or >= '\uFFFE' => " ",
                _ => c.ToString(),
            });
        }

        return safe.Append("</summary>").ToString();
    }
}
