using System.Globalization;
using System.Numerics;
using System.Text;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;
using static System.FormattableString;

namespace DesignAsCode.Compiler.Tests.Data;

public class ArmaxPlantTests
{
    private const string Header = "time (s),duty,vout (V)\n";

    /// <summary>The exact samples at 10 kHz of (50 duty + 2 vin) / (1 + s / 1000).</summary>
    private static readonly Sample[] Samples = Simulate(1000);

    private static readonly Dictionary<string, (string Text, string Arguments, string Fields)> Forms = new()
    {
        ["plain"] = ("time (s),duty,vin,vout (V)\n" + Rows(r => $"{r.Time},{r.Duty},{r.Vin},{r.Vout}"), "", ""),
        ["other units"] = ("Log 7\n\nt [ms];Duty cycle [%];V_in [V];Vout [mV]\n"
            + Rows(r => $"{r.Time * 1e3};{r.Duty * 100};{r.Vin};{r.Vout * 1e3}").Replace('.', ','), "", ""),
        ["capitals and a row of units"] = ("TIME (US),DUTY,VIN,VOUT (MV)\n-,-,V,mV\n"
            + Rows(r => $"{r.Time * 1e6},{r.Duty},{r.Vin},{r.Vout * 1e3}"), "", ""),
        ["SPICE nodes"] = ("time\tV(duty)\tV(vin)\tV(vout)\n" + Rows(r => $"{r.Time:e6}\t{r.Duty}\t{r.Vin}\t{r.Vout}"), "", ""),
        ["no time"] = ("u,vin,y\n" + Rows(r => $"{r.Duty},{r.Vin},{r.Vout}"), "", "; sample_rate = 10 kHz"),
        ["channels"] = (
            "X,CH1,CH2,CH3\n" + Rows(r => $"{r.Time * 1e6},{r.Vout},{r.Duty},{r.Vin}"),
            ", time = 1, time_unit = us, vout = CH1, duty = \"ch2\", vin = 4",
            ""),
        ["no header"] = (Rows(r => $"{r.Time} {r.Duty} {r.Vin} {r.Vout}"), ", columns = \"s, duty, vin, vout\"", ""),
        ["newest first"] = ("time,duty,vin,vout\n" + Rows(r => $"{r.Time},{r.Duty},{r.Vin},{r.Vout}", Samples.Reverse()), "", ""),
    };

    public static TheoryData<string> Names => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_record_gives_its_plant(string form)
    {
        var result = Identify(Forms[form].Text, Forms[form].Arguments, Forms[form].Fields).Passing();

        var plant = result.Plants[0].Nominal;
        AssertClose(TransferFunction.FromFalling([50_000], [1, 1000]), plant.G, 1e-4);
        AssertClose(TransferFunction.FromFalling([2000], [1, 1000]), plant.Gv!, 1e-4);
        Assert.Null(plant.Gi);
        Assert.Empty(result.Diagnostics);
    }

    [Theory]
    [InlineData(false, "\n")]
    [InlineData(true, "\r\n")]
    [InlineData(false, "\r")]
    public void A_record_of_several_pieces_reads_like_a_short_one(bool isNewestFirst, string lineEnd)
    {
        var samples = Simulate(130_000);
        var pages = (isNewestFirst ? samples.Reverse() : samples).Chunk(50)
            .Select(page => "Page\ntime,duty,vin,vout\n" + Rows(r => $"{r.Time},{r.Duty},{r.Vin},{r.Vout}", page));

        var plant = Identify((string.Concat(pages) + "End of log").ReplaceLineEndings(lineEnd)).Passing().Plants[0];

        AssertClose(TransferFunction.FromFalling([50_000], [1, 1000]), plant.Nominal.G, 1e-4);
        Assert.StartsWith("log.csv: 130000 samples at 10 kHz", plant.Notes[0], StringComparison.Ordinal);
        Assert.Single(plant.Notes, note => note.Contains("footer", StringComparison.Ordinal));
    }

    /// <summary>Rows have 32 characters, so the first piece ends with line 65,536.</summary>
    [Theory]
    [InlineData(65_536, "overload")]
    [InlineData(65_537, "overload")]
    [InlineData(65_537, "06.5536,0.50,46.0000,117.000000")]
    [InlineData(69_000, "06.8998,0.50,46.0000,ovf")]
    public void A_bad_row_far_into_a_record_is_reported_at_its_line(int line, string row)
    {
        var text = "time,duty,vin,vout".PadRight(31) + "\n"
            + Rows(r => $"{r.Time:00.0000},{r.Duty:F2},{r.Vin:F4},{r.Vout:F6}", Simulate(70_000));

        var location = Identify(text.WithLine(line, row.PadRight(31))).Only("CTL2304").Location;

        Assert.Equal((line, row), (location.Line, location.LineText.Trim()));
    }

    [Fact]
    public void Every_response_is_held_against_the_averaged_model()
    {
        const string design = """
            converter Five : boost {
              phases = 5; vin = 24 V; vout = 48 V; load = 3 ohm; capacitance = 470 uF; switching_frequency = 100 kHz
              inductance = [70 uH, 100 uH, 130 uH, 85 uH, 115 uH]
              inductor_resistance = [10 mohm, 20 mohm, 30 mohm, 40 mohm, 15 mohm]
            }
            plant P : armax { source = Five; samples = 30000; order = 2 }
            """;

        Assert.EndsWith("deg in Gi.", Workbench.Compile(design).Only("CTL2406").Message, StringComparison.Ordinal);
        Assert.Empty(Workbench.Compile(design.Replace("order = 2", "order = 3", StringComparison.Ordinal)).Diagnostics);
    }

