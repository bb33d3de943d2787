using System.Globalization;
using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Systems;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Tests.Breadth;

/// <summary>
/// A seeded converter, sized as a designer would size it, with its line and load range. No draw is ever thrown away.
/// </summary>
/// <param name="Nominal">At the middle of the line range and full load.</param>
/// <param name="IsSampled">Once a switching period; otherwise the loop is analogue.</param>
internal sealed record RandomConverter(Converter Nominal, double[] Inputs, double[] Loads, bool IsSampled)
{
    private static readonly (Topology Topology, string Word)[] Topologies =
        [(Topology.Buck, "buck"), (Topology.Boost, "boost"), (Topology.BuckBoost, "buck_boost"), (Topology.Flyback, "flyback")];

    public double SwitchingFrequency => Nominal.SwitchingFrequency.Value;

    /// <summary>G at the nominal point and at every combination of line and load.</summary>
    public List<TransferFunction> Corners() =>
    [
        .. Inputs
            .SelectMany(
                _ => Loads,
                (volts, load) => Nominal with { InputVoltage = new(volts), Load = Nominal.Load with { Value = load } })
            .Prepend(Nominal)
            .Select(converter => (TransferFunction)SmallSignal.Linearise(converter, OperatingPoint.Of(converter)).G),
    ];

    public static RandomConverter Of(int seed)
    {
        var random = new Random(seed * 7919 + 1);
        var topology = Topologies[seed % Topologies.Length].Topology;
        var (frequency, line) = (Between(10e3, 1e6), Between(0.05, 0.25));

        // Volts out per volt in, as the inductor sees it; a flyback's turns ratio takes up the rest.
        var ratio =
            topology switch { Topology.Buck => Between(0.1, 0.6), Topology.Boost => Between(1.5, 3.5), _ => Between(0.5, 1.6) };
        var vin = Between(Math.Max(3 / (1 - line), 3 / ratio), Math.Min(400 / (1 + line), 400 / ratio));
        var vout = topology == Topology.Flyback ? Between(3, 400) : ratio * vin;
        var turns = topology == Topology.Flyback ? ratio * vin / vout : 1;
        var duty = topology switch { Topology.Buck => ratio, Topology.Boost => 1 - 1 / ratio, _ => ratio / (1 + ratio) };

        var phases = random.NextDouble() < 0.6 ? 1 : random.Next(2, 7);
        var amps = Math.Min(Between(0.2, 20) * phases, Math.Min(3000, 20 * phases * vin) / vout);
        var phaseAmps = amps / phases / turns / (topology == Topology.Buck ? 1 : 1 - duty);
        var inductance = (topology == Topology.Buck ? vin - vout : vin) * duty / (frequency * Between(0.2, 0.5) * phaseAmps);
        var lossOhms = vout * amps / phases / (phaseAmps * phaseAmps);
        var phase = new Phase(new(inductance), new(Between(0.002, 0.015) * lossOhms), new(Between(0.002, 0.01) * lossOhms));

        // Enough capacitance to carry the load for a period within 0.3 to 2 %; ceramic, or electrolytic with up to 1 % of ESR
        // drop.
        var capacitance = amps / (frequency * Between(0.003, 0.02) * vout);
        var esr = (random.NextDouble() < 0.5 ? Between(1e-4, 1e-3) : Between(2e-3, 1e-2)) * vout / amps;

        var synchronous = random.NextDouble() < 0.5;
        var kind = random.NextDouble() switch
        {
            < 0.6 => LoadKind.Resistive,
            < 0.8 => LoadKind.ConstantCurrent,
            _ => LoadKind.ConstantPower,
        };
        double[] loads = [LoadAt(1), LoadAt(Between(0.05, 0.5))];
        var nominal = new Converter(
            topology, [.. Enumerable.Repeat(phase, phases)], new(vin), new(vout), new Load(kind, loads[0]), new(capacitance),
            new(frequency), new(esr), synchronous ? Rectifier.Synchronous : Rectifier.Diode,
            new(synchronous ? 0 : Between(0.3, 0.7)), turns);
        var drawn = new RandomConverter(nominal, [vin * (1 - line), vin * (1 + line)], loads, random.NextDouble() < 0.5);

        // A load that makes the stage unstable can be held only by a loop that crosses above the resonance.
        while (new CrossoverRule(drawn) is { IsUnstable: true, CrossesAboveResonance: false })
        {
            drawn = drawn with { Nominal = drawn.Nominal with { Capacitance = new(1.5 * drawn.Nominal.Capacitance.Value) } };
        }

        return drawn;

        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());

        double LoadAt(double share) => kind switch
        {
            LoadKind.Resistive => vout / (share * amps),
            LoadKind.ConstantCurrent => share * amps,
            _ => share * amps * vout,
        };
    }

    /// <summary>The design as a user would write it, asking for a crossover in rad/s.</summary>
    public string Text(double crossover)
    {
        var (stage, phase) = (Nominal, Nominal.Phases[0]);
        var unit = stage.Load.Kind switch { LoadKind.Resistive => "ohm", LoadKind.ConstantCurrent => "A", _ => "W" };
        return string.Create(CultureInfo.InvariantCulture, $$"""
            converter Stage : {{Array.Find(Topologies, entry => entry.Topology == stage.Topology).Word}} {
              phases = {{stage.Phases.Count}}; switching_frequency = {{SwitchingFrequency}} Hz
              vin = {{stage.InputVoltage.Value}} V; vout = {{stage.OutputVoltage.Value}} V; load = {{Loads[0]}} {{unit}}
              inductance = {{phase.Inductance.Value}} H; inductor_resistance = {{phase.InductorResistance.Value}} ohm
              switch_resistance = {{phase.SwitchResistance.Value}} ohm
              capacitance = {{stage.Capacitance.Value}} F; capacitor_esr = {{stage.CapacitorEsr.Value}} ohm
              {{(stage.Rectifier == Rectifier.Diode ? Line($"diode_drop = {stage.DiodeDrop.Value} V") : "rectifier = synchronous")}}
              {{(stage.Topology == Topology.Flyback ? Line($"turns_ratio = {stage.TurnsRatio}") : "")}}
              vary vin over [{{Inputs[0]}} V, {{Inputs[1]}} V]
              vary load over [{{Loads[0]}} {{unit}}, {{Loads[1]}} {{unit}}]
            }

            controller Voltage : type3 for Stage {
              {{(IsSampled ? Line($"sample_rate = {SwitchingFrequency} Hz") : "")}}
              require phase_margin >= 45 deg
              require gain_margin >= 6 dB
              require crossover >= {{crossover}} rad/s
            }
            """);

        static string Line(FormattableString text) => FormattableString.Invariant(text);
    }
}
