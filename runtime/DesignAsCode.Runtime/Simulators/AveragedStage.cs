using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>
/// The averaged circuit. The stiff part, each phase at a fixed output voltage, is solved exactly; the output voltage
/// follows by the midpoint rule. That is of second order, and keeps every equilibrium exactly.
/// </summary>
internal sealed class AveragedStage(Circuit circuit, PwmUpdate update) : PowerStage(circuit, update)
{
    /// <summary>The longest step, in radians of the fastest natural frequency outside discontinuous conduction.</summary>
    private const double Stride = 0.08;

    private readonly AveragedPhase[] _phases = new AveragedPhase[circuit.Phases];

    /// <summary>The output at the end of the last step. It stands in for the present one inside the ESR's small drop.</summary>
    private double _output;

    public override double Output => Circuit.Curve.Output(CapacitorVolts, Average(_output));

    public override double InputCurrent
    {
        get
        {
            Average(_output);
            var drawn = 0.0;
            for (var k = 0; k < _phases.Length; k++)
            {
                drawn += _phases[k].Drawn(Currents[k]);
            }

            return drawn;
        }
    }

    public override double StepPeakCurrent
    {
        get
        {
            var peak = 0.0;
            for (var k = 0; k < _phases.Length; k++)
            {
                peak = Math.Max(peak, _phases[k].Peak(Currents[k]));
            }

            return peak;
        }
    }

    public override double StepsPerSecond() => Rate(Circuit, Circuit.RatedOutput) / Stride;

    public override void Settle(Equilibrium point, Aim? aim)
    {
        Restart(Time, point.Duty);
        point.Currents.CopyTo(Currents, 0);
        CapacitorVolts = _output = point.Output;
    }

    [MethodImpl(Hot.Path)]
    public override void Step(double until)
    {
        var end = Math.Min(until, Pwm.Seek(Time, withEdges: false));
        var circuit = Circuit;
        var start = Output;
        var pieces = Math.Ceiling((end - Time) * Rate(circuit, start) / Stride);
        var length = pieces > 1 ? (end - Time) / pieces : end - Time;

        // Half a step at the first voltage gives the voltage in the middle.
        double charge = 0, fed = 0;
        Average(start);
        for (var k = 0; k < _phases.Length; k++)
        {
            var current = Currents[k];
            charge += _phases[k].Advance(ref current, length / 2);
            fed += _phases[k].Fed(current);
        }

        var middle = circuit.Curve.Output(
            CapacitorVolts + (charge - circuit.Curve.At(start) * length / 2) * circuit.PerFarad, fed);

        // The whole step is taken at that.
        (charge, fed, StepDiscontinuous) = (0, 0, false);
        Average(middle);
        for (var k = 0; k < _phases.Length; k++)
        {
            CurrentTerms[k][0] = Currents[k];
            charge += _phases[k].Advance(ref Currents[k], length);
            CurrentTerms[k][1] = Currents[k] - CurrentTerms[k][0];
            fed += _phases[k].Fed(Currents[k]);
            StepDiscontinuous |= !circuit.Synchronous
                && (Currents[k] == 0 || _phases[k].RegionOf(Currents[k]) == Region.Discontinuous);
        }

        CapacitorVolts += (charge - circuit.Curve.At(middle) * length) * circuit.PerFarad;
        _output = circuit.Curve.Output(CapacitorVolts, fed);
        (OutputTerms[0], OutputTerms[1], Terms) = (start, _output - start, 2);
        (StepStart, StepLength) = (Time, length);
        Time = pieces > 1 ? Time + length : end;
    }

    /// <summary>Near the knee the load counts as its steeper piece, which the step may run into.</summary>
    private static double Rate(Circuit circuit, double output) => circuit.Rate(circuit.Curve.PieceAt(output / 2).SlopeAt(output));

    /// <summary>Sets the phases up at an output voltage, and returns the current that they feed.</summary>
    [MethodImpl(Hot.Path)]
    private double Average(double output)
    {
        var fed = 0.0;
        for (var k = 0; k < _phases.Length; k++)
        {
            _phases[k] = new(Circuit, k, Pwm.Duties[k], output);
            fed += _phases[k].Fed(Currents[k]);
        }

        return fed;
    }
}
