using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Search;

/// <summary>
/// An event on the circuit linearised where the event leaves it. A large event differs from that, so each limit is
/// calibrated: the linear response has to improve by as much as the simulated one has to.
/// </summary>
internal sealed class LinearEvent
{
    /// <summary>Aim a little inside the limit, since the calibration moves with the controller.</summary>
    private const double Aim = 0.98;

    /// <summary>A simulated figure of more than this many times the linear one has another cause.</summary>
    private const double Trust = 2.5;

    private readonly TimeReading _reading;
    private readonly Transient _transient;
    private readonly Func<Transient, (double Time, double Error)[]> _predict;
    private readonly (double Time, double Error)[] _errors;

    /// <summary>Of the simulation, for a unit of the linear error.</summary>
    private readonly double _volts;

    private LinearEvent(TimeReading reading, Transient transient, Compensator compensator, LoopTiming timing)
    {
        (_reading, _transient, _predict) = (reading, transient, other => other.With(compensator, timing));
        _errors = _predict(transient);
        _volts = Metrics.Deviation?.Volts.Value / PeakFrom(_errors, 0)
            ?? Math.Abs(Metrics.Reference.Value - reading.Response.ReferenceBefore);
    }

    private EventMetrics Metrics => _reading.Response.Metrics;

    private double Allowed => Aim * _reading.Requirement.Max;

    /// <returns>
    /// The limit on the event's own response; and, if that does not explain a miss, one on the clamp's aftermath.
    /// Neither if the event has no linear model.
    /// </returns>
    public static (TransientLimit? Own, TransientLimit? OfClamp) Limits(
        TimeReading reading, Compensator compensator, LoopTiming timing)
    {
        if (TransientOf(reading.Response) is not { } transient)
        {
            return default;
        }

        var linear = new LinearEvent(reading, transient, compensator, timing);
        var (own, ofClamp) = reading.Requirement.Figure switch
        {
            Declared.Figure.Deviation => (new TransientLimit(transient, Aim * PeakFrom(linear._errors, 0) / reading.Ratio), null),
            Declared.Figure.Overshoot => (linear.Overshoot(), null),
            _ => linear.Settling(),
        };
        var needsClamp = double.IsNormal(ofClamp?.Level ?? 0) && reading.Ratio > 1;
        return (double.IsNormal(own.Level) ? own : null, needsClamp ? ofClamp : null);
    }

    private TransientLimit Overshoot()
    {
        var level = Allowed * (_reading.Requirement.IsRelative ? Metrics.Reference.Value : 1) / _volts;
        var (linear, simulated) = (_errors.Max(e => -e.Error), Metrics.Overshoot!.Value.Volts.Value / _volts);
        var calibrated = simulated <= level ? Math.Max(level, linear) : level * Math.Max(linear / simulated, 1 / Trust);
        return new(_transient, calibrated, IsOvershoot: true);
    }

    private (TransientLimit, TransientLimit?) Settling()
    {
        // The simulated error is known at one time: it is the band as it settles, or else what is left at the end.
        var band = _reading.Response.Plan.BandAt(Metrics.Reference.Value);
        var (time, error) = Metrics.SettlingTime is { } settled
            ? (settled.Value, band)
            : (0.9 * _transient.Duration, Math.Max(band, Metrics.SteadyError.Volts.Value));
        var (from, level) = (Math.Min(Allowed, 0.8 * _transient.Duration), band / _volts);
        var calibrated = time > 0 ? PeakFrom(_errors, time) * band / error : level;
        if (calibrated >= level / Trust)
        {
            return (new(_transient, Aim * calibrated, from), null);
        }

        // The linear response is over sooner. Either the duty spent that time on a rail, or the rail left a tail:
        // what the clamp takes off is a disturbance of the duty, and stirs modes that the reference hardly does.
        var share = _errors.LastOrDefault(e => Math.Abs(e.Error) > level).Time / time;
        var clamping = _transient with { Disturbance = _transient.G };
        var tail = _predict(clamping);
        return share > 1 / Trust || PeakFrom(tail, time) < 0.02 * PeakFrom(tail, 0)
            ? (new(_transient, Aim * level, from * Math.Clamp(share, 0.5 / Trust, 1)), null)
            : (new(_transient, Aim * level, from), new(clamping, Aim * PeakFrom(tail, time) * band / error, from));
    }

    private static double PeakFrom((double Time, double Error)[] errors, double time) =>
        errors.Where(e => e.Time >= time).Append(errors[^1]).Max(e => Math.Abs(e.Error));

    private static Transient? TransientOf(EventResponse response)
    {
        if (!double.IsFinite(response.Metrics.Final.Value) || response.Destination() is not var (after, point))
        {
            return null;
        }

        var plant = SmallSignal.Linearise(after, point);
        var rise = response.Event.Changes.Select(change => change.RampTime).Append(1 / after.SwitchingFrequency.Value).Max();
        var disturbance = response.Metrics.Overshoot is null ? Disturbance(plant, response.CircuitBefore, after) : null;
        return plant.G is TransferFunction { Numerator.IsZero: true } ? null : new(plant.G, disturbance, rise, response.Window);
    }

    /// <summary>A change of any other part acts much like one of the duty. Its size comes from the calibration.</summary>
    private static Response Disturbance(Plant plant, Converter before, Converter after)
    {
        var volts = after.OutputVoltage.Value;
        var (line, load) = (after.InputVoltage.Value - before.InputVoltage.Value, Drawn(after.Load) - Drawn(before.Load));
        return line == 0 && load == 0 ? plant.G : line * (TransferFunction)plant.Gv! + load * (TransferFunction)plant.Gi!;

        double Drawn(Load drawing) => drawing.Kind switch
        {
            LoadKind.Resistive => volts / drawing.Value,
            LoadKind.ConstantCurrent => drawing.Value,
            _ => drawing.Value / volts,
        };
    }
}
