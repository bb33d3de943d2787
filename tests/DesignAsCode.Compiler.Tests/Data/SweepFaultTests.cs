using System.Numerics;
using System.Text;
using static DesignAsCode.Compiler.Tests.Data.SweepFile;

namespace DesignAsCode.Compiler.Tests.Data;

public class SweepFaultTests
{
    [Theory]
    [InlineData(2, "10,n/a,-1")]
    [InlineData(2, "ten,28,-1")]
    [InlineData(2, "1O,28,")]
    [InlineData(30, "251,,-60")]
    [InlineData(30, "251,30")]
    [InlineData(30, "251,30,5,-60")]
    [InlineData(30, "251,NaN,-60")]
    [InlineData(30, "251,1e999,-60")]
    [InlineData(30, "251,9.9e37,-60")]
    [InlineData(30, "251,30,-1 rad")]
    [InlineData(30, "251,\"30,5\",-60")]
    [InlineData(30, "#N/A,#N/A,#N/A")]
    [InlineData(30, "overload")]
    [InlineData(30, "\"251,30,-60")]
    [InlineData(30, "-251,30,-60")]
    [InlineData(30, "25.1,30,-60")]
    [InlineData(30, "25100,30,-60")]
    [InlineData(30, "223.872113856834,10,-60")]
    [InlineData(82, "100000,-52")]
    [InlineData(82, "1OOOOO,-52,x")]
    public void A_bad_row_is_reported_at_its_own_line(int line, string row)
    {
        var location = Read(Plain.WithLine(line, row).ReplaceLineEndings("\r\n")).Only("CTL2304").Location;

        Assert.Equal(("sweep.csv", line, row), (Path.GetFileName(location.File), location.Line, location.LineText));
    }

    [Fact]
    public void Lines_are_counted_past_empty_ones()
    {
        var text = "Title\n\n\n" + Header + Rows(r => $"{r.Hz},{r.Db},{r.Deg}\n");

        Assert.Equal(21, Read(text.WithLine(21, "25,?,-3")).Only("CTL2304").Location.Line);
    }

    [Fact]
    public void The_messages_say_what_to_do()
    {
        var twoRuns = Rows(PlainRow) + Rows(r => PlainRow(r with { Value = 1.1 * r.Value }));
        (string Case, string Text, string Arguments)[] cases =
        [
            ("empty", "", ""),
            ("binary", "\0\u0001\u0002\u0003\0\0\u0007", ""),
            ("workbook", "PK\u0003\u0004", ""),
            ("pointer", "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n", ""),
            ("only a header", Header, ""),
            ("two points", Header + "1,0,0\n2,0,0\n", ""),
            ("cropped to nothing", Plain, ", from = 1 MHz"),
            ("no header, and no slope to tell by", Rows(r => $"{r.Hz},3,{-r.N}"), ""),
            ("unknown names", "x,y,z\n" + Rows(PlainRow), ""),
            ("no phase", "Frequency (Hz),Gain (dB),Coherence\n" + Rows(PlainRow), ""),
            ("only a drive level", "Frequency (Hz),Level (dBm),Phase (deg)\n" + Rows(PlainRow), ""),
            ("commas for both", Plain.Replace('.', ','), ""),
            ("two traces", "Hz,A (dB),A (deg),B (dB),B (deg)\n" + Rows(r => $"{r.Hz},{r.Db},{r.Deg},0,0"), ""),
            ("no such trace", "Hz,Loop (dB),Loop (deg),B (dB),B (deg)\n"
                + Rows(r => $"{r.Hz},{r.Db},{r.Deg},0,0"), ", trace = \"Lop\""),
            ("two runs", Header + twoRuns, ""),
            ("no such step", Header + twoRuns, ", step = 3"),
            ("dB or ratio", "Frequency (Hz),Gain,Phase (deg)\n" + Rows(r => $"{r.Hz},{r.Value.Magnitude},{r.Deg}"), ""),
            ("degrees or radians", "Frequency (Hz),Gain (dB),Phase\n" + Rows(r => $"{r.Hz},3,{-r.N / 50.0}"), ""),
            ("unwrapped radians", "Frequency (Hz),Gain (dB),Phase\n" + Rows(r => $"{r.Hz},{-r.N},{-1.57 - r.Hz / 5000}"), ""),
            ("strange unit", "Frequency (rpm),Gain (dB),Phase (deg)\n" + Rows(PlainRow), ""),
            ("no unit of frequency", "Frequency,Gain (dB),Phase (deg)\n" + Rows(PlainRow), ""),
            ("decimals or thousands", "Hz;dB;deg\n1,000;3,125;-1,250\n2,000;3,000;-2,500\n4,000;2,750;-5,000\n", ""),
            ("a unit against the header", Plain, ", frequency_unit = kHz"),
            ("a misspelt argument", Plain, ", trase = 1"),
            ("a limit with no unit", Plain, ", to = 5000"),
            ("too few names", Plain, ", columns = \"Hz, dB\""),
            ("inverted", Header + Rows(r => PlainRow(r with { Value = -r.Value })), ""),
            ("noisy", Header + Rows(r => PlainRow(r with { Value = r.Value * (r.N < 12 && r.N % 2 == 0 ? 4 : 1) })), ""),
            ("coarse", Header + Rows(PlainRow, Readings.Where(r => r.N % 16 == 8)), ""),
        ];
        var report = new StringBuilder();
        foreach (var (name, text, arguments) in cases)
        {
            report.Append("== ").Append(name).Append('\n').Append(Read(text, arguments).Describe());
        }

        Baseline.Check("tests/DesignAsCode.Compiler.Tests/Data/SweepMessages.txt", report.ToString());
    }

