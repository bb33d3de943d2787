using DesignAsCode.Language.Designs;

namespace DesignAsCode.Language.Tests;

public class DeclarationTests
{
    [Theory]
    [InlineData("", "nominal")]
    [InlineData("vary vin over 40 V .. 56 V", "vin = 46 V | vin = 40 V | vin = 56 V")]
    [InlineData("vary vin over [56 V, 46000 mV, 56 V]", "vin = 46 V | vin = 56 V")]
    [InlineData("vary load over [2 A, 200 W, 50 A]", "load = 50 ohm | load = 2 A | load = 200 W | load = 50 A")]
    [InlineData(
        "vary inductance by 100 % / 5",
        "inductance = [5.069 mH, 5.085 mH] | inductance = [4.0552 mH, 4.068 mH] | inductance = [6.0828 mH, 6.102 mH]")]
    [InlineData(
        "vary inductance over [4 mH, [4 mH, 6 mH]]",
        "inductance = [5.069 mH, 5.085 mH] | inductance = 4 mH | inductance = [4 mH, 6 mH]")]
    [InlineData(
        "vary vin over [40 V]; vary load over [1 A, 2 A]",
        "vin = 46 V, load = 50 ohm | vin = 40 V, load = 1 A | vin = 40 V, load = 2 A")]
    public void Corners_are_the_nominal_point_and_every_combination(string varies, string labels)
    {
        var converter = Check($"converter X : Ibc {{ {varies} }}").Converters[1];

        Assert.Equal(labels, string.Join(" | ", converter.Corners.Select(corner => corner.Label)));
        Assert.Equal(converter.Corners.Count, converter.CountCorners(converter.Variations));
        Assert.All(converter.Corners, corner => Assert.All(corner.Settings, setting => Assert.True(corner.Circuit.Has(setting))));
        Assert.All(converter.Corners, corner => Assert.Equal(2, corner.Circuit.Inductance.Count));
    }

    [Fact]
    public void A_copy_inherits_each_vary_that_it_does_not_override()
    {
        var design = Check("""
            converter Copy : Wide { vin = 50 V; vary capacitance over [2 mF]; phases = 3; inductance = 1 mH }
            converter Wide : Ibc { vary vin by 10 %; vary load by 50 %; vary capacitance by 20 % }
            """);

        var copy = design.Converters[1];
        Assert.Equal(
            [(Parameter.Load, 2), (Parameter.Capacitance, 1)],
            copy.Variations.Select(item => (item.Parameter, item.Values.Count)));
        Assert.Equal([0.585, 0.585, 0.585], copy.Nominal.InductorResistance);
        Assert.EndsWith("ibc.ctl", copy.LocationOf(Parameter.Vout).File);
        Assert.EndsWith("design.ctl", copy.LocationOf(Parameter.Vin).File);
    }

    [Fact]
    public void A_plant_keeps_the_corners_of_the_converter_that_it_is_made_from()
    {
        var design = Check("""
            converter Wide : Ibc { vary vin by 10 % }
            plant Scaled { G = Wide.G / 4 }
            plant Filtered { G = Scaled.G / (1 + s / 1 kHz) }
            plant Fixed { G = Ibc.G }
            """);

        Assert.Equal([null, "Wide", "Wide", null], design.Plants.Cast<FormulaPlant>().Select(plant => plant.VariesWith?.Name));
    }

    [Fact]
    public void A_plant_can_divide_out_the_controller_that_is_for_it()
    {
        var design = Check("""
            let sweep = measured("data\loop.csv", trace = "OL", frequency = rad/s, phase = deg, to = 5 kHz)
            plant Board { G = sweep / tustin(Old.K, 200 kHz) }
            controller Old : given for Board { let gain = 50; K = gain / s }
            """);

        var quotient = Assert.IsType<Expression.Binary>(((FormulaPlant)design.Plants[1]).G);
        var file = Assert.IsType<Expression.Measured>(quotient.Left).File;
        Assert.Equal(Repository.Design("data/loop.csv"), file.Path);
        Assert.Equal(
            ["Quoted OL 0 ", "Word rad/s 0 ", "Word deg 0 ", "Number 5 kHz 5000 Hz"],
            file.Arguments.Select(argument => $"{argument.Kind} {argument.Text} {argument.Number} {argument.Unit}"));
        Assert.Same(
            ((ControllerMethod.Given)design.Controllers[0].Method).K, Assert.IsType<Expression.Tustin>(quotient.Right).Response);
    }

