using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>A pair of axes to draw on, in the order of the calls. It hides OxyPlot's model from the rest of the report.</summary>
internal sealed class Plot(Scale x, Scale y, double width, double height)
{
    /// <summary>The widths, in pixels, of a picture that fills a row, shares it with one other, or with two.</summary>
    public const double Full = 1040, Half = 510, Third = 334;

    private const double Left = 58, Right = 14, Top = 8;

    private readonly PlotModel _model = new()
    {
        DefaultFontSize = 11,
        TextColor = Palette.Grey,
        PlotAreaBorderColor = Palette.Faint,
        Padding = new OxyThickness(0),
    };

    public Scale X => x;

    public Scale Y => y;

    public double Width => width;

    /// <summary>The shape of the area inside the axes.</summary>
    public static double AspectOf(double width, double height) =>
        (width - Left - Right) / (height - Top - BottomOf(labelled: true));

    /// <summary>The line breaks at a value that is not finite.</summary>
    public void Line(double[] xs, double[] ys, Pen pen)
    {
        var line = new LineSeries
        {
            Color = pen.Colour,
            StrokeThickness = pen.Width,
            Dashes = pen.IsDashed ? [4, 3] : null,
            MinimumSegmentLength = 0.7,
        };
        _model.Series.Add(Filled(line, xs, ys));
    }

    public void Level(double at, Pen pen) => Line([x.Min, x.Max], [at, at], pen);

    public void Instant(double at, Pen pen) => Line([at, at], [y.Min, y.Max], pen);

    public void Marks(double[] xs, double[] ys, MarkerType shape, OxyColor colour, double size = 3.5, bool hollow = false)
    {
        var marks = new LineSeries
        {
            LineStyle = LineStyle.None,
            Color = colour,
            MarkerType = shape,
            MarkerSize = size,
            MarkerFill = hollow ? OxyColors.Transparent : colour,
            MarkerStroke = colour,
            MarkerStrokeThickness = hollow || shape is MarkerType.Cross or MarkerType.Plus ? 1.6 : 0,
        };
        _model.Series.Add(Filled(marks, xs, ys));
    }

    /// <summary>Shades the area between two curves, under every line.</summary>
    public void Shade(double[] xs, double[] lower, double[] upper, OxyColor colour)
    {
        var area = new PolygonAnnotation
        {
            Fill = colour,
            StrokeThickness = 0,
            Layer = AnnotationLayer.BelowSeries,
            MinimumSegmentLength = 0.3,
        };
        for (var k = 0; k < 2 * xs.Length; k++)
        {
            var (at, value) = k < xs.Length ? (xs[k], upper[k]) : (xs[2 * xs.Length - 1 - k], lower[2 * xs.Length - 1 - k]);
            if (!double.IsNaN(value))
            {
                area.Points.Add(new DataPoint(at, Math.Clamp(value, y.Min, y.Max)));
            }
        }

        if (area.Points.Count > 2)
        {
            _model.Annotations.Add(area);
        }
    }

    public void ShadeBetween(double from, double to, OxyColor colour) =>
        Shade([from, to], [y.Min, y.Min], [y.Max, y.Max], colour);

    /// <summary>Beside a point: on the side that was asked for, unless it would leave the plot there.</summary>
    public void Label(
        double atX, double atY, string text, OxyColor colour, bool left = false,
        VerticalAlignment align = VerticalAlignment.Middle)
    {
        var needed = (7 * text.Length + 8) / (width - Left - Right);
        left = left ? x.Fraction(atX) > needed : x.Fraction(atX) > 1 - needed;
        _model.Annotations.Add(new TextAnnotation
        {
            Text = text,
            TextPosition = new DataPoint(atX, atY),
            Offset = new ScreenVector(left ? -6 : 6, 3 * -(int)align),
            TextHorizontalAlignment = left ? HorizontalAlignment.Right : HorizontalAlignment.Left,
            TextVerticalAlignment = align,
            TextColor = colour,
            FontWeight = FontWeights.Bold,
            StrokeThickness = 0,
            Padding = new OxyThickness(0),
        });
    }

    public string ToSvg(string description)
    {
        var bottom = BottomOf(x.HasLabels);
        _model.PlotMargins = new OxyThickness(Left, Top, Right, bottom);
        _model.Axes.Add(x.ToAxis(AxisPosition.Bottom, width - Left - Right));
        _model.Axes.Add(y.ToAxis(AxisPosition.Left, height - Top - bottom));
        var canvas = new SvgCanvas(width, height);
        IPlotModel plot = _model;
        plot.Update(updateData: true);
        plot.Render(canvas, new OxyRect(0, 0, width, height));

        // At the edge, so that the titles of stacked plots line up whatever their labels.
        var middle = new ScreenPoint(0, (Top + height - bottom) / 2);
        var (across, down) = (HorizontalAlignment.Center, VerticalAlignment.Top);
        canvas.DrawText(middle, y.Title, Palette.Grey, "", _model.DefaultFontSize, FontWeights.Normal, -90, across, down, null);

        // OxyPlot catches its own faults and draws their stack traces.
        return _model.GetLastPlotException() is { } fault
            ? throw new InvalidOperationException($"The plot '{description}' could not be drawn.", fault)
            : canvas.ToSvg(description);
    }

    private static double BottomOf(bool labelled) => labelled ? 38 : 6;

    private static LineSeries Filled(LineSeries series, double[] xs, double[] ys)
    {
        series.Points.Capacity = xs.Length;
        for (var k = 0; k < xs.Length; k++)
        {
            series.Points.Add(
                double.IsFinite(xs[k]) && double.IsFinite(ys[k]) ? new DataPoint(xs[k], ys[k]) : DataPoint.Undefined);
        }

        return series;
    }
}
