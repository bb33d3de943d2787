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

    public static Plant PlantOf(Converter converter) => SmallSignal.Linearise(converter, OperatingPoint.Of(converter));
}
