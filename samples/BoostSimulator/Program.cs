using BoostSimulator;
using DesignAsCode.Runtime;

// The build has synthesised and verified regulator.ctl, and generated Voltage and RegulatorDesign from it.
var controller = new Voltage();
var stage = RegulatorDesign.Stage;
Console.WriteLine($"Voltage at its worst corner: gamma {Voltage.Gamma:F3}, " +
    $"phase margin {Voltage.PhaseMarginDeg:F1} deg, gain margin {Voltage.GainMarginDb:F1} dB");

// The design's own scenario, on the switching model.
var scenario = RegulatorDesign.Steps;
var result = scenario.Run(stage, controller);
Console.WriteLine($"\n{"Time",-8}{"Event",-24}{"Overshoot",10}{"Deviation",11}{"Settling",11}{"Final",10}{"Ripple",11}");
foreach (var metrics in result.Events)
{
    var changes = metrics.Index is { } index ? scenario.Events[index].Changes : [];
    Console.WriteLine(
        $"{metrics.Time,-8}{string.Join(", ", changes.Select(Describe)),-24}" +
        $"{Percent(metrics.Overshoot),10}{Percent(metrics.Deviation),11}" +
        $"{(metrics.SettlingTime is { } time ? $"{time.Value * 1e3:F1} ms" : "never"),11}" +
        $"{metrics.Final.Value,8:F2} V{metrics.Ripple?.Value * 1e3,8:F1} mV");
}

// An experiment of our own, sample by sample: the load doubles.
var simulator = new Simulator(stage);
controller.Start(simulator.Output, simulator.Duty);
simulator.Load = stage.Load with { Value = stage.Load.Value / 2 };
var lowest = simulator.Output;
while (simulator.Time < new Seconds(0.1))
{
    simulator.Duty = controller.Step(stage.OutputVoltage, simulator.Output);
    simulator.Advance(controller.SamplePeriod);
    lowest = simulator.MeanOutput < lowest ? simulator.MeanOutput : lowest;
}

Console.WriteLine(
    $"\nFrom {stage.Load} to {simulator.Load}, the output dips to {lowest} and is at {simulator.MeanOutput} after {simulator.Time}.");
return result.Outcome == Outcome.Completed ? 0 : 1;

static string Percent(Excursion? excursion) => excursion is { } e ? $"{e.Percent:F2} %" : "-";

static string Describe(Change change) => change.Setting switch
{
    Setting.Reference => $"reference {new Volts(change.Value)}",
    Setting.InputVoltage => $"vin {new Volts(change.Value)}",
    Setting.LoadResistance => $"load {new Ohms(change.Value)}",
    _ => $"{change.Setting} {change.Value}",
};
