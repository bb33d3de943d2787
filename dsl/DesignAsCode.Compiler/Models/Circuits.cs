using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Models;

internal static class Circuits
{
    /// <summary>The declared values as the runtime's converter, which the linear models and the simulators share.</summary>
    public static Converter ToRuntime(this Declared.Circuit circuit) => new()
    {
        Topology = circuit.Topology switch
        {
            Declared.Topology.Buck => Topology.Buck,
            Declared.Topology.Boost => Topology.Boost,
            Declared.Topology.BuckBoost => Topology.BuckBoost,
            Declared.Topology.Flyback => Topology.Flyback,
            _ => throw new ArgumentOutOfRangeException(nameof(circuit)),
        },
        Phases = [.. circuit.Inductance.Select((inductance, k) =>
            new Phase(new(inductance), new(circuit.InductorResistance[k]), new(circuit.SwitchResistance[k])))],
        InputVoltage = new(circuit.Vin),
        OutputVoltage = new(circuit.Vout),
        Load = ToRuntime(circuit.Load),
        Capacitance = new(circuit.Capacitance),
        CapacitorEsr = new(circuit.CapacitorEsr),
        SwitchingFrequency = new(circuit.SwitchingFrequency),
        Rectifier = circuit.Rectifier == Declared.Rectifier.Diode ? Rectifier.Diode : Rectifier.Synchronous,
        DiodeDrop = new(circuit.DiodeDrop),
        TurnsRatio = circuit.TurnsRatio,
    };

    public static Load ToRuntime(this Declared.Load load) => load.Kind switch
    {
        Declared.LoadKind.Resistance => Load.Resistive(new(load.Value)),
        Declared.LoadKind.Current => Load.ConstantCurrent(new(load.Value)),
        _ => Load.ConstantPower(new(load.Value)),
    };
}
