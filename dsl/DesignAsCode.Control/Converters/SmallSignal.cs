using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Runtime;

namespace DesignAsCode.Control.Converters;

/// <summary>
/// The averaged circuit, linearised. Every phase is a current source into the output node, in its own conduction mode, so
/// v (Y - sum of FromOutput) = d (sum of FromDuty) + vin (sum of FromInput) - iload, where Y is the capacitor and the load.
/// </summary>
public static class SmallSignal
{
    /// <summary>
    /// Phases are taken as one while that moves none of G, Gv and Gi by more than this part: 0.009 dB, 0.06 degrees.
    /// </summary>
    private const double Negligible = 1e-3;

    /// <summary>
    /// G, Gv and Gi as transfer functions over one monic denominator, at a point from <see cref="OperatingPoint.Of"/>.
    /// They are of second order unless the phases differ enough for current sharing to show at the output.
    /// With no load on a diode converter the duty is zero, and so is G.
    /// </summary>
    public static Plant Linearise(Converter converter, OperatingPoint point)
    {
        var (phases, circuit, load) = Model(converter, point);
        var (duty, input, current, denominator) = Assemble(phases, circuit, load);
        return new(Over(duty), Over(input), Over(current));

        TransferFunction Over(Polynomial numerator) => new TransferFunction(numerator, denominator).Monic();
    }

    /// <summary>
    /// G as an ADC sees it that samples the unfiltered output at the first phase's counter zero. The ESR then carries the current
    /// of that instant and not its mean, so above the ESR's zero a single boost phase has 1 / (1 - d) times the gain of G.
    /// It has the poles of G, and is G where there is no ESR.
    /// </summary>
    public static TransferFunction Sampled(Converter converter, OperatingPoint point)
    {
        var (phases, circuit, load) = Model(converter, point);
        var (mean, _, _, denominator) = Assemble(phases, circuit, load);

        // The current at that instant less the mean current, as a response to the duty, over the same denominator.
        var excess = new Polynomial(0.0);
        for (var k = 0; k < phases.Count; k++)
        {
            var (fromDuty, fromOutput) = (phases[k].FromDuty, phases[k].FromOutput);
            var (otherMean, _, _, otherDenominator) = Assemble(phases, circuit, load, frozen: k);
            excess += (fromDuty.DirectAtZero - fromDuty.Direct) * denominator
                + (fromOutput.DirectAtZero - fromOutput.Direct) * mean
                + (phases[k].ShareAtZero - 1) * (fromDuty.Residue * otherDenominator + fromOutput.Residue * otherMean);
        }

        var sampled = mean + circuit.Esr / (1 + circuit.Esr * load) * excess;

        // Where the direct parts cancel, what is left of them is rounding, and would be a zero at an absurd frequency.
        var direct = Math.Abs(sampled[denominator.Degree] / denominator.Leading) > 1e-7 * circuit.Scale;
        var kept = sampled.Rising[..Math.Min(sampled.Degree + 1, denominator.Degree + (direct ? 1 : 0))];
        return new TransferFunction(new(kept), denominator).Monic();
    }

    /// <summary>The phases that matter, and the load's incremental conductance.</summary>
    private static (List<PhaseResponse> Phases, Circuit Circuit, double Load) Model(Converter converter, OperatingPoint point)
    {
        var circuit = new Circuit(converter);
        List<PhaseResponse> phases = [];
        for (var k = 0; k < circuit.Phases; k++)
        {
            if (PhaseResponse.Of(circuit, k, point) is { } phase)
            {
                phases.Insert(phases.FindLastIndex(other => other.Decay <= phase.Decay) + 1, phase);
            }
        }

        var load = circuit.Curve.SlopeAt(point.Output.Value);
        return (Reduce(phases, circuit, load), circuit, load);
    }

    /// <summary>
    /// Merges neighbours in order of decay. What goes is a mode of current sharing, which lies between their decays:
    /// it is stable, or for lossless phases it is at the origin and neither the duty nor the output touches it.
    /// </summary>
    private static List<PhaseResponse> Reduce(List<PhaseResponse> phases, Circuit circuit, double load)
    {
        var reduced = phases;
        for (var k = phases.Count - 1; k > 0; k--)
        {
            List<PhaseResponse> merged = [.. reduced];
            merged[k - 1] = reduced[k - 1].Merge(reduced[k]);
            merged.RemoveAt(k);
            reduced = reduced[k - 1].Decay == reduced[k].Decay || Agree(merged, phases, circuit, load) ? merged : reduced;
        }

        return reduced;
    }

    /// <summary>
    /// Compares the responses at the resonance, where they are sharpest, and at four frequencies a decade around it.
    /// </summary>
    private static bool Agree(List<PhaseResponse> reduced, List<PhaseResponse> full, Circuit circuit, double load)
    {
        var stiffness = 0.0;
        foreach (var phase in full)
        {
            stiffness += Math.Abs(phase.FromOutput.Residue);
        }

        var resonance = Math.Sqrt(stiffness / circuit.Capacitance);
        for (var step = -12; step <= 12; step++)
        {
            var s = new Complex(0, resonance * Math.Pow(10, step / 4.0));
            var node = load + s * circuit.Capacitance / (1 + s * circuit.Esr * circuit.Capacitance);
            var (a, b) = (At(reduced, s, node), At(full, s, node));
            if (!(Near(a.G, b.G) && Near(a.Gv, b.Gv) && Near(a.Gi, b.Gi)))
            {
                return false;
            }
        }

        return true;

        static bool Near(Complex a, Complex b) => (a - b).Magnitude <= Negligible * b.Magnitude;
    }

    private static (Complex G, Complex Gv, Complex Gi) At(List<PhaseResponse> phases, Complex s, Complex node)
    {
        Complex duty = 0, input = 0;
        foreach (var phase in phases)
        {
            var lag = 1 / (s + phase.Decay);
            duty += phase.FromDuty.At(lag);
            input += phase.FromInput.At(lag);
            node -= phase.FromOutput.At(lag);
        }

        return (duty / node, input / node, -1 / node);
    }

    /// <summary>The numerators of G, Gv and Gi and their denominator. The inductor of a frozen phase keeps its current.</summary>
    private static (Polynomial Duty, Polynomial Input, Polynomial Current, Polynomial Denominator) Assemble(
        List<PhaseResponse> phases, Circuit circuit, double load, int frozen = -1)
    {
        // The three sums, each over the product of the phases' own denominators.
        Polynomial common = Polynomial.One, duty = new(0.0), input = new(0.0), admittance = new(load);
        for (var k = 0; k < phases.Count; k++)
        {
            var lag = k == frozen ? Polynomial.One : new(phases[k].Decay, 1);
            duty = duty * lag + common * Over(phases[k].FromDuty);
            input = input * lag + common * Over(phases[k].FromInput);
            admittance = admittance * lag - common * Over(phases[k].FromOutput);
            common *= lag;

            Polynomial Over(Feed feed) => feed.Direct * lag + new Polynomial(k == frozen ? 0 : feed.Residue);
        }

        var esrZero = new Polynomial(1, circuit.Esr * circuit.Capacitance);
        var denominator = admittance * esrZero + common * new Polynomial(0, circuit.Capacitance);
        return (duty * esrZero, input * esrZero, -1 * common * esrZero, denominator);
    }
}
