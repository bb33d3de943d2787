using OxyPlot;
using OxyPlot.Axes;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>One axis of a plot. Its range is always finite and never empty, whatever the data.</summary>
/// <param name="Step">Between labels; NaN leaves it to OxyPlot.</param>
internal sealed record Scale(string Title, double Min, double Max, bool IsLogarithmic = false, double Step = double.NaN)
{
    private const double Largest = 1e15;

    public bool HasLabels { get; init; } = true;

    /// <param name="from">In rad/s, like <paramref name="to"/>; the axis is in Hz.</param>
    public static Scale Frequency(double from, double to) =>
        new("Frequency (Hz)", Vocabulary.Hertz(from), Vocabulary.Hertz(to), IsLogarithmic: true);

    /// <summary>Around the finite values, with a little room, and at least <paramref name="leastSpan"/> wide.</summary>
    public static Scale Around(string title, IEnumerable<double[]> series, double leastSpan = 0)
    {
        var (min, max) = Extent(series);
        var span = Math.Max(Math.Max(max - min, leastSpan), 1e-5 * Math.Max(Math.Abs(max), 1e-6));
        var middle = (min + max) / 2;
        return new Scale(title, middle - 0.57 * span, middle + 0.57 * span);
    }

    /// <summary>The least and greatest finite value, or zeros if there is none.</summary>
    public static (double Min, double Max) Extent(IEnumerable<double[]> series)
    {
        var (min, max) = (Largest, -Largest);
        foreach (var values in series)
        {
            foreach (var value in values)
            {
                if (Math.Abs(value) < Largest)
                {
                    (min, max) = (Math.Min(min, value), Math.Max(max, value));
                }
            }
        }

        return min <= max ? (min, max) : (0, 0);
    }

    /// <summary>Out to whole steps, with the first of <paramref name="steps"/> that gives at most seven of them.</summary>
    public static Scale Stepped(string title, double min, double max, params double[] steps)
    {
        var step = Array.Find(steps, s => max - min <= 7 * s) is > 0 and var fitting ? fitting : steps[^1];
        var bottom = Math.Floor(min / step) * step;
        return new Scale(title, bottom, Math.Max(Math.Ceiling(max / step) * step, bottom + step), Step: step);
    }

    public bool Holds(double value) => value >= Min && value <= Max;

    /// <summary>From 0 at the minimum to 1 at the maximum.</summary>
    public double Fraction(double value) =>
        IsLogarithmic ? Math.Log(value / Min) / Math.Log(Max / Min) : (value - Min) / (Max - Min);

    public Axis ToAxis(AxisPosition position, double pixels)
    {
        Axis axis = IsLogarithmic ? new LogarithmicAxis { PowerPadding = false } : new LinearAxis { MajorStep = Step };
        var decades = IsLogarithmic ? Math.Log10(Max / Min) : 0;

        // OxyPlot labels each decade, and nothing between, when it has room for one tick in each.
        axis.IntervalLength = decades >= 1.5 ? Math.Max(pixels / decades / 1.2, 30) : position == AxisPosition.Bottom ? 55 : 30;
        axis.Position = position;

        // A hair wider, so that rounding does not cost a decade at either end its label.
        axis.Minimum = IsLogarithmic ? Min * (1 - 1e-9) : Min;
        axis.Maximum = IsLogarithmic ? Max * (1 + 1e-3) : Max;
        axis.Title = HasLabels && position == AxisPosition.Bottom ? Title : null;
        axis.LabelFormatter = value => HasLabels ? Label(value) : "";
        axis.TickStyle = TickStyle.None;
        axis.AxisTickToLabelDistance = 4;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Palette.Grid;
        axis.MinorGridlineStyle = IsLogarithmic ? LineStyle.Solid : LineStyle.None;
        axis.MinorGridlineColor = Palette.FineGrid;
        axis.ClipTitle = false;
        return axis;
    }

    private string Label(double value) => (IsLogarithmic ? value : 0) switch
    {
        >= 999_999 and < 1e9 => Format.Setting(value / 1e6) + "M",
        >= 999.9 and < 1e9 => Format.Setting(value / 1e3) + "k",
        _ => Format.Setting(!IsLogarithmic && Math.Abs(value) < 1e-9 * (Max - Min) ? 0 : value).Replace('-', '\u2212'),
    };
}
