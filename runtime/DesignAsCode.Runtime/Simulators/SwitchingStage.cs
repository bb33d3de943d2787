using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>
/// The switched circuit, from edge to edge. Between edges its solution is a Taylor series, summed until the terms are
/// lost in rounding; a constant-power load enters through the series of 1 / v. The instants at which diodes
/// stop and start are roots of those series. A time constant far below the period costs steps, not accuracy.
/// </summary>
internal sealed class SwitchingStage(Circuit circuit, PwmUpdate update) : PowerStage(circuit, update)
{
    /// <summary>The longest step, in radians of the fastest natural frequency.</summary>
    private const double Stride = 0.5;

    /// <summary>The most that a step may move the voltage on a nonlinear load, as a fraction of it.</summary>
    private const double Swing = 0.05;

    private readonly Path[] _paths = new Path[circuit.Phases];
    private readonly Branch[] _branches = new Branch[circuit.Phases];
    private readonly double[] _capacitorTerms = new double[Series.MaxTerms], _powerTerms = new double[Series.MaxTerms];

    /// <summary>What carries a phase's current.</summary>
    private enum Path
    {
        None,
        Switch,
        Rectifier,

        /// <summary>The switch is off and the current negative, as when a buck's output is above its input.</summary>
        BodyDiode,
    }

    public override double Output
    {
        get
        {
            var fed = 0.0;
            for (var k = 0; k < _paths.Length; k++)
            {
                fed += BranchOf(k).Output * Currents[k];
            }

            return Circuit.Curve.Output(CapacitorVolts, fed);
        }
    }

    public override double InputCurrent
    {
        get
        {
            var drawn = 0.0;
            for (var k = 0; k < _paths.Length; k++)
            {
                drawn += BranchOf(k).Input * Currents[k];
            }

            return drawn;
        }
    }

    public override double StepPeakCurrent
    {
        [MethodImpl(Hot.Path)]
        get
        {
            var peak = 0.0;
            for (var k = 0; k < _paths.Length; k++)
            {
                var turn = StepCurrent(k).Turn();
                var size = Math.Abs(Currents[k]);
                size = turn < 1 ? Math.Max(size, Math.Abs(StepCurrent(k).At(turn))) : size;
                peak = size > peak ? size : peak;
            }

            return peak;
        }
    }

    /// <summary>A diode starts only once it is biased by this much, so that rounding cannot make it chatter.</summary>
    private double Bias => 1e-9 * Circuit.Scale;

    public override double StepsPerSecond(Circuit circuit) =>
        3 * circuit.Phases * circuit.Frequency + circuit.Rate(circuit.Curve.PieceAt(circuit.RatedOutput).SlopeAt(circuit.RatedOutput)) / Stride;

    public override void Settle(Equilibrium point, Aim? aim) => new PeriodicState(this, point, aim).Find();

