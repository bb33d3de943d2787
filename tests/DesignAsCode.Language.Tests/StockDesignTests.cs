using DesignAsCode.Language.Designs;

namespace DesignAsCode.Language.Tests;

public class StockDesignTests
{
    public static TheoryData<string> Names => [.. Reading.StockDesigns];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_is_read_without_a_diagnostic(string name) => Assert.NotNull(Reading.Check(Reading.StockText(name)));

    [Fact]
    public void The_regulator_says_what_its_text_does()
    {
        var design = Reading.Check(Reading.StockText("regulator.ctl"));

        Assert.Equal([true, false], design.Converters.Select(converter => converter.IsImported));
        var stage = design.Converters[1];
        Assert.Equal([5.069e-3, 5.085e-3], stage.Nominal.Inductance);
        Assert.Equal([0.036, 0.036], stage.Nominal.SwitchResistance);
        Assert.Equal(
            (Topology.Boost, 996e-6, 1e4), (stage.Nominal.Topology, stage.Nominal.Capacitance, stage.Nominal.SwitchingFrequency));
        Assert.Equal(6, stage.Corners.Count);
        Assert.Equal("vin = 46 V, load = 50 ohm", stage.Corners[0].Label);

        var controller = Assert.Single(design.Controllers);
        Assert.Same(stage, Assert.Single(controller.Plants));
        Assert.Equal(new ControllerMethod.Synthesised(Zeros: 2, Poles: 3), controller.Method);
        Assert.Equal(
            (1e4, new Interval(0, 0.85), 5000),
            (controller.SampleRate!.Value, controller.Output!.Value, controller.Observer!.Rolloff!.Value));
        Assert.Equal("peak((Wv*Gv + Wi*Gi) * S)", controller.Minimize[3].Text);
        Assert.Equal(
            [(Figure.PhaseMargin, 45.0, 18), (Figure.GainMargin, 8.0, 19)],
            controller.Requirements.Select(r => (r.Figure, r.Min, r.Location.Line)));

        var scenario = Assert.Single(design.Scenarios);
        Assert.Single(Assert.Single(scenario.Runs).Corners);
        Assert.Equal([0, 0.3, 0.6, 0.9, 1.2], scenario.Events.Select(item => item.Time));
        Assert.Equal([(0.03, true), (0.08, true), (0.15, false)], scenario.Requirements.Select(r => (r.Max, r.IsRelative)));
        Assert.Equal(new Level(0.01, IsRelative: true), scenario.SettlingBand);

        var target = Assert.Single(design.Targets);
        Assert.Same(controller, target.Controller);
        Assert.Equal(["epwm1", "epwm2"], target.Pwm.Select(module => module.Value));
        Assert.Equal((0.02, 0.2, 120), (target.SensorGain.Value, target.SoftStart!.Value, target.TripAbove!.Value));
    }

    [Fact]
    public void The_published_events_halve_each_phase()
    {
        var design = Reading.Check(Reading.StockText("published.ctl"));

        var factor = Assert.IsType<ControllerMethod.KFactor>(design.Controllers[1].Method);
        Assert.Equal((Math.Tau * 2200, 172, -40), (factor.Crossover.Value, factor.Boost!.Value, factor.Gain!.Value));
        var events = design.Scenarios[0].Events;
        Assert.Equal(13, events.Count);
        Assert.Equal([5.069e-3 / 2, 5.085e-3 / 2], events[7].Changes[0].Setting.Values);
        Assert.Equal("vin = 50 V, load = 20 ohm", events[0].Label);
    }
}
