using System.Globalization;
using System.Text;
using DesignAsCode.Compiler.Data;
using DesignAsCode.Language.Text;
using static DesignAsCode.Compiler.Tests.Data.SweepFile;

namespace DesignAsCode.Compiler.Tests.Data;

/// <summary>Every form must give the very response that a clean file gives.</summary>
public class SweepFormatTests
{
    private static readonly CultureInfo German =
        new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };

    private static readonly Dictionary<string, (string Text, string Arguments)> Forms = new()
    {
        ["plain"] = (Plain, ""),
        ["a ratio and a lag"] = ("Frequency (Hz),Gain (ratio),Phase lag (deg)\n"
            + Rows(r => $"{r.Hz},{r.Value.Magnitude},{-r.Deg}"), ""),
        ["bars"] = ("f (Hz),|H|,arg H (deg)\n" + Rows(r => $"{r.Hz},{r.Db},{r.Deg}"), ""),
        ["TI SFRA"] = ("Frequency (Hz),OL Magnitude (dB),OL Phase (Deg),Plant Magnitude (dB),Plant Phase (Deg)\r\n"
            + Rows(r => $"{r.Hz},{r.Db + 3},{r.Deg / 2},{r.Db},{r.Deg}\r"), ", trace = \"plant\""),
        ["Bode 100, old"] = (
            "---Measurement Setup------\nDevice Type: Bode100\nDate: 01-02-2020\nStart Frequency (Hz): "
            + "10\nProbe CH1: 10:1\n------\n"
            + "Frequency (Hz),TR1: Gain (Real),TR1: Gain (Imag),TR1: Gain (dB),TR2: Gain (Real),TR2: Gain "
            + "(Imag),TR2: Gain (Degree)\n"
            + Rows(r => $"{r.Hz},{r.Re},{r.Im},{r.Db},{r.Re},{r.Im},{r.Deg}"), ""),
        ["Bode 100, with its drive level"] = (
            "Frequency (Hz),Output level (dBm),Trace 1: Gain: Magnitude (dB),\"Trace 2: Gain: Phase (°) \"\n"
            + Rows(r => $"{r.Hz},{-r.N / 4.0},{r.Db},{r.Deg}"), ""),
        ["Bode 100, with a repeated column"] = (
            "\uFEFFFrequency (Hz);Trace 1: Z: Real (Ω);Trace 1: Z: Imaginary (Ω);Trace 1: Z: Real (Ω)\n"
            + Rows(r => $"{r.Hz};{r.Re};{r.Im};{r.Re}").Replace('.', ','), ""),
        ["LTspice, polar"] = ("Freq.\tV(out)/V(a,b)\n" + Rows(LtspiceRow), ""),
        ["LTspice, cartesian"] = ("Freq.\tV(out)\n" + Rows(r => $"{r.Hz:e14}\t{r.Re:e14},{r.Im:e14}"), ""),
        ["LTspice, two traces"] = ("Freq.\tV(in)\tV(out)\n"
            + Rows(r => $"{r.Hz:e14}\t(0.0e+00dB,0.0e+00°)\t({r.Db:e14}dB,{r.Deg:e14}°)"), ", trace = \"V(out)\""),
        ["LTspice, steps"] = ("Freq.\tV(out)\nStep Information: R=10  (Run: 1/2)\n"
            + Rows(r => LtspiceRow(r with { Value = 2 * r.Value }))
            + "Step Information: R=1  (Run: 2/2)\n" + Rows(LtspiceRow), ", step = \"R=1\""),
        ["ngspice wrdata"] = (Rows(r => $" {r.Hz:e8}  {r.Re:e8} {r.Im:e8} "), ", columns = \"Hz, real, imaginary\""),
        ["ngspice wrdata, two vectors"] = (
            Rows(r => $" {r.Hz:e8} {r.Db:e8} {r.Hz:e8} {r.Value.Phase:e8} "), ", columns = \"Hz, dB, -, rad\""),
        ["ngspice wrdata, named"] = (" frequency       v(out)          v(out)   \n"
            + Rows(r => $" {r.Hz:e8}  {r.Re:e8} {r.Im:e8} "), ""),
        ["ngspice print"] = (NgspicePages("v(out)", r => $"{r.N}\t{r.Hz:e6}\t{r.Re:e6},\t{r.Im:e6}\t"), ""),
        ["ngspice print, polar"] = (
            NgspicePages("vdb(out)        vp(out)", r => $"{r.N}\t{r.Hz:e6}\t{r.Db:e8}\t{r.Value.Phase:e6}\t"), ""),
        ["SIMPLIS"] = ("freq\tGain\tPhase\n" + Rows(r => $"{r.Hz}   {r.Db}   {r.Deg}"), ", frequency_unit = Hz"),
        ["PLECS"] = ("\"Frequency / Hz\",\"Magnitude / dB\",\"Phase / °\"\n" + Rows(PlainRow), ""),
        ["Siglent"] = (
            "Instrument Name,Scope\nStart Frequency,10Hz\nSweep Line,501\nAmplitude Axis "
            + "Range,-80dB,40dB\nPhase Axis Range,-360Deg,0Deg\n"
            + "Bode Data\nNumber of Points,81\nFrequency(Hz),CH2 Amplitude(dB),CH2 Phase(Deg),CH3 Amplitude(dB),CH3 Phase(Deg)\n"
            + Rows(r => $"{r.Hz},0,0,{r.Db},{r.Deg}"), ", trace = CH3"),
        ["Keysight"] = ("#, Frequency (Hz), Amplitude (Vpp), Gain (dB), Phase (°)\n"
            + Rows(r => $"{r.N + 1}, {r.Hz}, 0.2000, {r.Db}, {r.Deg}"), ""),
        ["Rigol"] = ("Bode Data\nPara Set\nStartFreq,10\nStopFreq,100000\nFreq(Hz),Gain(dB),Phase\n" + Rows(PlainRow), ""),
        ["Rohde & Schwarz"] = ("in Sa,Frequency in Hz,Gain in dB,Phase in °,Amplitude in Vpp\n"
            + Rows(r => $"{r.N:E2},{r.Hz:E8},{r.Db:E8},{r.Deg:E8},1.0E+00"), ""),
        ["FRA4PicoScope"] =
            ("Frequency Log(Hz), Gain (dB), Phase (deg)\n" + Rows(r => $"{Math.Log10(r.Hz)}, {r.Db}, {r.Deg}"), ""),
        ["comments above"] = (
            "% Channel 1, DC, 1 MOhm\n% Sweep from 10 Hz, 81 points\n%\n% Frequency (Hz), Channel 1 Magnitude (dB), "
            + "Channel 2 Magnitude (dB), "
            + "Channel 2 Phase (deg)\n" + Rows(r => $"{r.Hz}, 0.01, {r.Db}, {r.Deg}"), ""),
        ["a header in a comment"] = ("# Freq [kHz] Mag [dB] Phase [deg]\n" + Rows(r => $"{r.Hz / 1000} {r.Db} {r.Deg}"), ""),
        ["a row of units"] = ("No.;f;Gain;Phase\n;kHz;dB;°\n" + Rows(r => $"{r.N};{r.Hz / 1000};{r.Db};{r.Deg}"), ""),
        ["headings on two lines"] = ("\"Frequency\n(Hz)\",\"Gain\n(dB)\",\"Phase\n(deg)\"\n" + Rows(PlainRow), ""),
        ["a pair without its degree sign"] = ("Freq.\tV(out)\n" + Rows(LtspiceRow).Replace("°", ""), ""),
        ["glued names"] = ("FreqkHz,PlantGaindB,PlantPhase_deg\n" + Rows(r => $"{r.Hz / 1000},{r.Db},{r.Deg}"), ""),
        ["units in the cells"] = (
            Rows(r => $"{(r.Hz < 1000 ? r.Hz : r.Hz / 1000)} {(r.Hz < 1000 ? "" : "k")}Hz,{r.Db}dB,{r.Deg}°"), ""),
        ["rad/s, ratio and radians"] = ("omega (rad/s),|G| (V/V),angle (rad)\n"
            + Rows(r => $"{Math.Tau * r.Hz},{r.Value.Magnitude},{r.Value.Phase}"), ""),
        ["complex literals"] = ("f/Hz,G\n" + Rows(r => $"{r.Hz},({r.Re:e10}{(r.Im < 0 ? "" : "+")}{r.Im:e10}j)"), ""),
        ["phase from 0 to 360"] = (Header + Rows(r => $"{r.Hz},{r.Db},{(r.Deg + 360) % 360}"), ""),
        ["columns in another order"] =
            ("Phase (deg),Note,Frequency (Hz),Gain (dB)\n" + Rows(r => $"{r.Deg},ok,{r.Hz},{r.Db}"), ""),
        ["a time stamp first"] = ("When," + Header + Rows(r => $"2020-01-02 10:00:{r.N % 60:00},{r.Hz},{r.Db},{r.Deg}"), ""),
        ["a spreadsheet's margins"] = (",,,,\n,Board 7,,,\n,,,,\n," + Header
            + Rows(r => $",{r.Hz},{r.Db},{r.Deg},\n,,,,") + ",measured by the day shift,,,\n", ""),
        ["thousands and decimal commas"] = ("sep=;\nFrequenz (Hz);Betrag (dB);Phase (Grad)\n"
            + Rows(r => $"{r.Hz.ToString("N6", German)};{r.Db.ToString(German)};{r.Deg.ToString(German)}"), ""),
        ["quoted decimal commas"] = (Header
            + Rows(r => $"\"{r.Hz.ToString(German)}\",\"{r.Db.ToString(German)}\",\"{r.Deg.ToString(German)}\""), ""),
        ["spaces and decimal commas"] = ("Hz dB deg\n" + Rows(r => $"{r.Hz} {r.Db} {r.Deg}").Replace('.', ','), ""),
        ["quoted thousands"] = (Header + Rows(r => $"\"{r.Hz:N6}\",{r.Db},{r.Deg}"), ""),
        ["a typographic minus"] = (Plain.Replace('-', '\u2212'), ""),
        ["carriage returns"] = (Plain.Replace('\n', '\r'), ""),
        ["falling"] = (Header + Rows(PlainRow, Readings.Reverse()), ""),
        ["shuffled"] = (Header + Rows(PlainRow, Readings.OrderBy(r => r.N * 37 % 81)), ""),
        ["up and down again"] = (Header + Rows(PlainRow, [.. Readings, .. Readings.Reverse()]), ""),
        ["repeats"] = (Header + Rows(r => $"{r.Hz},{r.Db + 0.2},{r.Deg}\n{r.Hz},{r.Db - 0.2},{r.Deg}"), ""),
        ["a row at 0 Hz, and one put out"] = (Header + "0,28,0\n#5,99,99\n" + Rows(PlainRow), ""),
        ["overloads past the band"] = (Plain + "2e5,9.9e37,9.9e37\n", ", to = 100 kHz"),
    };

    public static TheoryData<string> Names => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_reads_like_a_clean_file(string form)
    {
        var result = Read(Forms[form].Text, Forms[form].Arguments);

        AssertIsPlant(result);
        Assert.Equal("", result.Describe());
    }

    [Theory]
    [InlineData(1252)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(10000)]
    public void Any_usual_encoding_will_do(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var files = new OneFile(encoding.GetBytes(Forms["LTspice, polar"].Text));

        AssertIsPlant(SweepReader.Read(new("/sweep.txt", "sweep.txt", Location.StartOf("/main.ctl"), []), files).Value!);
    }

    [Fact]
    public void What_was_understood_is_echoed()
    {
        Assert.Equal(
            "sweep.csv: 81 points from 10 Hz to 100 kHz; frequency is 'Freq(Hz)' (Hz), magnitude "
            + "'Gain(dB)' (dB), phase 'Phase' (deg, as its values show).",
            Read(Forms["Rigol"].Text).Plants[0].Notes.Single());
    }

    [Fact]
    public void A_damaged_file_gives_a_result_or_a_diagnostic()
    {
        var trials = int.TryParse(Environment.GetEnvironmentVariable("CTL_DAMAGED_FILES"), out var asked) ? asked : 10;
        var random = new Random(11);
        string[] junk =
            ["", ",", ";", "\t", " ", "\"", "\n", "\r", "(", ")", "#", "-", "e9", "e999",
                "0", "Hz", "dB", "°", "j", ".", "NaN", "\nf,a\n"];
        foreach (var (text, arguments) in Forms.Values)
        {
            for (var trial = 0; trial < trials; trial++)
            {
                var damaged = text[..random.Next(Math.Min(text.Length, 1500))];
                for (var edit = random.Next(6); edit > 0; edit--)
                {
                    var at = random.Next(Math.Min(damaged.Length, edit % 2 == 0 ? 120 : 1500) + 1);
                    damaged = damaged[..at] + junk[random.Next(junk.Length)]
                        + damaged[Math.Min(damaged.Length, at + random.Next(4))..];
                }

                var result = Read(damaged, arguments);
                Assert.True(
                    result.Plants.Count == 1 || result.Diagnostics.Any(d => d.Id.StartsWith("CTL23", StringComparison.Ordinal)),
                    damaged);
            }
        }
    }

    private static FormattableString LtspiceRow(Reading r) => $"{r.Hz:e14}\t({r.Db:e14}dB,{r.Deg:e14}°)";

    private static string NgspicePages(string names, Func<Reading, FormattableString> row) =>
        "   boost\n   AC Analysis  Thu Jan  2 10:00:00  2020\n----------\n"
        + string.Join(
            "\f\n", Readings.Chunk(55).Select(page => $"Index   frequency       {names}   \n----------\n{Rows(row, page)}"));

    private sealed class OneFile(byte[] bytes) : IFileReader
    {
        public Stream? Open(string path) => new MemoryStream(bytes);
    }
}
