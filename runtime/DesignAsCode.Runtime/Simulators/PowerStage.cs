namespace DesignAsCode.Runtime;

/// <summary>A circuit and its modulator in motion. After each step it holds the waveforms of that step.</summary>
internal abstract class PowerStage
{
    protected PowerStage(Circuit circuit, PwmUpdate update)
    {
        Circuit = circuit;
        Pwm = new(circuit.Phases, circuit.Frequency, update);
        Currents = new double[circuit.Phases];
        CurrentTerms = new double[circuit.Phases][];
        for (var k = 0; k < circuit.Phases; k++)
        {
            CurrentTerms[k] = new double[Series.MaxTerms];
        }
    }

    public Circuit Circuit { get; set; }

    public Pwm Pwm { get; }

    public double Time { get; protected set; }

    public double[] Currents { get; }

    public double CapacitorVolts { get; set; }

    /// <summary>With the components as they are now, which may have changed since the last step.</summary>
    public abstract double Output { get; }

    public abstract double InputCurrent { get; }

    /// <summary>When the last step began.</summary>
    public double StepStart { get; protected set; }

    public double StepLength { get; protected set; }

    public Series StepOutput => new(OutputTerms, Terms);

    /// <summary>Whether a diode was blocking in the last step, with its switch off.</summary>
    public bool StepDiscontinuous { get; protected set; }

    /// <summary>The largest magnitude of a phase's current in the last step.</summary>
    public abstract double StepPeakCurrent { get; }

    /// <summary>The coefficients behind <see cref="StepOutput"/>.</summary>
    public double[] OutputTerms { get; } = new double[Series.MaxTerms];

    public double[][] CurrentTerms { get; }

    public int Terms { get; set; }

    public static PowerStage Of(SimulationModel model, Circuit circuit, PwmUpdate update) =>
        model == SimulationModel.Averaged ? new AveragedStage(circuit, update) : new SwitchingStage(circuit, update);

    public Series StepCurrent(int phase) => new(CurrentTerms[phase], Terms);

    /// <summary>Sets the clock, with a duty that has long been in force. Currents and voltages stay.</summary>
    public void Restart(double time, double duty)
    {
        Time = time;
        Pwm.Preset(duty, time);
    }

    /// <summary>Takes one step, which ends at <paramref name="until"/> exactly or before it.</summary>
    public abstract void Step(double until);

    /// <summary>Steps up to a time, and returns the integral of the output.</summary>
    public double RunTo(double until)
    {
        var integral = 0.0;
        while (Time < until)
        {
            Step(until);
            integral += StepLength * StepOutput.IntegralTo(1);
        }

        return integral;
    }

    /// <summary>Roughly how many steps a second takes, while the output is near its rating.</summary>
    public abstract double StepsPerSecond();

    /// <summary>Goes to the steady state near an averaged one.</summary>
    /// <param name="point">The averaged steady state.</param>
    /// <param name="aim">How the point's output is to be met, by trimming the duty; null keeps the duty instead.</param>
    public abstract void Settle(Equilibrium point, Aim? aim);
}

/// <summary>Which reading of a rippling output is to equal the reference.</summary>
/// <param name="SampleAfter">The time from now to a sample that recurs at that place in the period; null for the mean.</param>
internal readonly record struct Aim(double? SampleAfter);
