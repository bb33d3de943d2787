using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>
/// The solution of the circuit while nothing switches: its Taylor series, summed until the terms are lost in rounding.
/// A constant-power load enters through the series of 1 / v. A short time constant costs steps, not accuracy.
/// </summary>
internal sealed class TaylorExpansion(int phases)
{
    /// <summary>The longest step, in radians of the fastest natural frequency.</summary>
    public const double Stride = 0.5;

    /// <summary>The most that a step may move the voltage on a nonlinear load, as a fraction of it.</summary>
    private const double Swing = 0.05;

    private readonly double[] _capacitorTerms = new double[Series.MaxTerms], _powerTerms = new double[Series.MaxTerms];

    /// <summary>How each inductor is connected; all zero for one that is blocked.</summary>
    public Branch[] Branches { get; } = new Branch[phases];

    public Series Capacitor(int terms) => new(_capacitorTerms, terms);

    /// <summary>
    /// Finds the series of every waveform over as much of <paramref name="length"/> as they converge on quickly, and returns
    /// that.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public double Expand(PowerStage stage, double output, double fed, double length)
    {
        var circuit = stage.Circuit;
        var load = circuit.Curve.PieceAt(output);
        var slope = load.SlopeAt(output);
        var charging = fed - load.At(output);
        var rate = circuit.Rate(slope);
        length = length * rate > Stride ? Stride / rate : length;
        if (circuit.Curve.Knee > 0)
        {
            length = Math.Min(length, Swing * Math.Max(output, circuit.Curve.Knee) / Math.Abs(charging * circuit.PerFarad));
        }

        double[] outputs = stage.OutputTerms, capacitor = _capacitorTerms, reciprocals = Series.Reciprocals;
        double esr = circuit.Esr, divider = 1 / (1 + esr * slope), negligible = 1e-16 * circuit.Scale;
        var (branches, currents) = (Branches, stage.CurrentTerms);
        (outputs[0], capacitor[0], _powerTerms[0]) = (output, stage.CapacitorVolts, load.Power == 0 ? 0 : load.Power / output);
        for (var k = 0; k < branches.Length; k++)
        {
            currents[k][0] = stage.Currents[k];
        }

        var order = 1;
        for (var driven = 1.0; ; driven = 0)
        {
            var factor = length * reciprocals[order - 1];
            var size = 0.0;
            fed = 0;
            for (var k = 0; k < branches.Length; k++)
            {
                ref readonly var branch = ref branches[k];
                var terms = currents[k];
                var across = driven * branch.Drive - branch.Resistance * terms[order - 1] - branch.Output * output;
                var term = terms[order] = factor * branch.PerHenry * across;
                fed += branch.Output * term;
                size += Math.Abs(term);
            }

            var held = capacitor[order] = factor * circuit.PerFarad * charging;
            fed -= load.Power == 0 ? 0 : Curvature(outputs, order);
            output = outputs[order] = (held + esr * fed) * divider;
            charging = fed - slope * output;
            if (load.Power != 0)
            {
                _powerTerms[order] += slope * output;
            }

            if (++order == Series.MaxTerms || (order >= 4 && Math.Abs(held) + circuit.Impedance * size < negligible))
            {
                stage.Terms = order;
                return length;
            }
        }
    }

    /// <summary>The part of a term of P / v that the lower orders fix, from (P / v) v = P.</summary>
    private double Curvature(double[] outputs, int order)
    {
        var sum = 0.0;
        for (var k = 1; k < order; k++)
        {
            sum += outputs[k] * _powerTerms[order - k];
        }

        return _powerTerms[order] = -sum / outputs[0];
    }
}
