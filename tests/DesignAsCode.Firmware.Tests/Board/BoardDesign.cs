using System.Text;
using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Language;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Firmware.Tests.Board;

/// <summary>A 46 V to 100 V boost with a target. The controller's coefficients are the test's to choose.</summary>
internal sealed record BoardDesign
{
    public int Phases { get; init; } = 2;

    public string Pwm { get; init; } = "epwm1, epwm2";

    public string Switching { get; init; } = "10 kHz";

    public string Rectifier { get; init; } = "diode";

    public string Rate { get; init; } = "10 kHz";

    public string Settings { get; init; } = "adc = adcina0; sensor_gain = 0.02; soft_start = 50 ms; trip_above = 120 V";

    public string More { get; init; } = "";

    public Interval Output { get; init; } = new(0, 0.85);

    public Design Read()
    {
        var read = DesignReader.Read(Path.GetFullPath("design.ctl"), new OneFile($$"""
            converter Stage : boost {
              phases = {{Phases}}; vin = 46 V; vout = 100 V; load = 50 ohm; rectifier = {{Rectifier}}
              inductance = 5 mH; capacitance = 996 uF; switching_frequency = {{Switching}}
            }
            controller Voltage : given for Stage { sample_rate = {{Rate}}; K = 1 / s }
            target f28335 for Voltage { pwm = [{{Pwm}}]; {{Settings}} }
            {{More}}
            """));
        Assert.True(read.Design is not null, string.Join('\n', read.Diagnostics.Select(d => d.Message)));
        return read.Design;
    }

    public Resolved<TargetBoard> Resolve(ControllerSize? size = null)
    {
        var design = Read();
        return TargetBoard.Resolve(design.Targets[0], design, Output, size ?? new ControllerSize(3));
    }

    private sealed class OneFile(string text) : IFileReader
    {
        public Stream Open(string path) => new MemoryStream(Encoding.UTF8.GetBytes(text));
    }
}
