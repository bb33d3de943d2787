using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Reports.Tables;

/// <summary>A figure of the response to an event.</summary>
/// <param name="Better">-1 if less is better, 0 if neither.</param>
internal sealed record EventFigure(string Name, string Unit, int Better, Func<EventResult, double?> Of)
{
    public static EventFigure Overshoot { get; } = new("overshoot", "%", -1, e => e.OvershootPercent);

    public static EventFigure Deviation { get; } = new("deviation", "%", -1, e => e.DeviationPercent);

    /// <summary>An event has one or the other, according to whether it moves the reference.</summary>
    public static EventFigure PeakError { get; } = new(
        "overshoot or deviation", "%", -1, e => e.OvershootPercent ?? e.DeviationPercent);

    public static EventFigure Settling { get; } = new("settling", "s", -1, e => e.SettlingSeconds);

    public static EventFigure SteadyError { get; } = new("steady error", "%", -1, e => e.SteadyErrorPercent);

    public static EventFigure Final { get; } = new("final", "V", 0, e => e.FinalVolts);

    public static EventFigure Ripple { get; } = new("ripple", "V", -1, e => e.RippleVolts);

    public static EventFigure PeakCurrent { get; } = new("peak current", "A", -1, e => e.PeakAmps);

    public static IReadOnlyList<EventFigure> All { get; } =
        [Overshoot, Deviation, Settling, SteadyError, Final, Ripple, PeakCurrent];

    public Cell CellOf(EventResult response) => Of(response) switch
    {
        null => Cell.None,
        double.PositiveInfinity when Unit == "s" => new("never", Tone.Bad),
        { } value when Unit == "%" => Format.Percent(value),

        // Below a microvolt, ripple is the rounding of the simulator.
        { } value when Unit == "V" && Math.Abs(value) < 1e-6 => "0 V",
        { } value => Format.Figure(value, Unit, ReferenceEquals(this, Final) ? 5 : 3),
    };
}
