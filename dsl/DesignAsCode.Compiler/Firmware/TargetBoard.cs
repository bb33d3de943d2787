using DesignAsCode.Compiler.Firmware.F28335;
using DesignAsCode.Control.Loops;
using DesignAsCode.Emit.C;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>
/// A target that the chip can run, and what it does to the loop. The output is sampled at the first phase's counter zero.
/// Each phase takes the new duty at its own next counter zero, and centres its pulse in the period that starts there.
/// </summary>
public sealed class TargetBoard
{
    private readonly Target _target;

    private TargetBoard(Target target, F28335Setup setup) => (_target, Setup) = (target, setup);

    /// <summary>The true sample rate, and the hold plus the mean wait of the phases for a new duty.</summary>
    public LoopTiming Timing => new(Setup.Clock / SampleCycles, (MeanWait + SampleCycles / 2.0) / Setup.Clock);

    /// <summary>In Hz, with the period rounded to whole clocks.</summary>
    public double SwitchingFrequency => Setup.Clock / (2 * Setup.Period);

    /// <summary>
    /// Seconds from the sample until the duty is ready: just before the first counter zero that is counted on to take it.
    /// </summary>
    public double ComputationDelay => (Setup.Deadline - 1) / Setup.Clock;

    /// <summary>In output volts.</summary>
    public double AdcStep => Chip.VoltsPerCount(_target.SensorGain.Value);

    /// <summary>The highest reading, in output volts. The lowest is zero.</summary>
    public double AdcMax => (Chip.AdcCounts - 1) * AdcStep;

    /// <summary>In duty.</summary>
    public double PwmStep => 1.0 / Setup.Period;

    /// <summary>The output, in volts, from which the ADC gives a reading that trips.</summary>
    public double TripLevel => (Setup.TripCount + 0.5) * AdcStep;

    internal F28335Setup Setup { get; }

    internal int Phases => _target.Pwm.Count;

    internal int SampleCycles => 2 * Setup.Period * Setup.PeriodsPerSample;

    private double MeanWait => TargetRules.Latches(Setup.Deadline, Phases, Setup.Period).Average();

    /// <summary>
    /// Needs no coefficients, so that the synthesis can use the board's delay. Call <see cref="Check"/> once there are some.
    /// </summary>
    /// <param name="design">Its scenarios give references, and the converter if the controller names none.</param>
    /// <param name="output">The controller's clamp.</param>
    internal static Resolved<TargetBoard> Resolve(Target target, Design design, Interval output, ControllerSize size)
    {
        var diagnostics = new List<Diagnostic>();
        var setup = new TargetRules(target, design, diagnostics).Resolve(output, StepCost.Allowance(size).Cycles);
        return new(setup is null ? null : new TargetBoard(target, setup), diagnostics);
    }

    /// <summary>Whether the step fits in a sample, and whether the loop can come to rest.</summary>
    /// <param name="plantGain">
    /// The largest |G(0)| over the corners, in volts per unit of duty; null where it is not known.
    /// </param>
    internal IReadOnlyList<Diagnostic> Check(DigitalController controller, double? plantGain)
    {
        var diagnostics = new List<Diagnostic>();
        var cost = StepCost.Of(controller.Program);
        var (estimate, fewest) = (CyclesFor(cost), cost.FewestCycles + Chip.FewestHandlerCycles(Phases));
        var allowed = Math.Min(SampleCycles, Setup.Deadline - Chip.ConversionCycles(Setup.Clock));
        var rate = _target.Controller.SampleRate!;
        if (fewest > SampleCycles)
        {
            diagnostics.Add(TargetDiagnostics.OverBudget(rate, fewest, SampleCycles));
        }
        else if (estimate > allowed)
        {
            diagnostics.Add(TargetDiagnostics.TightBudget(rate, estimate, allowed));
        }

        if (plantGain is { } gain && double.IsFinite(gain) && gain * PwmStep > AdcStep)
        {
            diagnostics.Add(TargetDiagnostics.LimitCycle(_target.SensorGain, gain * PwmStep, AdcStep));
        }

        return diagnostics;
    }

    /// <summary>A converter as this board switches it: its period is a whole number of clocks.</summary>
    internal Runtime.Converter Driving(Runtime.Converter converter) =>
        converter with { SwitchingFrequency = new(SwitchingFrequency) };

    internal int CyclesFor(StepCost cost) => cost.Cycles + Chip.HandlerCycles(Phases);
}
