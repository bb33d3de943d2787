using System.Numerics;
using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Runtime;
using static DesignAsCode.Control.Tests.Converters.Stages;

namespace DesignAsCode.Control.Tests.Converters;

/// <summary>Each linear model against a network analyser's sweep of its own switching simulation.</summary>
public class SweepTests
{
    private const double Period = 1e-5;

    public static TheoryData<Topology, int, Conduction, LoadKind, Rectifier> Cases()
    {
        TheoryData<Topology, int, Conduction, LoadKind, Rectifier> cases = [];
        foreach (var topology in Enum.GetValues<Topology>())
        {
            cases.Add(topology, 1, Conduction.Continuous, LoadKind.Resistive, Rectifier.Diode);
            cases.Add(topology, 3, Conduction.Continuous, LoadKind.ConstantCurrent, Rectifier.Synchronous);
            cases.Add(topology, 1, Conduction.Discontinuous, LoadKind.Resistive, Rectifier.Diode);
            cases.Add(topology, 2, Conduction.Discontinuous, LoadKind.ConstantCurrent, Rectifier.Diode);
            cases.Add(topology, 2, Conduction.Mixed, LoadKind.Resistive, Rectifier.Diode);
            cases.Add(topology, 2, Conduction.Continuous, LoadKind.ConstantPower, Rectifier.Diode);
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_model_holds_to_a_twentieth_of_the_switching_frequency(
        Topology topology, int phases, Conduction conduction, LoadKind kind, Rectifier rectifier)
    {
        var converter = Build(topology, phases, conduction, kind) with { Rectifier = rectifier };
        var point = OperatingPoint.Of(converter);
        var plant = SmallSignal.Linearise(converter, point);
        var sampled = SeenPlant.Of(SmallSignal.Sampled(converter, point), new LoopTiming(1 / Period, Period / 2));
        var (decibels, degrees) = conduction switch
        {
            Conduction.Continuous => (0.1, 0.4),
            Conduction.Discontinuous => (0.3, 2.0),
            _ => (0.6, 5.0),
        };
        Assert.Equal(conduction, point.Conduction);

        foreach (var periods in new[] { 1000, 125, 20 })
        {
            var byDuty = Measure(converter, periods, (simulator, wave) => simulator.Duty = point.Duty + new Duty(wave));
            Check("G", plant.G, byDuty.Mean, degrees);
            Check("sampled G", sampled, byDuty.Sampled, conduction == Conduction.Continuous ? degrees : 5.5);
            Check(
                "Gv",
                plant.Gv!,
                Measure(converter, periods, (simulator, wave) => simulator.InputVoltage = new(24 + wave)).Mean,
                degrees);
            Check(
                "Gi", plant.Gi!, Measure(converter, periods, (simulator, wave) => simulator.ExtraLoad = new(wave)).Mean, degrees);

            void Check(string name, Response model, Complex measured, double allowed)
            {
                var ratio = measured / model.At(2 * Math.PI / (periods * Period));
                var (gain, phase) = (20 * Math.Log10(ratio.Magnitude), ratio.Phase * 180 / Math.PI);
                Assert.True(
                    Math.Abs(gain) < decibels && Math.Abs(phase) < allowed, $"{name} at 1/{periods}: {gain} dB, {phase} deg");
            }
        }
    }

    /// <summary>With every parasitic, unequal phases, and the ESR's zero at a sixth of the switching frequency.</summary>
    private static Converter Build(Topology topology, int phases, Conduction conduction, LoadKind kind)
    {
        var ideal = Ideal(topology);
        var volts = ideal.OutputVoltage.Value;
        var watts = conduction switch { Conduction.Discontinuous => 1.5, Conduction.Mixed => 70, _ => 40 };
        double[] henries = [100e-6, conduction != Conduction.Mixed ? 115e-6 : topology == Topology.Boost ? 30e-6 : 8e-6, 130e-6];
        return ideal with
        {
            Phases = [.. henries.Take(phases).Select(value => new Phase(new(value), new(0.15), new(0.05)))],
            Load = new(
                kind,
                kind switch
                {
                    LoadKind.Resistive => volts * volts / watts,
                    LoadKind.ConstantCurrent => watts / volts,
                    _ => watts,
                }),
            CapacitorEsr = new(0.05),
            DiodeDrop = new(0.5),
        };
    }

    /// <summary>
    /// Injects a sine, held for a period at a time, and correlates the output with it: its mean over each period, corrected
    /// for the sinc functions of the hold and of that mean, and its samples at counter zero as they are.
    /// </summary>
    private static (Complex Mean, Complex Sampled) Measure(Converter converter, int periods, Action<Simulator, double> inject)
    {
        const double Amplitude = 1e-4;
        const int Wait = 2000, Length = 1000;
        var simulator = new Simulator(converter);
        simulator.SettleAt(OperatingPoint.Of(converter).Duty);
        Complex mean = 0, sampled = 0;
        for (var k = 0; k < Wait + Length; k++)
        {
            var wave = Complex.FromPolarCoordinates(1, -2 * Math.PI * (k + 0.5) / periods);
            sampled += k < Wait ? 0 : simulator.Output.Value * wave;
            inject(simulator, Amplitude * wave.Real);
            simulator.Advance(new(Period));
            mean += k < Wait ? 0 : simulator.MeanOutput.Value * wave;
        }

        var sinc = Math.Sin(Math.PI / periods) / (Math.PI / periods);
        return (2 * mean / (Length * Amplitude * sinc * sinc), 2 * sampled / (Length * Amplitude));
    }
}
