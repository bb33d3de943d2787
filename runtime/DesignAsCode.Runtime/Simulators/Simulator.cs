namespace DesignAsCode.Runtime;

/// <summary>
/// A converter that is stepped by hand: read the output, set the duty, advance. Nothing but setting
/// <see cref="Converter"/>, reading it and <see cref="SettleAt"/> allocates. It is not safe for several threads at once.
/// </summary>
/// <example>
/// <code>
/// var simulator = new Simulator(converter);
/// controller.Start(simulator.Output, simulator.Duty);
/// for (var sample = 0; sample &lt; 1000; sample++)
/// {
///     var next = controller.Step(converter.OutputVoltage, simulator.Output);
///     simulator.Advance(controller.SamplePeriod);
///     simulator.Duty = next;   // one sample late, as the design assumes
/// }
/// </code>
/// </example>
public sealed class Simulator
{
    private readonly PowerStage _stage;
    private Converter _converter;

    /// <summary>What rounding has so far kept out of the time, so that many steps add up to whole periods.</summary>
    private double _timeLost;

    /// <summary>Starts at time zero, which is the first phase's counter zero.</summary>
    /// <param name="converter">The circuit.</param>
    /// <param name="model">Switching or averaged.</param>
    /// <param name="start">When steady, <see cref="Output"/> is the converter's output voltage at every whole period.</param>
    /// <param name="update">When a new duty takes effect.</param>
    /// <exception cref="ArgumentException">
    /// A value is not physical, or the start is steady and the output cannot be reached.
    /// </exception>
    public Simulator(
        Converter converter,
        SimulationModel model = SimulationModel.Switching,
        StartFrom start = StartFrom.Steady,
        PwmUpdate update = PwmUpdate.Immediate)
    {
        var circuit = new Circuit(converter);
        (_converter, _stage) = (converter, PowerStage.Of(model, circuit, update));
        var point = start == StartFrom.Off ? Equilibrium.AtRest(circuit) : Equilibrium.AtOutput(circuit, circuit.RatedOutput);
        if (point.Reach != Reach.Reached)
        {
            throw new ArgumentException(point.Shortfall(circuit.RatedOutput));
        }

        _stage.Settle(point, start == StartFrom.Off ? null : new Aim(SampleAfter: circuit.Period));
        MeanOutput = Output;
    }

    /// <summary>The circuit. Setting it changes components at once; currents and the capacitor's voltage carry over.</summary>
    /// <exception cref="ArgumentException">A value is not physical, or the number of phases differs.</exception>
    public Converter Converter
    {
        get => _converter = _converter.InputVoltage == InputVoltage && _converter.Load == Load
            ? _converter
            : _converter with { InputVoltage = InputVoltage, Load = Load };
        set
        {
            var circuit = new Circuit(value) { ExtraLoad = ExtraLoad.Value };
            Require.That(circuit.Phases == _stage.Circuit.Phases, "The number of phases cannot change during a simulation.");
            (_converter, _stage.Circuit) = (value, circuit);
            _stage.Pwm.Retune(_stage.Time, circuit.Frequency);
        }
    }

    /// <summary>The supply.</summary>
    public Volts InputVoltage
    {
        get => new(_stage.Circuit.Input);
        set => _stage.Circuit.Set(Setting.InputVoltage, value.Value);
    }

    /// <summary>What the output feeds.</summary>
    public Load Load
    {
        get => _stage.Circuit.Load;
        set => _stage.Circuit.Set(value.Setting, value.Value);
    }

    /// <summary>A current drawn from the output beside the load, whatever the voltage. It may be negative.</summary>
    public Amps ExtraLoad
    {
        get => new(_stage.Circuit.ExtraLoad);
        set => _stage.Circuit.ExtraLoad = value.Value;
    }

    /// <summary>Sets the duty of every phase, limited to 0 to 1; gets what was last set for the first.</summary>
    /// <exception cref="ArgumentException">It is not a finite number.</exception>
    public Duty Duty
    {
        get => new(_stage.Pwm.Written(0));
        set => _stage.Pwm.Write(Limited(value));
    }

    /// <summary>Since the start.</summary>
    public Seconds Time => new(_stage.Time);

    /// <summary>The output voltage now, with its ripple in the switching model.</summary>
    public Volts Output => new(_stage.Output);

    /// <summary>The mean of the output voltage over the last <see cref="Advance"/>.</summary>
    public Volts MeanOutput { get; private set; }

    /// <summary>The current from the supply now.</summary>
    public Amps InputCurrent => new(_stage.InputCurrent);

    /// <summary>The current in an inductor now. Phases count from 0.</summary>
    public Amps PhaseCurrent(int phase) => new(_stage.Currents[Checked(phase)]);

    /// <summary>Sets the duty of one phase, limited to 0 to 1. Phases count from 0.</summary>
    public void SetPhaseDuty(int phase, Duty duty) => _stage.Pwm.Write(Checked(phase), Limited(duty));

    /// <summary>Jumps to the steady state at a fixed duty. No time passes.</summary>
    /// <exception cref="ArgumentException">At that duty the output rises without end.</exception>
    public void SettleAt(Duty duty)
    {
        var point = Equilibrium.AtDuty(_stage.Circuit, Limited(duty));
        _stage.Settle(point ?? throw new ArgumentException(Equilibrium.Runaway(duty.Value)), aim: null);
        MeanOutput = Output;
    }

    /// <summary>Lets time pass. The step may be of any length: every edge within it is followed.</summary>
    /// <exception cref="ArgumentException">
    /// The step is negative, or would take more than <see cref="Scenario.MaxSteps"/> steps of the circuit.
    /// </exception>
    public void Advance(Seconds step)
    {
        var length = Require.NotNegative(step.Value, "time step") + _timeLost;
        Require.That(
            length * _stage.StepsPerSecond() <= Scenario.MaxSteps,
            "The time step is too long for this circuit's switching frequency and time constants.");
        var from = _stage.Time;
        var integral = _stage.RunTo(from + length);
        var passed = _stage.Time - from;
        _timeLost = length - passed;
        MeanOutput = passed > 0 ? new(integral / passed) : Output;
    }

    private static double Limited(Duty duty) => Scalar.Clamp(Require.Finite(duty.Value, "duty"), 0, 1);

    private int Checked(int phase) => phase >= 0 && phase < _stage.Circuit.Phases
        ? phase
        : throw new ArgumentOutOfRangeException(nameof(phase), phase, "The converter has no such phase; they count from 0.");
}