    [Theory]
    [InlineData("pi", "", 1, 1)]
    [InlineData("pid", "", 2, 2)]
    [InlineData("type2", "", 1, 2)]
    [InlineData("type3", "order = 5", 4, 5)]
    [InlineData("compensator", "order = 4", 3, 4)]
    [InlineData("compensator", "order = 4; zeros = 4", 4, 4)]
    public void A_kind_fixes_the_degrees(string kind, string fields, int zeros, int poles) =>
        Assert.Equal(
            new ControllerMethod.Synthesised(zeros, poles),
            Check($"controller X : {kind} for Ibc {{ {fields} }}").Controllers[0].Method);

    [Theory]
    [InlineData("network { resistors = E24; capacitors = E6; r1 = 2 kohm; ramp = 4 V }", "24 6 2000 4")]
    [InlineData("min_damping = 1; min_zero_damping = 1", "96 12 10000 1")]
    [InlineData("min_damping = 1; min_zero_damping = 1; sample_rate = 10 kHz", null)]
    [InlineData("min_damping = 1", null)]
    public void A_network_is_asked_for_by_its_block_or_by_real_roots(string fields, string? expected) => Assert.Equal(
        expected,
        Check($"controller X : type3 for Ibc {{ {fields} }}").Controllers[0].Network is { } network
            ? $"{network.ResistorSeries} {network.CapacitorSeries} {network.R1} {network.Ramp}"
            : null);

    [Theory]
    [InlineData("at 0 s: vin = 50 V, load = 20 ohm", 1)]
    [InlineData("at 0 s: vin = 50 V", 3)]
    [InlineData("at 0 s: vin = 50 V over 1 ms", 5)]
    [InlineData("at 0.5 s: vin = 50 V, load = 20 ohm", 5)]
    public void A_scenario_drops_only_the_corners_that_its_start_overrides(string events, int corners)
    {
        var design = Check($$"""
            converter Wide : Ibc { vary vin by 10 %; vary load by 50 % }
            controller X : pi for Wide, Identified { }
            scenario Run for X { duration = 1 s; {{events}} }
            """);

        Assert.Equal(corners, Assert.Single(design.Scenarios[0].Runs).Corners.Count);
    }

    [Fact]
    public void Events_are_sorted_and_a_start_from_off_is_one_of_them()
    {
        var scenario = Check("""
            controller X : pi for Ibc
            scenario Run for X
            {
              duration = 0.3 s; start = off; settling_band = 50 mV; adc_step = 36 mV; pwm_step = 0.01 %
              noise { rms = 10 mV; shape = Wn; seed = 7 }
              at 0.2 s: load = 1 A,
                        vin = 40 V over 0.1 s { require deviation <= 2 V }
              at 0.1 s: reference = 90 V
            }
            """).Scenarios[0];

        Assert.Equal(
            ["start", "reference = 90 V", "load = 1 A, vin = 40 V over 0.1 s"], scenario.Events.Select(item => item.Label));
        Assert.Equal([0, 0.1], scenario.Events[2].Changes.Select(change => change.RampTime));
        Assert.Equal((2, false), (scenario.Events[2].Requirements[0].Max, scenario.Events[2].Requirements[0].IsRelative));
        Assert.Equal(
            (new Level(0.05, false), 0.036, 1e-4), (scenario.SettlingBand, scenario.AdcStep!.Value, scenario.PwmStep!.Value));
        Assert.Equal((0.01, 7), (scenario.Noise!.Rms, scenario.Noise.Seed));
    }

    [Fact]
    public void Keywords_are_free_as_names_where_no_statement_begins() =>
        Assert.Equal(6, Check("let target = 2; let at = 3\nweight plant = target *\n at").Weights[^1].Expression.At(0).Real);

    private static Design Check(string text) => Reading.Check($"import \"ibc.ctl\"\n{text}");
}
