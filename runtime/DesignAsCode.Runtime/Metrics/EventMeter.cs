using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>Watches every step of a power stage, and gives the metrics of one event after another.</summary>
internal sealed class EventMeter(PowerStage stage, Scenario scenario, double ratedOutput)
{
    public const int RipplePeriods = 10;

    private readonly PeriodMean? _periodMean = scenario.Model == SimulationModel.Averaged ? null : new(stage);
    private readonly Envelope _envelope = new();
    private RippleMeter? _ripple;
    private Ramp? _reference;
    private double? _steppedFrom;

    /// <summary>What is taken off each reading: a reference that an earlier event set, which may still be moving.</summary>
    private Ramp _datum;
    private double _start = double.PositiveInfinity, _end, _quietFrom, _peakCurrent, _peakOutput;
    private bool _discontinuous;

    /// <summary>The latest reading of the output, averaged over a period.</summary>
    public double Mean { get; private set; }

    /// <summary>Begins an event now.</summary>
    /// <param name="end">When it ends.</param>
    /// <param name="reference">Null in open loop.</param>
    /// <param name="steppedFrom">The target before the event, if the event changes it.</param>
    /// <param name="quietFrom">When ramps end.</param>
    public void Begin(double end, Ramp? reference, double? steppedFrom, double quietFrom)
    {
        (_start, _end, _reference, _steppedFrom, _quietFrom) = (stage.Time, end, reference, steppedFrom, quietFrom);
        (_ripple, _discontinuous, _peakCurrent, _peakOutput) = (null, false, 0, stage.Output);
        foreach (var current in stage.Currents)
        {
            _peakCurrent = Math.Max(_peakCurrent, Math.Abs(current));
        }

        _datum = steppedFrom is null && reference is { } standing ? standing : Ramp.Constant(0);
        _envelope.Clear();
        Add(_start, Mean);
    }

    public void BeginRipple() => _ripple = new(stage);

    /// <summary>Takes in the stage's last step.</summary>
    [MethodImpl(Hot.Path)]
    public void Record()
    {
        if (_periodMean is null)
        {
            // The output jumps at the start of a step if the load or the duty has.
            Add(stage.StepStart, stage.StepOutput.Start);
            Add(stage.Time, stage.StepOutput.End);
        }
        else
        {
            _periodMean.Record(this);
        }

        double current = stage.StepPeakCurrent, output = stage.StepOutput.Highest;
        _peakCurrent = current > _peakCurrent ? current : _peakCurrent;
        _peakOutput = output > _peakOutput ? output : _peakOutput;
        _discontinuous |= stage.StepDiscontinuous;
        _ripple?.Record();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double time, double mean)
    {
        Mean = mean;
        if (time >= _start)
        {
            _envelope.Add(time - _start, mean - _datum.At(time));
        }
    }

    public EventMetrics Finish()
    {
        var reference = _reference?.At(_end) ?? Mean;
        double target = reference - _datum.At(_end), length = _end - _start;

        // A percentage of nothing would be infinite, so a target of 0 V is measured against the converter's rating.
        var percent = (Math.Abs(reference) > 1e-6 * ratedOutput ? Math.Abs(reference) : ratedOutput) / 100;
        var band = scenario.SettlingBand.Value * (scenario.SettlingBand.IsPercent ? percent : 1);

        // An open loop's target is wherever it ends, so only its drift can show that it has not arrived.
        var settling = _envelope.SettlingTime(
            target, band, length, _quietFrom - _start, foresight: _reference is null ? 0.5 : 0.1);
        var range = _envelope.Range();
        var switching = _periodMean is not null;
        return new()
        {
            Reference = new(reference),
            Overshoot = _steppedFrom is { } from
                ? Sized(Math.Max(0, reference >= from ? range.High - target : target - range.Low))
                : null,
            Deviation = _steppedFrom is null ? Farthest(range) : null,
            SettlingTime = settling is { } time ? new(time) : null,
            SteadyError = Farthest(_envelope.TailRange(length)),
            Oscillates = _envelope.Oscillates(2 * Math.Max(band, 2 * percent), length),
            Final = new(Mean),
            Ripple = switching ? _ripple!.OutputRipple : null,
            PeakCurrent = new(_peakCurrent),
            PeakOutput = new(_peakOutput),
            FinalCurrents = _ripple!.Currents(withRipple: switching),
            Discontinuous = _discontinuous,
        };

        Excursion Sized(double volts) => new(new(volts), volts / percent);

        Excursion Farthest((double Low, double High) values) => Sized(Math.Max(values.High - target, target - values.Low));
    }
}
