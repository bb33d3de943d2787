using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Designs;

public enum ScenarioModel
{
    Switching,
    Averaged,
}

public enum ScenarioStart
{
    Steady,
    Off,
}

public sealed class Scenario : Declaration
{
    /// <summary>One for each controller and each converter that it runs on; a single one in open loop.</summary>
    public required IReadOnlyList<ScenarioRun> Runs { get; init; }

    public ScenarioModel Model { get; init; }

    public ScenarioStart Start { get; init; }

    public required Located<double> Duration { get; init; }

    public required Level SettlingBand { get; init; }

    /// <summary>
    /// At least one, at rising times before <see cref="Duration"/>. One at 0 s sets the starting conditions.
    /// A scenario that starts off, or has no events, gets an empty one at 0 s if it writes none.
    /// </summary>
    public required IReadOnlyList<ScenarioEvent> Events { get; init; }

    /// <summary>These hold for each event that has the figure.</summary>
    public IReadOnlyList<Requirement> Requirements { get; init; } = [];

    public Noise? Noise { get; init; }

    /// <summary>In volts of output.</summary>
    public Located<double>? AdcStep { get; init; }

    /// <summary>As a duty.</summary>
    public Located<double>? PwmStep { get; init; }
}

/// <param name="Controller">Null in open loop, where events set the duty.</param>
/// <param name="Variations">Those of the converter that the event at 0 s does not override.</param>
public sealed record ScenarioRun(Controller? Controller, Converter Converter, IReadOnlyList<Variation> Variations)
{
    /// <summary>The nominal point first. The event at 0 s is not yet applied.</summary>
    public IReadOnlyList<Corner> Corners => field ??= Converter.CornersOver(Variations);
}

/// <summary>Volts, or a fraction of the reference.</summary>
public readonly record struct Level(double Value, bool IsRelative);

/// <param name="Label">The changes as written, "vin = 50 V, load = 20 ohm", or "start" if there are none.</param>
/// <param name="Requirements">Those in this event's own braces.</param>
public sealed record ScenarioEvent(
    double Time, string Label, IReadOnlyList<Change> Changes, IReadOnlyList<Requirement> Requirements, Location Location);

/// <param name="RampTime">
/// Zero for a step. A ramp keeps the kind of load, and ends before the same parameter changes again.
/// </param>
public sealed record Change(Setting Setting, double RampTime, Location Location);

/// <summary>Sensor noise.</summary>
/// <param name="Rms">In volts.</param>
/// <param name="Shape">A filter that colours it; null for white noise.</param>
public sealed record Noise(double Rms, Expression? Shape, int Seed, Location Location);
