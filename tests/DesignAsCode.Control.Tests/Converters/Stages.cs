using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Loops;
using DesignAsCode.Runtime;

namespace DesignAsCode.Control.Tests.Converters;

internal static class Stages
{
    /// <summary>24 V in at 100 kHz, with no losses. It conducts continuously at 6 ohm, and not at 300.</summary>
    public static Converter Ideal(Topology topology, int phases = 1, double ohms = 6) => new(
        topology,
        [.. Enumerable.Repeat(new Phase(new(100e-6)), phases)],
        inputVoltage: new(24),
        outputVoltage: new(topology == Topology.Boost ? 42 : 11),
        Load.Resistive(new(ohms)),
        capacitance: new(200e-6),
        switchingFrequency: new(100e3),
        turnsRatio: topology == Topology.Flyback ? 1.5 : 1);

    /// <summary>The paper's 200 W interleaved boost: 46 V to 100 V into 50 ohm.</summary>
    public static Converter Ibc { get; } = new(
        Topology.Boost,
        [new(new(5.069e-3), new(0.585), new(0.036)), new(new(5.085e-3), new(0.585), new(0.036))],
        inputVoltage: new(46),
        outputVoltage: new(100),
        Load.Resistive(new(50)),
        capacitance: new(996e-6),
        switchingFrequency: new(10e3),
        capacitorEsr: new(0.01));

    public static Plant PlantOf(Converter converter) => SmallSignal.Linearise(converter, OperatingPoint.Of(converter));
}
