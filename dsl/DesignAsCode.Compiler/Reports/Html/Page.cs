using System.Net;
using System.Text;
using DesignAsCode.Compiler.Reports.Plots;
using DesignAsCode.Compiler.Reports.Tables;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Html;

/// <summary>
/// HTML under construction. Text goes in through methods that escape it; <see cref="Markup"/> takes only our own.
/// </summary>
/// <param name="folder">The design's folder. It is taken out of all text, so that the page is the same on every machine.</param>
/// <param name="budget">Past this many characters, pictures are left out.</param>
internal sealed class Page(string folder, int budget)
{
    /// <summary>A row's name of up to this length is not wrapped.</summary>
    private const int ShortKey = 16;

    private readonly StringBuilder _html = new();
    private readonly string _prefix = folder.Length > 1 ? folder + Path.DirectorySeparatorChar : "\0";

    /// <summary>How many characters of the budget are left.</summary>
    public int Room => budget - _html.Length;

    public override string ToString() => _html.ToString();

    public Page Markup(string html)
    {
        _html.Append(html);
        return this;
    }

    public Page Text(string text) =>
        Markup(WebUtility.HtmlEncode(Printable.Line(text.Replace(_prefix, "", StringComparison.Ordinal))));

    public Page Element(string tag, string text, string style = "") =>
        Markup(style.Length == 0 ? $"<{tag}>" : $"<{tag} class=\"{style}\">").Text(text).Markup($"</{tag}>");

    public static string StyleOf(Tone tone) => tone switch
    {
        Tone.Strong => "strong",
        Tone.Muted => "muted",
        Tone.Good => "good",
        Tone.Warning => "warning",
        Tone.Bad => "bad",
        _ => "",
    };

    public void Table(Table table, string style = "")
    {
        if (table.Rows.Count > 0)
        {
            Markup($"<div class=\"scroll\"><table class=\"{style}\">");
            Head(table);
            foreach (var row in table.Rows)
            {
                Row(table, row);
            }

            Markup("</table></div>\n");
        }

        foreach (var note in table.Notes)
        {
            Element("p", note, "note").Markup("\n");
        }
    }

    /// <summary>A row of pictures, which wraps. It is a function so that pictures past the budget are never worked out.</summary>
    public void Pictures(Func<IEnumerable<Picture?>> pictures)
    {
        if (Room <= 0)
        {
            Element("p", "The plots are left out here, to keep this file small. Split the design to see them.", "note");
            return;
        }

        Markup("<div class=\"pictures\">");
        foreach (var picture in pictures().OfType<Picture>())
        {
            if (Room <= 0)
            {
                Element("p", "Further plots are left out, to keep this file small.", "note");
                break;
            }

            Figure(picture);
        }

        Markup("</div>\n");
    }

    public void Beside(Action left, Action right)
    {
        Markup("<div class=\"beside\"><div>");
        left();
        Markup("</div><div>");
        right();
        Markup("</div></div>\n");
    }

    public void Legend(IReadOnlyList<Key> keys)
    {
        if (keys.Count == 0)
        {
            return;
        }

        Markup("<ul class=\"legend\">");
        foreach (var key in keys)
        {
            var (shape, glyph) = key.Marker switch
            {
                MarkerType.None => (key.Pen.IsDashed ? "dashed" : "solid", ""),
                MarkerType.Square => ("patch", ""),
                MarkerType.Cross => ("mark", "\u00D7"),
                MarkerType.Circle => ("mark", "\u25CB"),
                _ => ("mark", "\u25C6"),
            };
            Markup($"<li><i class=\"{shape}\" style=\"color:{Palette.Css(key.Pen.Colour)}\">{glyph}</i>").Text(key.Text)
                .Markup("</li>");
        }

        Markup("</ul>\n");
    }

    private void Figure(Picture picture)
    {
        var size = picture.Plots[0].Width switch { Plot.Full => "full", Plot.Half => "half", _ => "third" };
        Markup($"<figure class=\"{size}\">").Element("h4", picture.Title);
        foreach (var plot in picture.Plots)
        {
            Markup(plot.ToSvg($"{picture.Title}: {plot.Y.Title} against {plot.X.Title}"));
        }

        Legend(picture.Legend);
        if (picture.Caption.Length > 0)
        {
            Element("figcaption", picture.Caption);
        }

        Markup("</figure>\n");
    }

    private void Head(Table table)
    {
        if (!table.HasHeadings)
        {
            return;
        }

        Markup("<thead>");
        if (table.HasGroups)
        {
            Markup("<tr class=\"groups\">");
            foreach (var group in table.Columns.GroupBy(c => c.Group))
            {
                Markup($"<th colspan=\"{Format.Whole(group.Count())}\">").Element("div", group.Key).Markup("</th>");
            }

            Markup("</tr>");
        }

        Markup("<tr>");
        foreach (var column in table.Columns)
        {
            Element("th", column.Heading, column.Kind == ColumnKind.Figure ? "figure" : "");
        }

        Markup("</tr></thead>\n");
    }

    private void Row(Table table, Cell[] row)
    {
        if (row.Length == 1)
        {
            Markup($"<tr class=\"subject\"><th colspan=\"{Format.Whole(table.Columns.Count)}\">").Text(row[0].Text)
                .Markup("</th></tr>\n");
            return;
        }

        Markup(row[0].Tone == Tone.Bad ? "<tr class=\"failing\">" : "<tr>");
        for (var k = 0; k < row.Length; k++)
        {
            var kind = table.Columns[k].Kind switch
            {
                ColumnKind.Figure => "figure",
                ColumnKind.Word => "word",
                ColumnKind.Key => row[k].Text.Length <= ShortKey ? "word" : "",
                _ => "",
            };
            var text = Typeset(row[k].Text, table.Columns[k].Kind);
            if (kind.Length == 0 && text.IndexOf(") / (", StringComparison.Ordinal) is > 0 and var bar)
            {
                // If a ratio has to wrap, it does so before its denominator.
                Markup("<td>").Element("span", text[..(bar + 1)]).Markup(" ").Element("span", text[(bar + 2)..]).Markup("</td>");
            }
            else
            {
                Element("td", text, $"{kind} {StyleOf(row[k].Tone)}".Trim());
            }
        }

        Markup("</tr>\n");
    }

    /// <summary>Tables are written in ASCII for the terminal's sake; a page can do better.</summary>
    private static string Typeset(string text, ColumnKind kind) => kind switch
    {
        _ when text == Cell.None.Text => "\u2013",
        ColumnKind.Figure or ColumnKind.Word =>
            new StringBuilder(text).Replace(">=", "\u2265").Replace("<=", "\u2264").Replace(" us", " \u00B5s").ToString(),
        _ => text,
    };
}
