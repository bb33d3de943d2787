namespace DesignAsCode.Runtime.Tests;

/// <summary>Converters that the tests share.</summary>
internal static class Circuits
{
    /// <summary>The converter of tests/designs/ibc.ctl.</summary>
    public static Converter Ibc { get; } = new()
    {
        Topology = Topology.Boost,
        Phases = [new(new(5.069e-3), new(0.585), new(0.036)), new(new(5.085e-3), new(0.585), new(0.036))],
        InputVoltage = new(46),
        OutputVoltage = new(100),
        Load = Ohms(50),
        Capacitance = new(996e-6),
        CapacitorEsr = new(0.01),
        SwitchingFrequency = new(10e3),
    };

    public static Load Ohms(double ohms) => Load.Resistive(new(ohms));

    /// <summary>
    /// 24 V in at 100 kHz, with every parasitic and unequal phases. It conducts continuously at 6 ohm, and not at 300.
    /// </summary>
    public static Converter Lossy(Topology topology, int phases = 1, double ohms = 6) => new()
    {
        Topology = topology,
        Phases =
            [.. Enumerable.Range(0, phases).Select(k => new Phase(new(100e-6 * (1 + 0.1 * k)), new(0.08 + 0.01 * k), new(0.05)))],
        InputVoltage = new(24),
        OutputVoltage = new(topology == Topology.Boost ? 40 : topology == Topology.BuckBoost ? 18 : 10),
        Load = Ohms(ohms),
        Capacitance = new(47e-6),
        CapacitorEsr = new(0.04),
        SwitchingFrequency = new(100e3),
        DiodeDrop = new(0.5),
        TurnsRatio = topology == Topology.Flyback ? 1.5 : 1,
    };

    /// <summary>The same with no losses and equal phases, for which the textbook formulas hold.</summary>
    public static Converter Ideal(Topology topology, int phases = 1, double ohms = 6) => Lossy(topology, phases, ohms) with
    {
        Phases = [.. Enumerable.Repeat(new Phase(new(100e-6)), phases)],
        CapacitorEsr = default,
        DiodeDrop = default,
    };

    /// <summary>
    /// A realistic converter of any kind: ripple of 5 % to 10 times the current, and a resonance well below switching.
    /// </summary>
    public static Converter Draw(Random random)
    {
        var topology = (Topology)random.Next(4);
        var (phases, vin, hertz, watts) = (random.Next(1, 7), Between(3, 400), Between(10e3, 1e6), Between(1, 2000));
        var (duty, turns) = (0.15 + 0.6 * random.NextDouble(), topology == Topology.Flyback ? Between(0.2, 10) : 1);
        var vout =
            vin * (topology == Topology.Buck ? duty : topology == Topology.Boost ? 1 / (1 - duty) : duty / (1 - duty) / turns);
        var amps = watts / vin / phases / (topology == Topology.Boost ? 1 : duty);
        var henries = vin * duty / hertz / (amps * Between(0.05, 10));
        var loss = random.Next(5) == 0 ? 0 : Between(1e-4, 1e-2);
        var kind = (LoadKind)random.Next(3);
        return new()
        {
            Topology = topology,
            Phases = [.. Enumerable.Range(0, phases).Select(_ => new Phase(new(henries * Between(0.9, 1.1)), Lost(), Lost()))],
            InputVoltage = new(vin),
            OutputVoltage = new(vout),
            Load = new(
                kind, kind == LoadKind.Resistive ? vout * vout / watts : kind == LoadKind.ConstantCurrent ? watts / vout : watts),
            Capacitance = new(phases * turns * turns / henries * Math.Pow(Between(30, 300) / (2 * Math.PI * hertz), 2)),
            CapacitorEsr = new(loss * vout * vout / watts * Between(0.1, 0.5)),
            SwitchingFrequency = new(hertz),
            Rectifier = random.Next(3) == 0 ? Rectifier.Synchronous : Rectifier.Diode,
            DiodeDrop = new(loss * vout),
            TurnsRatio = turns,
        };

        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());

        Ohms Lost() => new(loss * vin * duty / amps * Between(0.4, 0.6));
    }
}
