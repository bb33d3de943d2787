namespace DesignAsCode.Runtime;

/// <summary>One run of a scenario: the start, then each event in turn.</summary>
internal sealed class ScenarioRun
{
    /// <summary>The mean error, as a part of the reference, below which a lead-in counts as steady.</summary>
    private const double SteadyError = 2e-6;

    private readonly Scenario _scenario;
    private readonly List<Stretch> _stretches;
    private readonly PowerStage _stage;
    private readonly Stimulus _stimulus;
    private readonly SampledLoop? _loop;
    private readonly EventMeter _meter;
    private readonly WaveformRecorder? _recorder;
    private readonly Bench _bench;
    private readonly string? _refusal;

    public ScenarioRun(
        Scenario scenario, Converter converter, IController? controller, int waveformPoints, CancellationToken cancellation)
    {
        var circuit = new Circuit(converter);
        Require.That(waveformPoints is 0 or >= 2, "The number of waveform points must be 0, or at least 2.");
        cancellation.ThrowIfCancellationRequested();
        _scenario = scenario;
        _stretches = Timeline.Of(scenario, circuit.Phases, closedLoop: controller is not null);
        _loop = controller is null ? null : new(scenario, controller);
        _refusal = Timeline.Refusal(_stretches, converter, scenario.Model, _loop?.Period);
        _stage = PowerStage.Of(scenario.Model, circuit, scenario.PwmUpdate);
        _stimulus = new(_stage, circuit.RatedOutput, scenario.PwmStep.Value);
        circuit.RatedOutput = Timeline.LowestReference(_stretches, circuit.RatedOutput);
        _meter = new(_stage, scenario, converter.OutputVoltage.Value);
        _recorder = waveformPoints == 0 ? null : new(_stage, scenario.Duration.Value, waveformPoints);
        _bench = new(_stage, _stimulus, _loop, _meter, _recorder, cancellation);
    }

    public ScenarioResult Run()
    {
        if (_refusal is not null)
        {
            _bench.Fail(Outcome.TooLong, _refusal);
        }
        else
        {
            Start();
        }

        _bench.Origin = _stage.Time;
        List<EventMetrics> events = [];
        foreach (var stretch in _stretches)
        {
            var metrics = _bench.Running ? Play(stretch) : null;
            if (stretch.Reported)
            {
                events.Add((metrics ?? EventMetrics.Failed) with { Time = new(stretch.Start), Index = stretch.Index });
            }
        }

        return new()
        {
            Outcome = _bench.Outcome,
            Failure = _bench.Failure,
            Events = new ValueList<EventMetrics>(events),
            Waveforms = _recorder?.Finish(withReference: _loop is not null),
        };
    }

    /// <summary>Sets the starting conditions, and runs for at least a period so that the output has a mean at 0 s.</summary>
    private void Start()
    {
        double? duty = null;
        var dutyRamps = false;
        foreach (var change in _stretches[0].Changes)
        {
            dutyRamps |= change is { Setting: Setting.Duty, Ramp.Value: > 0 };
            if (change.Ramp.Value == 0)
            {
                _stimulus.Apply(change, 0);
                duty = change.Setting == Setting.Duty ? _stage.Pwm.Written(0) : duty;
            }
        }

        var (circuit, reference, off) = (_stage.Circuit, _stimulus.Reference.To, _scenario.Start == StartFrom.Off);
        var point = off && (_loop is not null || duty is not null || dutyRamps) ? Equilibrium.AtRest(circuit)
            : duty is { } given ? Equilibrium.AtDuty(circuit, given)
            : Equilibrium.AtOutput(circuit, reference);
        if (point is not { Reach: Reach.Reached })
        {
            _bench.Fail(Outcome.Unreachable, point?.Shortfall(reference) ?? Equilibrium.Runaway(duty ?? 0));
            return;
        }

        var aim = off || duty is not null ? (Aim?)null : _loop?.AimFor(circuit.Period) ?? new(SampleAfter: null);
        _stage.Settle(off ? Equilibrium.AtRest(circuit) : point, aim);
        if (_loop is not null && !off)
        {
            LeadIn(_loop, reference);
            return;
        }

        _bench.Advance(circuit.Period);
        _loop?.StartFromRest(_stage.Time);
        if (_loop is null && off)
        {
            _stimulus.Apply(Change.Duty(new(duty ?? point.Duty)), _stage.Time);
        }
    }

    /// <summary>
    /// Closes the loop on the periodic steady state. One that samples the same place in each period is steady at once.
    /// Any other sees ripple, and is given about as long as the scenario lasts, or 4000 periods, to find its balance.
    /// </summary>
    private void LeadIn(SampledLoop loop, double reference)
    {
        var duty = _stage.Pwm.Written(0);
        if (loop.StartSteady(reference, duty) is { } limit)
        {
            _bench.Fail(
                Outcome.Unreachable,
                $"{new Volts(reference)} needs a duty of {new Duty(duty)}, but the controller stops at {new Duty(limit)}.");
            return;
        }

        // The first sample needs a step behind it.
        var period = _stage.Circuit.Period;
        _stage.RunTo(period);
        _stage.Restart(0, duty);

        loop.Ideal = true;
        var length = period * Math.Ceiling(4 * Math.Max(1, loop.Period / period) - 1e-6);
        var deadline = Math.Max(_scenario.Duration.Value, 4000 * period) / 2;
        for (var steadySpells = 0; _bench.Running && steadySpells < 2 && _stage.Time < deadline; length *= 2)
        {
            _bench.Follow(_stage.Time + length);
            steadySpells = Math.Abs(loop.TakeMeanError()) <= SteadyError * reference ? steadySpells + 1 : 0;
        }

        loop.Ideal = false;
    }

    /// <summary>Null if the run failed on the way.</summary>
    private EventMetrics? Play(Stretch stretch)
    {
        double now = _stage.Time, end = _bench.Origin + stretch.End;
        var (first, reference) = (stretch.Start == 0, _stimulus.Reference.At(now));
        var fromOff = first && _scenario.Start == StartFrom.Off;
        var (stepped, duty) = (fromOff, _stage.Pwm.Written(0));
        foreach (var change in stretch.Changes)
        {
            if (!first || change.Ramp.Value > 0)
            {
                if (fromOff && change.Setting == Setting.Reference)
                {
                    _stimulus.Reference = Ramp.Constant(_meter.Mean);
                }

                _stimulus.Apply(change, now);
                stepped |= (change.Setting == Setting.Reference && change.Value != reference)
                    || (change.Setting == Setting.Duty && change.Value != duty);
            }
        }

        var from = fromOff || _loop is null ? _meter.Mean : reference;
        _meter.Begin(end, _loop is null ? null : _stimulus.Reference, stepped ? from : null, _stimulus.QuietFrom);
        _bench.Follow(end - EventMeter.RipplePeriods * _stage.Circuit.Period);
        _meter.BeginRipple();
        _bench.Follow(end);
        return _bench.Running ? _meter.Finish() : null;
    }
}
