using System.Net;
using System.Text;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>
/// Where OxyPlot draws. Its own exporter writes four decimals and a full style for every tick, numbers its ids from 1 in each
/// picture and fixes the size in pixels. This one writes relative paths in tenths of a pixel, needs no ids, and scales with
/// the page.
/// </summary>
internal sealed class SvgCanvas(double width, double height) : ClippingRenderContext
{
    private const int Units = 10;

    private readonly StringBuilder _svg = new();

    public string ToSvg(string description) =>
        $"<svg viewBox=\"0 0 {Scaled(width)} {Scaled(height)}\" role=\"img\" aria-label=\"{Escape(description)}\">{_svg}</svg>";

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
        LineJoin lineJoin)
    {
        _svg.Append("<path d=\"");
        Trace(points, 0, points.Count);
        Paint(OxyColors.Undefined, stroke, thickness, dashArray);
    }

    public override void DrawLineSegments(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
        LineJoin lineJoin)
    {
        _svg.Append("<path d=\"");
        for (var k = 0; k + 1 < points.Count; k += 2)
        {
            Trace(points, k, k + 2);
        }

        Paint(OxyColors.Undefined, stroke, thickness, dashArray);
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin)
    {
        _svg.Append("<path d=\"");
        Trace(points, 0, points.Count);
        _svg.Append('z');
        Paint(fill, stroke, thickness, dashArray);
    }

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        _svg.Append("<circle cx=\"").Append(Scaled(rect.Center.X)).Append("\" cy=\"").Append(Scaled(rect.Center.Y));
        _svg.Append("\" r=\"").Append(Scaled(rect.Width / 2));
        Paint(fill, stroke, thickness, null);
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
        {
            return;
        }

        var baseline = fontSize * valign switch { VerticalAlignment.Top => 0.85, VerticalAlignment.Middle => 0.35, _ => -0.2 };
        var anchor = halign switch { HorizontalAlignment.Center => "middle", HorizontalAlignment.Right => "end", _ => "start" };
        var turn = rotate == 0 ? "" : $" transform=\"rotate({Format.Whole((int)rotate)} {Scaled(p.X)} {Scaled(p.Y)})\"";
        var weight = fontWeight > FontWeights.Normal ? " class=\"label\"" : "";
        var place = $"x=\"{Scaled(p.X)}\" y=\"{Scaled(p.Y + baseline)}\" text-anchor=\"{anchor}\"{turn}";
        var tag = $"<text {place} fill=\"{Palette.Css(fill)}\"{weight}>";
        _svg.Append(tag).Append(Escape(text)).Append("</text>");
    }

    /// <summary>An estimate will do, since margins are fixed; and it cannot differ between machines.</summary>
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new OxySize(0.56 * fontSize * text.Length, 1.15 * fontSize);

    // A nested picture hides what overflows it, and so clips without an id.
    protected override void SetClip(OxyRect clippingRectangle)
    {
        var (x, y) = (Scaled(clippingRectangle.Left), Scaled(clippingRectangle.Top));
        var (w, h) = (Scaled(Math.Min(clippingRectangle.Width, width)), Scaled(Math.Min(clippingRectangle.Height, height)));
        _svg.Append(
            clippingRectangle.Left < 0
                ? "<svg>"
                : $"<svg x=\"{x}\" y=\"{y}\" width=\"{w}\" height=\"{h}\" viewBox=\"{x} {y} {w} {h}\">");
    }

    protected override void ResetClip() => _svg.Append("</svg>");

    private static string Escape(string text) => WebUtility.HtmlEncode(Printable.Line(text));

    private static int Rounded(double pixels) => (int)Math.Round(Math.Clamp(pixels, -1e5, 1e5) * Units);

    private static string Scaled(double pixels) => Format.Whole(Rounded(pixels));

    /// <summary>Leaves out the points that add nothing: repeats, and the inside of a run beyond one edge.</summary>
    private void Trace(IList<ScreenPoint> points, int start, int end)
    {
        var (x, y, kept, command) = (0, 0, start, 'M');
        for (var k = start; k < end; k++)
        {
            var (dx, dy) = (Rounded(points[k].X) - x, Rounded(points[k].Y) - y);
            var isInner = k > start && k < end - 1;
            if (isInner && ((dx == 0 && dy == 0) || (Sides(points[kept]) & Sides(points[k]) & Sides(points[k + 1])) != 0))
            {
                continue;
            }

            _svg.Append(command).Append(Format.Whole(dx)).Append(dy < 0 ? "" : " ").Append(Format.Whole(dy));
            (x, y, kept, command) = (x + dx, y + dy, k, command == 'M' ? 'l' : ' ');
        }
    }

    private int Sides(ScreenPoint p) => (p.X < 0 ? 1 : 0) | (p.X > width ? 2 : 0) | (p.Y < 0 ? 4 : 0) | (p.Y > height ? 8 : 0);

    /// <summary>Closes the open attribute and the element. The style sheet makes "no fill" the default.</summary>
    private void Paint(OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        _svg.Append('"').Append(fill.IsVisible() ? $" fill=\"{Palette.Css(fill)}\"" : "");
        if (stroke.IsVisible() && thickness > 0)
        {
            _svg.Append(" stroke=\"").Append(Palette.Css(stroke)).Append("\" stroke-width=\"").Append(Scaled(thickness))
                .Append('"');
            _svg.Append(
                dashes is [var on, var off, ..]
                    ? $" stroke-dasharray=\"{Scaled(on * thickness)} {Scaled(off * thickness)}\""
                    : "");
        }

        _svg.Append("/>");
    }
}