    [Fact]
    public void A_missing_file_is_named() =>
        Assert.Contains(
            "'none.csv' was not found", Workbench.Compile("plant P { G = measured(\"none.csv\") }").Only("CTL2301").Message);

    [Fact]
    public void A_file_past_a_limit_is_refused() =>
        Assert.Contains("1000 cells", Read(string.Join(',', Enumerable.Range(0, 2000))).Only("CTL2301").Message);

    [Fact]
    public void The_sign_is_judged_after_the_minus()
    {
        AssertIsPlant(Read(Header + Rows(r => PlainRow(r with { Value = -r.Value })), sign: "-"));
        Assert.Empty(Read(Header + Rows(r => PlainRow(r with { Value = -r.Value })), sign: "-").Diagnostics);
        Read(Plain, sign: "-").Only("CTL2320");
    }

    [Fact]
    public void Two_integrators_and_a_sharp_resonance_raise_no_doubt()
    {
        var omegas = Enumerable.Range(0, 800).Select(k => 10 * Math.Pow(10, k / 200.0));
        var readings = omegas.Select(
            w => new Reading(0, w / Math.Tau, -1e6 / (w * w) / new Complex(1 - w * w / 1e8, 0.02 * w / 1e4)));

        Assert.Equal("", Read(Header + Rows(PlainRow, readings)).Describe());
    }

    [Fact]
    public void Points_past_Nyquist_are_counted()
    {
        const string design = """
            plant P { G = measured("sweep.csv") }
            controller C : given for P { K = 5 / s; sample_rate = 100 kHz }
            """;

        Assert.Contains(
            "7 unused points past the Nyquist frequency, 50 kHz",
            new Workbench { [Workbench.Main] = design, ["sweep.csv"] = Plain }.Run().Only("CTL2323").Message);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData(", order = 1", false)]
    public void A_poor_fit_is_not_silent(string order, bool isGood)
    {
        var design = $"plant P {{ G = fit(measured(\"sweep.csv\"){order}) }}";
        var result = new Workbench { [Workbench.Main] = design, ["sweep.csv"] = Plain }.Run();

        Assert.Equal(isGood ? [] : ["CTL2324"], result.Passing().Diagnostics.Select(diagnostic => diagnostic.Id));
    }

    [Fact]
    public void An_order_past_the_points_is_refused() => new Workbench
    {
        [Workbench.Main] = "plant P { G = fit(measured(\"sweep.csv\", to = 15 Hz), order = 4) }",
        ["sweep.csv"] = Plain,
    }.Run().Only("CTL2325");
}
