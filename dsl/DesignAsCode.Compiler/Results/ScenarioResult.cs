namespace DesignAsCode.Compiler.Results;

/// <summary>The response to one event; each figure is the worst over the corners. Null where a figure does not apply.</summary>
/// <param name="Label">What the event sets, as the design writes it.</param>
/// <param name="SettlingSeconds">Infinite if it never settles.</param>
public sealed record EventResult(
    double Time,
    string Label,
    double? OvershootPercent,
    double? DeviationPercent,
    double? SettlingSeconds,
    double? SteadyErrorPercent,
    double FinalVolts,
    double? RippleVolts,
    double PeakAmps);

/// <summary>Waveforms of one run, thinned to a bounded number of points with their extremes kept.</summary>
/// <param name="Currents">One series for each phase.</param>
public sealed record Waveforms(
    string Corner, double[] Time, double[] Output, double[] Reference, double[] Duty, IReadOnlyList<double[]> Currents)
{
    /// <summary>An open-loop run has none.</summary>
    internal bool HasReference => Reference.Length == Time.Length && Array.Exists(Reference, double.IsFinite);
}

/// <summary>One scenario with one controller, or in open loop.</summary>
/// <param name="Corners">How many it ran at.</param>
/// <param name="Waveforms">At the worst corner, when they were asked for.</param>
public sealed record ScenarioResult(
    string Name,
    string? Controller,
    string Converter,
    bool IsSwitching,
    int Corners,
    IReadOnlyList<EventResult> Events,
    IReadOnlyList<Check> Checks,
    Waveforms? Waveforms)
{
    /// <summary>As it was run for this controller, with its delay and its target's ADC and PWM.</summary>
    public Runtime.Scenario? Scenario { get; init; }
}
