using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>
/// The switched circuit, from edge to edge by the series of its exact solution.
/// The instants at which diodes stop and start are roots of those series.
/// </summary>
internal sealed class SwitchingStage(Circuit circuit, PwmUpdate update) : PowerStage(circuit, update)
{
    private readonly Path[] _paths = new Path[circuit.Phases];
    private readonly TaylorExpansion _expansion = new(circuit.Phases);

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

    public override double StepsPerSecond() =>
        3 * Circuit.Phases * Circuit.Frequency
        + Circuit.Rate(Circuit.Curve.SlopeAt(Circuit.RatedOutput)) / TaylorExpansion.Stride;

    public override void Settle(Equilibrium point, Aim? aim) => new PeriodicState(this, point, aim).Find();

    [MethodImpl(Hot.Path)]
    public override void Step(double until)
    {
        var edge = Pwm.Seek(Time, withEdges: true);
        var end = edge < until ? edge : until;
        var (output, fed) = Connect();
        var length = _expansion.Expand(this, output, fed, end - Time);
        var (fraction, stopped) = FirstDiodeEvent();
        if (fraction < 1)
        {
            length *= fraction;
            StepOutput.Shorten(fraction);
            _expansion.Capacitor(Terms).Shorten(fraction);
            for (var k = 0; k < _paths.Length; k++)
            {
                StepCurrent(k).Shorten(fraction);
            }
        }

        for (var k = 0; k < _paths.Length; k++)
        {
            Currents[k] = k == stopped ? 0 : StepCurrent(k).End;
        }

        CapacitorVolts = _expansion.Capacitor(Terms).End;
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
        var branches = _expansion.Branches;
        for (var k = 0; k < _paths.Length; k++)
        {
            var current = Currents[k];
            _paths[k] = Pwm.Gates[k] ? Path.Switch
                : current > 0 || Circuit.Synchronous ? Path.Rectifier
                : current < 0 ? Path.BodyDiode
                : Path.None;
            branches[k] = BranchOf(k);
            fed += branches[k].Output * current;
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
                branches[k] = _paths[k] == Path.None ? default : BranchOf(k);
                StepDiscontinuous |= _paths[k] == Path.None;
            }
        }

        return (output, fed);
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
