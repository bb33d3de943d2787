using System.Diagnostics.CodeAnalysis;

namespace DesignAsCode.Runtime;

/// <summary>An experiment that can be run on any converter, with or without a controller.</summary>
public sealed record Scenario
{
    /// <summary>
    /// A run that needs more steps of the circuit than this is refused as <see cref="Outcome.TooLong"/>. So is one that needs
    /// a hundredth of it at more than a thousand steps a switching period.
    /// </summary>
    public const long MaxSteps = 500_000_000;

    /// <summary>For an object initializer.</summary>
    public Scenario()
    {
    }

    /// <summary>For versions of C# that have no <c>init</c>. Each argument sets the property of its name.</summary>
    [SetsRequiredMembers]
    public Scenario(
        Seconds duration,
        SimulationModel model = default,
        StartFrom start = default,
        SettlingBand? settlingBand = null,
        IReadOnlyList<ScenarioEvent>? events = null,
        SensorNoise? noise = null,
        Adc? adc = null,
        Duty pwmStep = default,
        Seconds? computationDelay = null,
        PwmUpdate pwmUpdate = default)
    {
        (Duration, Model, Start, SettlingBand, Events) = (duration, model, start, settlingBand ?? SettlingBand, events ?? Events);
        (Noise, Adc, PwmStep, ComputationDelay, PwmUpdate) = (noise, adc, pwmStep, computationDelay, pwmUpdate);
    }

    /// <summary>How long it lasts.</summary>
    public required Seconds Duration { get; init; }

    /// <summary>Switching unless set.</summary>
    public SimulationModel Model { get; init; }

    /// <summary>Steady unless set.</summary>
    public StartFrom Start { get; init; }

    /// <summary>2 % unless set.</summary>
    public SettlingBand SettlingBand { get; init; } = SettlingBand.Percent(2);

    /// <summary>In rising order of time, all before the end.</summary>
    public IReadOnlyList<ScenarioEvent> Events { get; init => field = new ValueList<ScenarioEvent>(value); } =
        new ValueList<ScenarioEvent>([]);

    /// <summary>Added to each sample before the ADC.</summary>
    public SensorNoise? Noise { get; init; }

    /// <summary>Quantises each sample. Null is an ideal measurement.</summary>
    public Adc? Adc { get; init; }

    /// <summary>The duty is rounded to a multiple of this. Zero is an ideal modulator.</summary>
    public Duty PwmStep { get; init; }

    /// <summary>
    /// From a sample until its duty is written; one sample period unless set. The hold adds half a sample to it.
    /// With <see cref="PwmUpdate.Immediate"/>, a fraction of a sample moves the sample ahead of counter zero, and the write stays
    /// there.
    /// </summary>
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
        new ScenarioRun(this, converter, controller, waveformPoints, cancellation).Run();
}