    [Fact]
    public void A_source_converter_is_recovered_through_the_language()
    {
        var result = Workbench.Compile("import \"ibc.ctl\"\nplant Estimated : armax { source = Ibc; noise = 20 mV; seed = 4 }")
            .Passing();

        var plants = result.Plants.ToDictionary(plant => plant.Name, plant => plant.Nominal);
        AssertClose(plants["Ibc"].G, plants["Estimated"].G, 0.03);
        AssertClose(plants["Ibc"].Gv!, plants["Estimated"].Gv!, 0.03);
        AssertClose(plants["Ibc"].Gi!, plants["Estimated"].Gi!, 0.03);
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void The_messages_say_what_to_do()
    {
        var plain = Forms["plain"].Text;
        var random = new Random(2);
        (string Case, DesignResult Result)[] cases =
        [
            ("constant duty", Identify(Header + Rows(r => $"{r.Time},0.5,{r.Vout}"))),
            ("constant output", Identify(Header + Rows(r => $"{r.Time},{r.Duty},100"))),
            ("unrelated output", Identify(Header + Rows(r => $"{r.Time},{r.Duty},{random.NextDouble()}"))),
            ("an input left out", Identify(Header + Rows(r => $"{r.Time},{r.Duty},{r.Vout}"))),
            ("an idle input",
                Identify("time,duty,vin,load current,vout\n" + Rows(r => $"{r.Time},{r.Duty},{r.Vin},2.1,{r.Vout}"))),
            ("too short", Identify(Header + Rows(r => $"{r.Time},{r.Duty},{r.Vout}", Samples[..40]))),
            ("a missing sample", Identify(plain.WithLine(100, ""))),
            ("a bad cell", Identify(plain.WithLine(100, "0.0098,0.51,46,ovf"))),
            ("duty in per cent", Identify(Header + Rows(r => $"{r.Time},{r.Duty * 100:F1},{r.Vout}"))),
            ("counts", Identify("time,duty,vout (counts)\n" + Rows(r => $"{r.Time},{r.Duty},{r.Vout}"), ", vout = 3")),
            ("unknown names", Identify(Forms["channels"].Text)),
            ("no time", Identify(Forms["no time"].Text)),
            ("one column for two", Identify(plain, ", duty = 2, vout = 2")),
            ("time without a unit", Identify(Forms["channels"].Text, ", time = 1, vout = 2, duty = 3, vin = 4")),
            ("another sample rate", Identify(plain, fields: "; sample_rate = 20 kHz")),
            ("a rate between periods", Run("sample_rate = 3 kHz")),
            ("too few samples", Run("samples = 150")),
            ("too long a run", Run("samples = 100000000; sample_rate = 100 Hz")),
            ("drowned", Run("samples = 2000; noise = 50 V")),
            ("out of continuous mode", Run("samples = 5000; amplitude = 30 %")),
            ("too low an order", Run("order = 1; samples = 5000")),
            ("unstable source", Workbench.Compile(
                "import \"ibc.ctl\"\nconverter U : Ibc { load = 200 W; capacitance = 20 uF }\nplant P : armax { source = U }")),
        ];
        var report = new StringBuilder();
        foreach (var (name, result) in cases)
        {
            report.Append(CultureInfo.InvariantCulture, $"== {name}\n{result.Describe()}");
        }

        Baseline.Check("tests/DesignAsCode.Compiler.Tests/Data/ArmaxMessages.txt", report.ToString());

        static DesignResult Run(string fields) =>
            Workbench.Compile($"import \"ibc.ctl\"\nplant P : armax {{ source = Ibc; {fields} }}");
    }

    private static DesignResult Identify(string text, string arguments = "", string fields = "") => new Workbench
    {
        [Workbench.Main] = $"plant P : armax {{ source = record(\"log.csv\"{arguments}); order = 1{fields} }}",
        ["log.csv"] = text,
    }.Run();

    private static void AssertClose(Response expected, Response actual, double tolerance) => Assert.All(
        [20.0, 100, 300, 1000, 3000], omega =>
            Assert.InRange(Complex.Log(actual.At(omega) / expected.At(omega)).Magnitude, 0, tolerance));

    private static string Rows(Func<Sample, FormattableString> row, IEnumerable<Sample>? samples = null) =>
        string.Concat((samples ?? Samples).Select(sample => Invariant(row(sample)) + "\n"));

    private static Sample[] Simulate(int count)
    {
        var random = new Random(1);
        var samples = new Sample[count];
        var output = 117.0;
        for (var k = 0; k < samples.Length; k++)
        {
            samples[k] = new(k / 1e4, 0.49 + 0.02 * random.Next(2), 45.875 + 0.25 * random.Next(2), output);
            output += (1 - Math.Exp(-0.1)) * (50 * samples[k].Duty + 2 * samples[k].Vin - output);
        }

        return samples;
    }

    private sealed record Sample(double Time, double Duty, double Vin, double Vout);
}
