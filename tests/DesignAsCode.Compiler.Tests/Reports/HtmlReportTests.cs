using System.Globalization;
using System.Numerics;
using System.Text;
using System.Xml.Linq;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Html;
using DesignAsCode.Compiler.Reports.Plots;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Tests.Reports;

public class HtmlReportTests
{
    [Fact]
    public void The_verdict_comes_first_then_the_requirements_then_every_plot()
    {
        var body = Body(Made.Failing());

        Assert.Equal("FAILED", body.Elements().First().Element("strong")!.Value);
        Assert.Equal(
            ["Requirements", "Diagnostics", "Controller Voltage", "Scenario Steps", "Plant Stage"],
            body.Descendants("h2").Select(h => h.Value));
        Assert.Superset(
            new HashSet<string>
            {
                "Loop gain", "Nyquist", "peak(W3 * T) = 1.760", "peak(S) = 1.750", "Poles and zeros", "Convergence",
                "Output, duty and inductor current",
            },
            body.Descendants("h4").Select(h => h.Value).ToHashSet());
        Assert.Superset(
            new HashSet<string> { "PM 45.0\u00B0", "GM 9.5 dB", "limit 2" },
            body.Descendants("text").Select(t => t.Value).ToHashSet());
        Assert.Equal(
            ["FAIL", "phase_margin", "\u2265 45 deg", "44.9996 deg", "-0.000400 deg",
                "Stage at vin = 48 V, load = 50 ohm; 111.4 Hz"],
            body.Descendants("tr").First(row => (string?)row.Attribute("class") == "failing").Elements()
                .Select(cell => cell.Value));
    }

    [Fact]
    public void Several_controllers_are_set_side_by_side()
    {
        var section = Body(Made.SideBySide())
            .Elements("section")
            .Single(s => s.Element("h2")!.Value == "Controllers side by side");
        Assert.Equal(["", "OneDof", "KFactor", "TwoDof", "Aggressive"], section.Descendants("th").Select(th => th.Value));
        Assert.Equal(2, section.Descendants("figure").Count());
    }

    [Theory]
    [InlineData(100, false)]
    [InlineData(0.5, true)]
    public void Only_a_violated_bound_is_shaded(double limit, bool isShaded)
    {
        var result = Made.Passing();
        var controller = result.Controllers[0] with { Bounds = [result.Controllers[0].Bounds[1] with { Limit = limit }] };
        var figure = Body(result with { Controllers = [controller] }).Descendants("figure")
            .Single(f => f.Element("h4")!.Value.StartsWith("peak(S)", StringComparison.Ordinal));
        Assert.Equal(
            isShaded, figure.Descendants("path").Any(path => (string?)path.Attribute("fill") == Palette.Css(Palette.RedShade)));
    }

    [Fact]
    public void Names_and_source_lines_stay_text()
    {
        var result = Made.Passing(name: Made.Awkward, label: Made.Awkward) with
        {
            Diagnostics = Made.Invalid(Made.Awkward).Diagnostics,
        };
        var body = Body(result);

        Assert.Empty(body.Descendants("script"));
        Assert.Contains($"Controller {Printable.Line(Made.Awkward)}", body.Descendants("h2").Select(h => h.Value));
        Assert.Equal(Printable.Line(Made.Awkward), body.Descendants("mark").Single().Value);
    }

    [Fact]
    public void It_refers_to_nothing_outside_itself_and_carries_its_traces()
    {
        var result = Made.Passing();
        var links = Body(result).Descendants().Attributes().Where(a => a.Name == "href" || a.Name == "src").Select(a => a.Value)
            .Where(a => a[0] != '#');

        Assert.Equal("data:text/csv," + Traces.Files(result)[0].Text, Uri.UnescapeDataString(Assert.Single(links)));
        Assert.DoesNotMatch(@"url\(|@import|https?:", HtmlReport.Write(result));
    }

    [Fact]
    public void It_is_the_same_in_any_folder_and_locale()
    {
        var expected = HtmlReport.Write(Made.SideBySide());
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        Assert.Equal(expected, HtmlReport.Write(Made.SideBySide() with { Path = Path.GetFullPath("/elsewhere/stage.ctl") }));
    }

    [Fact]
    public void Nine_hundred_corners_cost_little_more_than_nine() =>
        Assert.InRange(Size(Made.Passing(900)), 0, 1.3 * Size(Made.Passing(9)));

    [Fact]
    public void Very_many_controllers_still_fit_in_two_megabytes()
    {
        var one = Made.Passing(9);
        var many = one with
        {
            Controllers = [.. Enumerable.Range(0, 30).Select(k => one.Controllers[0] with { Name = $"C{k}" })],
            Scenarios = [.. Enumerable.Range(0, 30).Select(k => one.Scenarios[0] with { Name = $"S{k}" })],
        };
        Assert.InRange(Size(many), 0, 2_000_000);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(1e300)]
    [InlineData(0)]
    public void A_run_that_diverged_or_a_figure_without_a_value_is_still_drawn(double value)
    {
        var result = Made.Passing();
        var (controller, run) = (result.Controllers[0], result.Scenarios[0]);
        var worst = new Worst(value, value, controller.Corners[0].Corner.Name);
        var wild = Array.ConvertAll(run.Waveforms!.Time, _ => value);
        var body = Body(result with
        {
            Controllers =
            [
                controller with
                {
                    Gamma = worst, PhaseMargin = worst, GainMargin = worst, PeakS = worst,
                    Bounds = [.. controller.Bounds.Select(b => b with { Achieved = worst })],
                    Rounds = [.. controller.Rounds.Select(r => r with { Objective = value })],
                },
            ],
            Scenarios = [run with { Waveforms = run.Waveforms with { Output = wild, Duty = wild, Currents = [wild] } }],
        });

        Assert.All(body.Descendants("path"), path => Assert.Matches(@"^[Mlz0-9 -]*$", (string)path.Attribute("d")!));
        Assert.Contains(body.Descendants("h4"), title => title.Value == "Nyquist");
    }

    [Fact]
    public void A_resonance_between_two_grid_points_is_drawn_to_its_top_and_its_phase_unwrapped()
    {
        var resonant = TransferFunction.FromFalling([1e8], [1, 20, 1e8]);
        var curve = Curve.Refined([9000, 10_700], new Source(omega => resonant.At(omega) / new Complex(0, 1), Band.All));

        Assert.Equal(500, curve.Magnitudes.Max(), tolerance: 10);
        Assert.Equal(-270, curve.Degrees()[^1], tolerance: 1);
    }

    [Fact]
    public void A_curve_that_goes_round_the_outside_is_not_drawn_through_the_picture()
    {
        var canvas = new SvgCanvas(10, 10);
        canvas.DrawLine(
            [new(-5, 20), new(0, 20), new(20, 21), new(21, 20), new(20, 0), new(20, -5)], Palette.Ink, 1, default, null!,
            default);
        Assert.Contains("d=\"M-50 200l260 0 -10-250\"", canvas.ToSvg(""), StringComparison.Ordinal);
    }

    private static int Size(DesignResult result) => Encoding.UTF8.GetByteCount(HtmlReport.Write(result));

    /// <summary>The body is also well-formed XML, which proves that every tag is closed and every name escaped.</summary>
    private static XElement Body(DesignResult result)
    {
        var html = HtmlReport.Write(result);
        Assert.StartsWith(HtmlReport.FirstLine, html, StringComparison.Ordinal);
        return XElement.Parse(
            html[html.IndexOf("<body>", StringComparison.Ordinal)..html.IndexOf("</html>", StringComparison.Ordinal)]);
    }
}
