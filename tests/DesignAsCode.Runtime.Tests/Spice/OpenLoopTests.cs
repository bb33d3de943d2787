using static System.FormattableString;
using static DesignAsCode.Runtime.Tests.Helpers;

namespace DesignAsCode.Runtime.Tests;

/// <summary>The switching model against ngspice: 0.2 % in mean voltage, 5 % in ripple, 2 % in currents.</summary>
public class OpenLoopTests
{
    [TheoryWith("ngspice")]
    [InlineData("ibc-ccm.cir", 0.3, 50, 996e-6)]
    [InlineData("ibc-dcm.cir", 0.6, 1000, 100e-6)]
    public void The_interleaved_boost_agrees_with_its_reference_netlists(string file, double seconds, double ohms, double farads)
    {
        var spice = Ngspice.Measure(File.ReadAllText(Repository.PathOf($"tests/reference/{file}")));
        var converter = Circuits.Ibc with { Load = Circuits.Ohms(ohms), Capacitance = new(farads) };
        var ours = new Scenario { Duration = new(seconds), Events = [At(0, Change.Duty(new(0.55355)))] }.Run(converter).Events[0];
        var simulator = new Simulator(converter);
        simulator.SettleAt(new(0.55355));
        var input = Watch(simulator, periods: 1, s => s.InputCurrent.Value);

        Near(spice["vavg"], ours.Final.Value, 0.2);
        Near(spice["vpp"], ours.Ripple!.Value.Value, 5);
        Near(spice["iavg"], ours.FinalCurrents[0].Mean.Value, 2);
        Near(spice["ipp"], ours.FinalCurrents[0].Ripple!.Value.Value, 2);
        Near(spice["iinpp"], input.Max() - input.Min(), 2);
    }

    [TheoryWith("ngspice")]
    [InlineData(Topology.Buck, 1, Rectifier.Diode, LoadKind.Resistive, 6, 0.45)]
    [InlineData(Topology.Buck, 3, Rectifier.Diode, LoadKind.Resistive, 100, 0.2)]
    [InlineData(Topology.Buck, 1, Rectifier.Diode, LoadKind.Resistive, 60, 0.85)] // rings above its input, through the body diode
    [InlineData(Topology.Buck, 6, Rectifier.Synchronous, LoadKind.ConstantPower, 10, 0.42)]
    [InlineData(Topology.Boost, 3, Rectifier.Diode, LoadKind.ConstantCurrent, 3, 0.45)]
    [InlineData(Topology.Boost, 1, Rectifier.Diode, LoadKind.ConstantPower, 6, 0.3)]
    [InlineData(Topology.Boost, 2, Rectifier.Synchronous, LoadKind.Resistive, 30, 0.4)]
    [InlineData(Topology.BuckBoost, 2, Rectifier.Diode, LoadKind.Resistive, 6, 0.45)]
    [InlineData(Topology.BuckBoost, 1, Rectifier.Diode, LoadKind.ConstantCurrent, 0.2, 0.3)]
    [InlineData(Topology.Flyback, 1, Rectifier.Diode, LoadKind.Resistive, 6, 0.4)]
    [InlineData(Topology.Flyback, 2, Rectifier.Diode, LoadKind.Resistive, 40, 0.25)]
    [InlineData(Topology.Flyback, 1, Rectifier.Synchronous, LoadKind.ConstantCurrent, 1, 0.4)]
    public void Each_topology_follows_ngspice_from_power_up(
        Topology topology, int phases, Rectifier rectifier, LoadKind kind, double load, double duty)
    {
        var converter = Circuits.Lossy(topology, phases) with { Rectifier = rectifier, Load = new(kind, load) };
        var spice = Ngspice.Measure(Ngspice.PowerStage(converter) + Ngspice.Gates(converter, duty) + Invariant($"""
            .tran 50n 2m 0 50n uic
            .meas tran early avg v(vo) from=0.39m to=0.4m
            .meas tran vavg avg v(vo) from=1.98m to=2m
            .meas tran vpp pp v(vo) from=1.98m to=2m
            .meas tran ipp pp i(L0) from=1.98m to=2m
            .meas tran iavg avg i(L0) from=1.98m to=2m
            .meas tran inrush max i(L0)
            .end
            """));

        var simulator = new Simulator(converter with { InputVoltage = default }, start: StartFrom.Off)
        {
            InputVoltage = converter.InputVoltage,
            Duty = new(duty),
        };
        var inrush = Watch(simulator, periods: 39, s => s.PhaseCurrent(0).Value).Max();
        simulator.Advance(new(10e-6));
        var early = simulator.MeanOutput.Value;
        simulator.Advance(new(1.58e-3));
        var end = Watch(simulator, periods: 2, s => (Volts: s.Output.Value, Amps: s.PhaseCurrent(0).Value));

        Near(spice["inrush"], inrush, 2, "inrush");
        Near(spice["early"], early, 0.2, "mean at 0.4 ms");
        Near(spice["vavg"], end.Average(p => p.Volts), 0.2, "mean");
        Near(spice["vpp"], end.Max(p => p.Volts) - end.Min(p => p.Volts), 5, "ripple");
        Near(spice["iavg"], end.Average(p => p.Amps), 2, "mean current");
        Near(spice["ipp"], end.Max(p => p.Amps) - end.Min(p => p.Amps), 2, "ripple current");
    }

    private static List<T> Watch<T>(Simulator simulator, int periods, Func<Simulator, T> read)
    {
        var step = simulator.Converter.SwitchingFrequency.Period / 2000;
        return [.. Enumerable.Range(0, 2000 * periods).Select(_ =>
        {
            simulator.Advance(step);
            return read(simulator);
        })];
    }
}
