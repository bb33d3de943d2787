using DesignAsCode.Emit.C;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Firmware.F28335;

/// <summary>Turns a target into register values, and reports all that the chip cannot do.</summary>
internal sealed class TargetRules(Target target, Design design, List<Diagnostic> diagnostics)
{
    /// <summary>So that a third of 100 kHz can be written 33.3 kHz.</summary>
    private const double RateTolerance = 2e-3;

    private readonly Controller _controller = target.Controller;
    private readonly double _clock = target.Clock?.Value ?? Chip.MaxClock;
    private readonly double _voltsPerCount = Chip.VoltsPerCount(target.SensorGain.Value);

    private IEnumerable<Scenario> Scenarios => design.Scenarios.Where(s => s.Runs.Any(run => run.Controller == _controller));

    /// <summary>Null after an error.</summary>
    /// <param name="stepCycles">What the controller's step may take.</param>
    public F28335Setup? Resolve(Interval output, int stepCycles)
    {
        if (target.Clock is { Value: < Chip.MinClock or > Chip.MaxClock } clock)
        {
            diagnostics.Add(TargetDiagnostics.BadClock(clock));
            return null;
        }

        var converters = Converters();
        var modules = Modules(converters);
        var (period, periodsPerSample) = Rates(converters);
        var (channel, deadBand, tripCount) = (Channel(), DeadBand(period), TripCount(converters));
        if (!(output.Min >= 0 && output.Max <= 1))
        {
            diagnostics.Add(TargetDiagnostics.NotADuty(_controller.Output?.Location ?? target.Location, _controller.Name));
        }

        var rampSamples = Math.Round((target.SoftStart?.Value ?? 0) * _controller.SampleRate!.Value);
        if (rampSamples > uint.MaxValue)
        {
            diagnostics.Add(TargetDiagnostics.SoftStartTooLong(target.SoftStart!, uint.MaxValue / _controller.SampleRate.Value));
        }

        if (diagnostics.Count > 0)
        {
            return null;
        }

        if (deadBand is null && converters.Find(c => c.Nominal.Rectifier == Rectifier.Synchronous) is { } synchronous)
        {
            diagnostics.Add(TargetDiagnostics.NoDeadTime(target.Location, synchronous));
        }

        var ready = ReadyAfter(_clock, 2 * period * periodsPerSample, stepCycles, modules.Count);
        return new F28335Setup
        {
            Clock = _clock,
            Modules = SyncChain.Of(modules, period),
            Period = period,
            PeriodsPerSample = periodsPerSample,
            DeadBand = deadBand,
            PeripheralPrescale = Chip.PeripheralPrescale(_clock),
            AdcChannel = channel,
            VoltsPerCount = (float)_voltsPerCount,
            TripCount = tripCount,
            Reference = converters is [var first, ..] ? (float)first.Nominal.Vout : 0,
            SoftStartSamples = (uint)rampSamples,
            Deadline = Latches(ready, modules.Count, period).Min(),
        };
    }

    /// <summary>
    /// Clocks from the trigger until the duty is written. A handler that keeps up at all takes no longer than a sample.
    /// </summary>
    private static int ReadyAfter(double clock, int sampleCycles, int stepCycles, int phases) =>
        Chip.ConversionCycles(clock) + Math.Min(Chip.HandlerCycles(phases) + stepCycles, sampleCycles);

    /// <summary>
    /// For each phase, the clocks from the trigger to its first counter zero at or after <paramref name="ready"/>.
    /// </summary>
    public static IEnumerable<int> Latches(int ready, int phases, int period) => Enumerable.Range(0, phases)
        .Select(phase => SyncChain.Lag(phase, phases, period))
        .Select(lag => lag + 2 * period * (int)Math.Ceiling((ready - lag) / (2.0 * period)));

    /// <summary>The converters that the controller is for, directly or through a plant, or is simulated on.</summary>
    private List<Converter> Converters()
    {
        var simulated = Scenarios
            .SelectMany(s => s.Runs)
            .Where(run => run.Controller == _controller)
            .Select(run => run.Converter);
        return [.. PowerStages.Of(_controller).Concat(simulated).Distinct()];
    }