    [MethodImpl(Hot.Path)]
    public override void Step(double until)
    {
        var edge = Pwm.Seek(Time, withEdges: true);
        var end = edge < until ? edge : until;
        var (output, fed) = Connect();
        var length = Expand(output, fed, end - Time);
        var (fraction, stopped) = FirstDiodeEvent();
        if (fraction < 1)
        {
            length *= fraction;
            StepOutput.Shorten(fraction);
            new Series(_capacitorTerms, Terms).Shorten(fraction);
            for (var k = 0; k < _paths.Length; k++)
            {
                StepCurrent(k).Shorten(fraction);
            }
        }

        for (var k = 0; k < _paths.Length; k++)
        {
            Currents[k] = k == stopped ? 0 : StepCurrent(k).End;
        }

        CapacitorVolts = new Series(_capacitorTerms, Terms).End;
        (StepStart, StepLength) = (Time, length);
        Time = length < end - Time ? Time + length : end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Branch BranchOf(int phase) => _paths[phase] == Path.Rectifier ? Circuit.Off[phase] : Circuit.On[phase];

    /// <summary>Decides what conducts, and returns the output voltage and the current that feeds it.</summary>
    [MethodImpl(Hot.Path)]
    private (double Output, double Fed) Connect()
    {
        var fed = 0.0;
        var idle = false;
        for (var k = 0; k < _paths.Length; k++)
        {
            var current = Currents[k];
            _paths[k] = Pwm.Gates[k] ? Path.Switch
                : current > 0 || Circuit.Synchronous ? Path.Rectifier
                : current < 0 ? Path.BodyDiode
                : Path.None;
            _branches[k] = BranchOf(k);
            fed += _branches[k].Output * current;
            idle |= _paths[k] == Path.None;
        }

        var output = Circuit.Curve.Output(CapacitorVolts, fed);
        StepDiscontinuous = false;
        for (var k = 0; idle && k < _paths.Length; k++)
        {
            if (_paths[k] == Path.None)
            {
                _paths[k] = Circuit.Off[k].Across(output) > Bias / 2 ? Path.Rectifier
                    : Circuit.On[k].Across(output) < -Bias / 2 ? Path.BodyDiode
                    : Path.None;
                _branches[k] = _paths[k] == Path.None ? default : BranchOf(k);
                StepDiscontinuous |= _paths[k] == Path.None;
            }
        }

        return (output, fed);
    }

    /// <summary>Finds the series of every waveform over as much of <paramref name="length"/> as they converge on quickly, and returns that.</summary>
    [MethodImpl(Hot.Path)]
    private double Expand(double output, double fed, double length)
    {
        var circuit = Circuit;
        var load = circuit.Curve.PieceAt(output);
        var slope = load.SlopeAt(output);
        var charging = fed - load.At(output);
        var rate = circuit.Rate(slope);
        length = length * rate > Stride ? Stride / rate : length;
        if (circuit.Curve.Knee > 0)
        {
            length = Math.Min(length, Swing * Math.Max(output, circuit.Curve.Knee) / Math.Abs(charging * circuit.PerFarad));
        }

        double[] outputs = OutputTerms, capacitor = _capacitorTerms, reciprocals = Series.Reciprocals;
        double esr = circuit.Esr, divider = 1 / (1 + esr * slope), negligible = 1e-16 * circuit.Scale;
        var (branches, currents) = (_branches, CurrentTerms);
        (outputs[0], capacitor[0], _powerTerms[0]) = (output, CapacitorVolts, load.Power == 0 ? 0 : load.Power / output);
        for (var k = 0; k < branches.Length; k++)
        {
            currents[k][0] = Currents[k];
        }

        var order = 1;
        for (var driven = 1.0; ; driven = 0)
        {
            var factor = length * reciprocals[order - 1];
            var size = fed = 0;
            for (var k = 0; k < branches.Length; k++)
            {
                ref readonly var branch = ref branches[k];
                var terms = currents[k];
                var term = factor * branch.PerHenry * (driven * branch.Drive - branch.Resistance * terms[order - 1] - branch.Output * output);
                terms[order] = term;
                fed += branch.Output * term;
                size += Math.Abs(term);
            }

            var held = capacitor[order] = factor * circuit.PerFarad * charging;
            fed -= load.Power == 0 ? 0 : Curvature(order);
            output = outputs[order] = (held + esr * fed) * divider;
            charging = fed - slope * output;
            if (load.Power != 0)
            {
                _powerTerms[order] += slope * output;
            }

            if (++order == Series.MaxTerms || (order >= 4 && Math.Abs(held) + circuit.Impedance * size < negligible))
            {
                Terms = order;
                return length;
            }
        }
    }

    /// <summary>The part of a term of P / v that the lower orders fix, from (P / v) v = P.</summary>
    private double Curvature(int order)
    {
        var sum = 0.0;
        for (var k = 1; k < order; k++)
        {
            sum += OutputTerms[k] * _powerTerms[order - k];
        }

        return _powerTerms[order] = -sum / OutputTerms[0];
    }

    /// <summary>The fraction of the step at which a diode first stops or starts, and the phase if one stops.</summary>
    [MethodImpl(Hot.Path)]
    private (double Fraction, int Stopped) FirstDiodeEvent()
    {
        var (first, stopped) = (Series.Never, -1);
        for (var k = 0; k < _paths.Length && !Circuit.Synchronous; k++)
        {
            if (_paths[k] is Path.Rectifier or Path.BodyDiode)
            {
                var fraction = StepCurrent(k).Crossing(0, _paths[k] == Path.Rectifier ? 1 : -1);
                (first, stopped) = fraction < first ? (fraction, k) : (first, stopped);
            }
        }

        if (StepDiscontinuous)
        {
            Branch on = Circuit.On[0], off = Circuit.Off[0];
            var forward = StepOutput.Crossing((off.Drive - Bias) / off.Output, 1);
            var start = on.Output > 0 ? Math.Min(forward, StepOutput.Crossing((on.Drive + Bias) / on.Output, -1)) : forward;
            (first, stopped) = start < first ? (start, -1) : (first, stopped);
        }

        return (first, stopped);
    }
}
