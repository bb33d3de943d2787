using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Language.Designs;

namespace DesignAsCode.Firmware.Tests.Board;

public class TargetTests
{
    private const string Sensor = "adc = adcina0; sensor_gain = 0.02";

    private static readonly Dictionary<string, BoardDesign> Faulty = new()
    {
        ["epwm7"] = new() { Pwm = "epwm1, epwm7" },
        ["adcina8"] = new() { Settings = "adc = adcina8; sensor_gain = 0.02" },
        ["twice"] = new() { Pwm = "epwm1, epwm1" },
        ["2 phases, but pwm lists 1 module"] = new() { Pwm = "epwm1" },
        ["2 phases, but pwm lists 3 modules"] = new() { Pwm = "epwm1, epwm2, epwm3" },
        ["65559"] = new() { Switching = "1144 Hz", Rate = "1144 Hz" },
        ["too few counts"] = new() { Switching = "20 MHz", Rate = "20 MHz" },
        ["7 kHz"] = new() { Rate = "7 kHz" },
        ["2.5 kHz"] = new() { Rate = "2.5 kHz" },
        ["20 kHz"] = new() { Rate = "20 kHz" },
        ["trip level of 150 V puts 3 V"] = new() { Settings = Sensor + "; trip_above = 150 V" },
        ["reference of 100 V puts 3.2 V"] = new() { Settings = "adc = adcina0; sensor_gain = 0.032" },
        ["reference of 160 V"] = new() { More = "scenario Up for Voltage { duration = 1 s; at 0.5 s: reference = 160 V }" },
        ["trip level of 100 V"] = new() { Settings = Sensor + "; trip_above = 100 V" },
        ["200 MHz"] = new() { Settings = Sensor + "; clock = 200 MHz" },
        ["0 .. 1"] = new() { Output = new Interval(0, double.PositiveInfinity) },
        ["dead time of 7 us"] = new() { Settings = Sensor + "; dead_time = 7 us" },
        ["soft start"] = new() { Settings = Sensor + "; soft_start = 1e6 s" },
    };

    [Theory]
    [InlineData("CTL2510", "epwm7", "adcina8")]
    [InlineData("CTL2511", "twice", "2 phases, but pwm lists 1 module", "2 phases, but pwm lists 3 modules")]
    [InlineData("CTL2512", "65559", "too few counts")]
    [InlineData("CTL2513", "7 kHz", "2.5 kHz", "20 kHz")]
    [InlineData("CTL2514", "trip level of 150 V puts 3 V", "reference of 100 V puts 3.2 V", "reference of 160 V")]
    [InlineData("CTL2515", "trip level of 100 V")]
    [InlineData("CTL2516", "200 MHz", "0 .. 1", "dead time of 7 us", "soft start")]
    public void What_the_chip_cannot_do_is_an_error(string id, params string[] phrases)
    {
        foreach (var phrase in phrases)
        {
            var resolved = Faulty[phrase].Resolve();
            var diagnostic = Assert.Single(resolved.Diagnostics);
            Assert.Equal((null, id), (resolved.Value, diagnostic.Id));
            Assert.Contains(phrase, diagnostic.Message, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("", "CTL2520")]
    [InlineData("; dead_time = 100 ns", null)]
    public void A_synchronous_stage_without_dead_time_is_warned_of(string deadTime, string? id)
    {
        var resolved = new BoardDesign { Rectifier = "synchronous", Settings = Sensor + deadTime }.Resolve();
        Assert.NotNull(resolved.Value);
        Assert.Equal(id, resolved.Diagnostics.SingleOrDefault()?.Id);
    }

    [Fact]
    public void One_run_reports_every_fault() => Assert.Equal(
        ["CTL2511", "CTL2513", "CTL2510", "CTL2514"],
        new BoardDesign { Pwm = "epwm1", Rate = "7 kHz", Settings = "adc = pin3; sensor_gain = 1" }
            .Resolve().Diagnostics.Select(d => d.Id));

    [Fact]
    public void The_board_s_figures_are_those_of_the_data_sheet()
    {
        var board = new BoardDesign().Resolve(new ControllerSize(3, 1, 3)).Value!;
        Assert.Equal((1e4, 1e4, 1.0 / 7500), (board.Timing.SampleRate, board.SwitchingFrequency, board.PwmStep));
        Assert.Equal(125e-6, board.Timing.Delay, 1e-12);
        Assert.Equal(150.0 / 4096, board.AdcStep, 1e-12);
        Assert.Equal(120, board.TripLevel, board.AdcStep);
        Assert.Empty(board.Check(Examples.Named("TwoDof").Realise(), 260));
    }

    [Theory]
    [InlineData("130 kHz", "130 kHz", "", 150e6 / 1154)]
    [InlineData("100 kHz", "33.3 kHz", "", 1e5 / 3)]
    [InlineData("1 kHz", "1 kHz", "; clock = 100 MHz", 1e3)]
    public void The_sample_rate_is_what_the_counter_really_gives(string switching, string rate, string clock, double hertz)
    {
        var board = new BoardDesign { Switching = switching, Rate = rate, Settings = Sensor + clock }.Resolve().Value!;
        Assert.Equal(hertz, board.Timing.SampleRate!.Value, 1e-6);
    }

    [Theory]
    [InlineData("10 kHz", 280, "CTL2519")]
    [InlineData("250 kHz", 10, "CTL2518")]
    [InlineData("1 MHz", 1, "CTL2517")]
    public void A_coarse_PWM_or_a_short_sample_is_reported(string rate, double plantGain, string id)
    {
        var board = new BoardDesign { Switching = rate, Rate = rate }.Resolve(new ControllerSize(3, 3, 2)).Value!;
        Assert.Equal(id, Assert.Single(board.Check(Examples.Named("ThirdOrderObserver").Realise(), plantGain)).Id);
    }

    [Theory]
    [InlineData("VoltageSelftest", "CTL2503")]
    [InlineData("voltage", "CTL2503")]
    [InlineData("VoltageBoard", "CTL2503")]
    [InlineData("Time", "CTL2504")]
    [InlineData("Aux", "CTL2504")]
    public void A_name_whose_files_would_do_harm_is_reported(string name, string id)
    {
        var design =
            new BoardDesign { More = $"controller {name} : given for Stage {{ sample_rate = 10 kHz; K = 1 / s }}" }.Read();
        Assert.Equal(id, Assert.Single(FirmwareFiles.Clashes(design.Controllers)).Id);
    }
}
