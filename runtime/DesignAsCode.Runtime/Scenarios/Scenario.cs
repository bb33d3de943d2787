namespace DesignAsCode.Runtime;

/// <summary>An experiment that can be run on any converter, with or without a controller.</summary>
public sealed record Scenario
{
    /// <summary>A run that needs more steps of the circuit than this is refused as <see cref="Outcome.TooLong"/>.</summary>
    public const long MaxSteps = 500_000_000;

    /// <summary>How long it lasts.</summary>
    public required Seconds Duration { get; init; }

    /// <summary>Switching unless set.</summary>
    public SimulationModel Model { get; init; }

    /// <summary>Steady unless set.</summary>
    public StartFrom Start { get; init; }

    /// <summary>2 % unless set.</summary>
    public SettlingBand SettlingBand { get; init; } = SettlingBand.Percent(2);

    /// <summary>In rising order of time, all before the end.</summary>
    public IReadOnlyList<ScenarioEvent> Events { get; init => field = new ValueList<ScenarioEvent>(value); } = new ValueList<ScenarioEvent>([]);

    /// <summary>Added to each sample before the ADC.</summary>
    public SensorNoise? Noise { get; init; }

    /// <summary>Quantises each sample. Null is an ideal measurement.</summary>
    public Adc? Adc { get; init; }

    /// <summary>The duty is rounded to a multiple of this. Zero is an ideal modulator.</summary>
    public Duty PwmStep { get; init; }

    /// <summary>From a sample until its duty is written; one sample period unless set. The hold adds half a sample to it.</summary>
    public Seconds? ComputationDelay { get; init; }

    /// <summary>When a written duty takes effect. Immediate unless set.</summary>
    public PwmUpdate PwmUpdate { get; init; }

    /// <summary>Runs the scenario. The same arguments give the same result.</summary>
    /// <param name="converter">The circuit before any event.</param>
    /// <param name="controller">It is reset or started first. Null leaves the loop open.</param>
    /// <param name="waveformPoints">The most points that <see cref="ScenarioResult.Waveforms"/> may hold; 0 records none.</param>
    /// <param name="cancellation">Stops the run with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">A value is not physical, or the events are out of order.</exception>
    public ScenarioResult Run(
        Converter converter, IController? controller = null, int waveformPoints = 0, CancellationToken cancellation = default) =>
        throw new NotImplementedException();
}

/// <summary>How near to its target the output must stay to have settled.</summary>
/// <param name="Value">The half-width of the band.</param>
/// <param name="IsPercent">Whether it is in percent of the reference; otherwise it is in volts.</param>
public readonly record struct SettlingBand(double Value, bool IsPercent)
{
    /// <summary>Plus or minus so many percent of the reference.</summary>
    public static SettlingBand Percent(double percent) => new(percent, IsPercent: true);

    /// <summary>Plus or minus a voltage.</summary>
    public static SettlingBand Within(Volts volts) => new(volts.Value, IsPercent: false);
}

/// <summary>An analogue-to-digital converter, in volts of the converter's output. It rounds to the nearest step.</summary>
/// <param name="Step">One count.</param>
/// <param name="Min">The lowest reading; null for no limit.</param>
/// <param name="Max">The highest reading; null for no limit.</param>
public sealed record Adc(Volts Step, Volts? Min = null, Volts? Max = null);

/// <summary>Gaussian noise on the measurement: white, or shaped by a stable and proper transfer function.</summary>
/// <param name="Rms">Of the samples, after shaping. So the gain of the shape does not matter.</param>
/// <param name="Seed">The same seed gives the same noise.</param>
public sealed record SensorNoise(Volts Rms, long Seed = 1)
{
    /// <summary>Of the shape, in falling powers of s.</summary>
    public IReadOnlyList<double> Numerator { get; init => field = new ValueList<double>(value); } = new ValueList<double>([1]);

    /// <summary>Of the shape, in falling powers of s.</summary>
    public IReadOnlyList<double> Denominator { get; init => field = new ValueList<double>(value); } = new ValueList<double>([1]);
}
