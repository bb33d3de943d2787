using System.Globalization;
using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

/// <summary>Seeded converters of every kind. CTL_CONVERTERS sets how many.</summary>
public class RandomConverterTests
{
    private static readonly int Count =
        int.Parse(Environment.GetEnvironmentVariable("CTL_CONVERTERS") ?? "300", CultureInfo.InvariantCulture);

    private static IEnumerable<Converter> Converters =>
        Enumerable.Range(0, Count).Select(seed => Circuits.Draw(new Random(seed)));

    [Fact]
    public void A_steady_start_is_steady_at_the_operating_points_duty() => Assert.All(Converters, converter =>
    {
        var point = OperatingPoint.Of(converter);
        var period = converter.SwitchingFrequency.Period;
        Assert.Equal(Reach.Reached, point.Reach);

        // A constant-power load makes the open loop unstable, so that any remainder grows.
        var periods = converter.Load.Kind == LoadKind.ConstantPower ? 5 : 100;
        foreach (var model in Enum.GetValues<SimulationModel>())
        {
            var run = new Scenario { Duration = periods * period, Model = model }.Run(converter, waveformPoints: 2);
            Near(converter.OutputVoltage.Value, run.Events[0].Final.Value, 1e-3, $"{model} output");
            Assert.InRange(run.Events[0].Deviation!.Value.Percent, 0, 1e-3);
            Near(point.Duty.Value, run.Waveforms!.Duty[0], 0.5, $"{model} duty");
        }
    });

    [Fact]
    public void The_models_agree_through_large_steps() => Assert.All(Converters, converter =>
    {
        var (duty, period) = (OperatingPoint.Of(converter).Duty, converter.SwitchingFrequency.Period);
        var resistive = converter.Load.Kind == LoadKind.ConstantPower ? converter with { Load = Resistor(converter) } : converter;
        Simulator averaged = new(resistive, SimulationModel.Averaged), switching = new(resistive);
        foreach (var (byDuty, byLine) in new[] { (1.0, 1.0), (0.7, 1), (1.1, 1), (1, 0.8) })
        {
            averaged.Duty = switching.Duty = duty * byDuty;
            averaged.InputVoltage = switching.InputVoltage = converter.InputVoltage * byLine;
            for (var k = 0; k < 60; k++)
            {
                averaged.Advance(period);
                switching.Advance(period);
                Assert.InRange((averaged.MeanOutput - switching.MeanOutput) / converter.OutputVoltage, -0.03, 0.03);
            }
        }
    });

    [Fact]
    public void Abuse_leaves_every_figure_a_number() => Assert.All(Converters, converter =>
    {
        var period = converter.SwitchingFrequency.Period.Value;
        var resistor = Resistor(converter).Value;
        ScenarioEvent[] events =
        [
            At(50 * period, Change.Duty(new(1))),
            At(60 * period, Change.Duty(new(0.5)), Change.Load(Circuits.Ohms(resistor / 100))),
            At(90.3 * period, Change.Load(Load.ConstantCurrent(default)), new Change(Setting.SwitchingFrequency, 1.7 / period)),
            At(150 * period, Change.InputVoltage(default), Change.Load(converter.Load).Over(new(20 * period))),
            At(200 * period, Change.InputVoltage(converter.InputVoltage), Change.Duty(default)),
            At(200.01 * period, Change.Duty(new(1e-7))),
        ];
        foreach (var model in Enum.GetValues<SimulationModel>())
        {
            var run = new Scenario { Duration = new(300 * period), Model = model, Start = StartFrom.Off, Events = events }
                .Run(converter);
            Assert.Equal(Outcome.Completed, run.Outcome);
            Assert.All(run.Events, e => Assert.True(double.IsFinite(
                (e.Overshoot ?? e.Deviation)!.Value.Percent + e.SteadyError.Percent
                + e.PeakCurrent.Value + e.FinalCurrents[0].Mean.Value)));
        }
    });

    private static Load Resistor(Converter converter) => converter.Load.Kind switch
    {
        LoadKind.Resistive => converter.Load,
        LoadKind.ConstantCurrent => Circuits.Ohms(converter.OutputVoltage.Value / converter.Load.Value),
        _ => Circuits.Ohms(Math.Pow(converter.OutputVoltage.Value, 2) / converter.Load.Value),
    };
}