    private List<int> Modules(List<Converter> converters)
    {
        var modules = new List<int>();
        foreach (var name in target.Pwm)
        {
            var number = name.Value.ToUpperInvariant() is ['E', 'P', 'W', 'M', var digit] ? digit - '0' : 0;
            if (number is < 1 or > Chip.PwmModules)
            {
                diagnostics.Add(TargetDiagnostics.NoSuchModule(name));
            }
            else if (modules.Contains(number))
            {
                diagnostics.Add(TargetDiagnostics.ModuleTwice(name));
            }

            modules.Add(number);
        }

        if (converters.Find(c => c.Nominal.Phases != modules.Count) is { } other)
        {
            diagnostics.Add(TargetDiagnostics.ModuleCount(target.Pwm[0].Location, modules.Count, other));
        }

        return modules;
    }

    private (int Period, int PeriodsPerSample) Rates(List<Converter> converters)
    {
        var rate = _controller.SampleRate!;
        var switching = converters is [var first, ..]
            ? new Located<double>(first.Nominal.SwitchingFrequency, first.LocationOf(Parameter.SwitchingFrequency))
            : rate;
        if (converters.Find(c => Math.Abs(c.Nominal.SwitchingFrequency / switching.Value - 1) > 1e-9) is { } other)
        {
            diagnostics.Add(TargetDiagnostics.TwoFrequencies(target.Location, converters[0], other));
        }

        var period = Math.Round(_clock / (2 * switching.Value));
        if (period is > Chip.MaxPeriod or < 2 * Chip.PwmModules)
        {
            diagnostics.Add(TargetDiagnostics.PeriodOutOfRange(switching, period, _clock));
        }

        var ratio = Math.Clamp(Math.Round(switching.Value / rate.Value), 1, Chip.MaxPeriodsPerSample);
        if (Math.Abs(ratio * rate.Value / switching.Value - 1) > RateTolerance)
        {
            diagnostics.Add(TargetDiagnostics.CannotTrigger(rate, switching.Value));
        }

        return ((int)Math.Min(period, Chip.MaxPeriod), (int)ratio);
    }

    private int Channel()
    {
        var name = target.Adc.Value.ToUpperInvariant();
        if (name is ['A', 'D', 'C', 'I', 'N', ('A' or 'B') and var bank, (>= '0' and <= '7') and var digit])
        {
            return 8 * (bank - 'A') + digit - '0';
        }

        diagnostics.Add(TargetDiagnostics.NoSuchInput(target.Adc));
        return 0;
    }

    private int? DeadBand(int period)
    {
        if (target.DeadTime is not { } time)
        {
            return null;
        }

        // Rounded up: too little dead time shorts the supply.
        var (clocks, most) = (Math.Ceiling(time.Value * _clock - 1e-6), Math.Min(Chip.MaxDeadBand, period / 2));
        if (clocks > most)
        {
            diagnostics.Add(TargetDiagnostics.DeadTimeTooLong(time, most / _clock));
        }

        return (int)Math.Min(clocks, most);
    }

    /// <summary>Without a trip level, a reading at full scale trips: the output could then be anything.</summary>
    private int TripCount(List<Converter> converters)
    {
        const int Highest = Chip.AdcCounts - 2;
        var count = target.TripAbove is { } level ? Math.Floor(level.Value / _voltsPerCount) : Highest;
        if (count > Highest)
        {
            diagnostics.Add(TargetDiagnostics.BeyondAdc("The trip level", target.TripAbove!, target.SensorGain.Value));
        }

        var nominal = converters.SelectMany(
            c => c.Corners.Select(k => new Located<double>(k.Circuit.Vout, c.LocationOf(Parameter.Vout))));
        var asked = Scenarios.SelectMany(s => s.Events).SelectMany(e => e.Changes)
            .Where(change => change.Setting.Parameter is Parameter.Reference or Parameter.Vout)
            .Select(change => new Located<double>(change.Setting.Value, change.Location));
        var reference = nominal.Concat(asked).MaxBy(r => r.Value);
        if (reference?.Value >= Highest * _voltsPerCount)
        {
            diagnostics.Add(TargetDiagnostics.BeyondAdc("The reference", reference, target.SensorGain.Value));
        }
        else if (reference?.Value >= count * _voltsPerCount)
        {
            diagnostics.Add(TargetDiagnostics.TripBelowReference(target.TripAbove!, reference.Value));
        }

        return (int)Math.Min(count, Highest);
    }
}
