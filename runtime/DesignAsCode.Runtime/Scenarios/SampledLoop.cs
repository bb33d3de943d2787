namespace DesignAsCode.Runtime;

/// <summary>All that lies between the output and the modulator: sampler, noise, ADC, controller and computation delay.</summary>
internal sealed class SampledLoop
{
    private const int MaxDelaySamples = 10_000_000;

    private readonly IController _controller;
    private readonly Scenario _scenario;
    private readonly NoiseSource? _noise;
    private readonly double _delay, _firstSample;

    /// <summary>Duties on their way to the modulator, indexed by their sample's number.</summary>
    private readonly double[] _pending;
    private double _origin, _errorSum;
    private long _samples, _writes, _errorCount;

    public SampledLoop(Scenario scenario, IController controller)
    {
        (_scenario, _controller) = (scenario, controller);
        Period = Require.Positive(controller.SamplePeriod.Value, "controller's sample period");
        _delay = Require.NotNegative(scenario.ComputationDelay?.Value ?? Period, "computation delay");
        Require.That(_delay / Period < MaxDelaySamples, "The computation delay is more than ten million samples.");
        _pending = new double[(int)(_delay / Period) + 2];
        _noise = scenario.Noise is { } noise ? new(noise, Period) : null;
        if (scenario.Adc is { } adc)
        {
            Require.NotNegative(adc.Step.Value, "ADC's step");
            Require.That(
                (adc.Min?.Value ?? double.MinValue) < (adc.Max?.Value ?? double.MaxValue),
                "The ADC's range must run from low to high.");
        }

        // A pulse's two edges are half a sample after a write, on average, only if the write is at counter zero.
        // Anywhere else the delay would depend on the duty. So the fraction of a delay moves the sample instead.
        var early = Math.Ceiling(_delay / Period - 1e-9) * Period - _delay;
        _firstSample = scenario.PwmUpdate == PwmUpdate.Immediate && early > 1e-9 * Period ? early : 0;
    }

    public double Period { get; }

    /// <summary>While set, there is no noise and no quantisation.</summary>
    public bool Ideal { get; set; }

    /// <summary>When it next has something to do.</summary>
    public double Next =>
        _writes < _samples ? Math.Min(SampleTime(_samples), SampleTime(_writes) + _delay) : SampleTime(_samples);

    /// <summary>The reading that its integrator will bring to the reference, for a loop that starts at counter zero.</summary>
    public Aim AimFor(double switchingPeriod)
    {
        var periods = Period / switchingPeriod;
        var place = _firstSample % switchingPeriod;
        var inStep = periods > 0.5 && Math.Abs(periods - Math.Round(periods)) < 1e-9;
        return new(!inStep ? null : place > 1e-9 * switchingPeriod ? place : switchingPeriod);
    }

    public void StartFromRest(double time)
    {
        _origin = time;
        _controller.Reset();
    }

    /// <summary>Starts at time zero. Returns the limit of the controller's clamp instead, if that excludes the duty.</summary>
    public double? StartSteady(double output, double duty)
    {
        var volts = new Volts(output);
        _controller.Start(volts, new(duty));
        var held = _controller.Step(volts, volts).Value;

        // One without an integrator may not hold the duty either, but an error does move it.
        var clamped = Math.Abs(held - duty) > 1e-5;
        for (var push = 0; clamped && push < 4; push++)
        {
            clamped = _controller.Step(volts, volts * (held < duty ? 0.9 : 1.1)).Value == held;
        }

        _controller.Start(volts, new(duty));
        return clamped ? held : null;
    }

    /// <summary>Takes the sample and makes the write that are due. False if the controller's duty is not a number.</summary>
    /// <param name="stage">It is read as it was before any event at this instant, which is the worse case.</param>
    /// <param name="due">Now, with a margin for rounding.</param>
    /// <param name="reference">What the controller is asked for.</param>
    public bool Serve(PowerStage stage, double due, double reference)
    {
        if (SampleTime(_samples) <= due)
        {
            var measured = stage.StepOutput.End;
            (_errorSum, _errorCount) = (_errorSum + reference - measured, _errorCount + 1);
            var duty = _controller.Step(new(reference), new(Ideal ? measured : Sense(measured))).Value;
            if (!Scalar.IsFinite(duty))
            {
                return false;
            }

            _pending[_samples++ % _pending.Length] = duty;
        }

        if (_writes < _samples && SampleTime(_writes) + _delay <= due)
        {
            var duty = _pending[_writes++ % _pending.Length];
            stage.Pwm.Write(Scalar.Clamp(Ideal ? duty : Scalar.Quantise(duty, _scenario.PwmStep.Value), 0, 1));
        }

        return true;
    }

    /// <summary>The mean error of the samples since this was last asked.</summary>
    public double TakeMeanError()
    {
        var mean = _errorSum / _errorCount;
        (_errorSum, _errorCount) = (0, 0);
        return mean;
    }

    private double SampleTime(long sample) => _origin + _firstSample + sample * Period;

    private double Sense(double volts)
    {
        volts += _noise?.Next() ?? 0;
        return _scenario.Adc is { } adc
            ? Scalar.Clamp(
                Scalar.Quantise(volts, adc.Step.Value), adc.Min?.Value ?? double.MinValue, adc.Max?.Value ?? double.MaxValue)
            : volts;
    }
}
