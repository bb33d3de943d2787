using System.Globalization;
using static System.FormattableString;

namespace DesignAsCode.Runtime.Tests;

/// <summary>
/// Draws converters as real circuits, with nothing taken from the runtime's description of them, and runs ngspice.
/// </summary>
internal static class Ngspice
{
    /// <summary>
    /// Phase k is switched by node g{k} passing 0 V, and has the inductor L{k}. Node vo is the magnitude of the output.
    /// </summary>
    public static string PowerStage(Converter converter, double startVolts = 0, double startAmps = 0)
    {
        var sign = converter.Topology == Topology.BuckBoost ? -1 : 1;
        var (value, rated) = (converter.Load.Value, converter.OutputVoltage.Value);
        var load = converter.Load.Kind switch
        {
            LoadKind.Resistive => Invariant($"v(vo) / {value}"),
            LoadKind.ConstantCurrent => Invariant($"{value} * v(vo) / max(v(vo), {rated / 20})"),
            _ => Invariant($"{value} * v(vo) / max(v(vo), {rated / 2})^2"),
        };
        return Invariant($"""
            * {converter.Topology}
            Vin in 0 {converter.InputVoltage.Value}
            Rc out c {converter.CapacitorEsr.Value}
            C1 c 0 {converter.Capacitance.Value} ic={sign * startVolts}
            Evo vo 0 out 0 {sign}
            Bload out 0 i = {sign} * {load}
            .model dd d(is=1e-9 n=0.005 rs=1e-5)
            .model ideal sw(ron=1e-5 roff=1e7 vt=0)
            .options method=gear reltol=1e-5 abstol=1e-6 vntol=1e-5
            {string.Join('\n', converter.Phases.Select((_, k) => Leg(converter, k, startAmps)))}

            """);
    }

    /// <summary>Gates at a fixed duty, each pulse in the middle of its phase's period.</summary>
    public static string Gates(Converter converter, double duty) => string.Concat(converter.Phases.Select((_, k) =>
    {
        var period = converter.SwitchingFrequency.Period.Value;
        var rise = ((double)k / converter.Phases.Count + (1 - duty) / 2) % 1;
        var (level, first, width) = rise + duty > 1 ? (1, rise + duty - 1, 1 - duty) : (-1, rise, duty);
        return Invariant($"Vg{k} g{k} 0 PULSE({level} {-level} {first * period} 1n 1n {width * period - 1e-9} {period})\n");
    }));

    /// <summary>The results of a netlist's .meas lines.</summary>
    public static Dictionary<string, double> Measure(string netlist)
    {
        using var folder = new ScratchFolder();
        var run = Tool.Run(folder.Root, "ngspice", "-b", folder.Write("circuit.cir", netlist));
        Assert.True(run.ExitCode == 0, run.All);
        return run.Output.Split('\n')
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words is [_, "=", _, _, ..] && words[3].EndsWith('='))
            .ToDictionary(words => words[0], words => double.Parse(words[2], CultureInfo.InvariantCulture));
    }

    private static string Leg(Converter converter, int k, double amps)
    {
        var phase = converter.Phases[k];
        var (henries, ohms, closed) = (phase.Inductance.Value, phase.InductorResistance.Value, phase.SwitchResistance.Value);
        return converter.Topology switch
        {
            Topology.Buck => Switch("in", $"x{k}") + Inductor($"x{k}", "out") + Rectify("0", $"x{k}"),
            Topology.Boost => Inductor("in", $"x{k}") + Switch($"x{k}", "0") + Rectify($"x{k}", "out"),
            Topology.BuckBoost => Switch("in", $"x{k}") + Inductor($"x{k}", "0") + Rectify("out", $"x{k}"),

            // The magnetising inductance, across an ideal transformer made of two controlled sources.
            _ => Inductor("in", $"x{k}") + Switch($"x{k}", "0") + Rectify($"z{k}", "out") + Invariant(
                $"Et{k} y{k} 0 x{k} in {1 / converter.TurnsRatio}\nVt{k} y{k} z{k} 0\n")
                + Invariant($"Ft{k} x{k} in Vt{k} {1 / converter.TurnsRatio}\n"),
        };

        string Inductor(string from, string to) => Invariant($"L{k} {from} m{k} {henries} ic={amps}\nR{k} m{k} {to} {ohms}\n");

        string Switch(string from, string to) => Invariant($"S{k} {from} s{k} g{k} 0 ideal\nRs{k} s{k} {to} {closed}\n")
            + (converter.Rectifier == Rectifier.Diode ? $"Dbody{k} s{k} {from} dd\n" : "");

        string Rectify(string anode, string cathode) => converter.Rectifier == Rectifier.Diode
            ? Invariant($"Vd{k} {anode} a{k} {converter.DiodeDrop.Value}\nD{k} a{k} {cathode} dd\n")
            : Invariant($"Sr{k} {anode} a{k} 0 g{k} ideal\nRr{k} a{k} {cathode} {closed / Math.Pow(converter.TurnsRatio, 2)}\n");
    }
}
