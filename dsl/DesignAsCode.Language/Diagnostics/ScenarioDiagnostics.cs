using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Diagnostics;

/// <summary>CTL15xx: the course of a scenario.</summary>
internal static class ScenarioDiagnostics
{
    public static readonly DiagnosticKind EventOutOfTime = new(
        "CTL1501", Severity.Error, "Event at an impossible time",
        "Each event is measured up to the next, so it needs at least one switching period before the next event or the end. "
        + "Changes at the same time are one event, which can set each value once.");

    public static readonly DiagnosticKind BadRamp = new(
        "CTL1502", Severity.Error, "Ramp cannot be followed",
        "A ramp must end before the scenario does, and before the same value changes again. It cannot lead from one kind of "
        + "load to another.");

    public static readonly DiagnosticKind TooManySteps = new(
        "CTL1503", Severity.Error, "Simulation too long",
        $"A scenario may simulate {Limits.SimulatedSteps / 1_000_000} million switching periods or samples, summed over its "
        + "controllers and corners. The usual cause is a duration in s that was meant in ms.");

    public static Diagnostic AfterEnd(Node time, double duration) => EventOutOfTime.At(
        time.Location,
        $"The event at {time.Quoted} would never be measured: the scenario ends at {Engineering.Format(duration, "s")}.",
        "Move the event, or raise 'duration'.");

    public static Diagnostic SetTwice(Change again, Change first, double time) => EventOutOfTime.At(
        again.Location,
        $"Line {first.Location.Line} already sets '{first.Setting.Text}' at {Engineering.Format(time, "s")}.",
        "Remove one of them, or move it to another time.");

    public static Diagnostic TooShort(Location at, double length, double period) => EventOutOfTime.At(
        at,
        $"This lasts {Engineering.Format(length, "s")}, less than one switching period of {Engineering.Format(period, "s")}.",
        "Leave more time before the next event or the end.");

    public static Diagnostic RampCutShort(Location at, string change, double end, string what) =>
        BadRamp.At(
            at,
            $"The ramp to '{change}' ends at {Engineering.Format(end, "s")}, after {what}.",
            "Shorten the ramp, or leave it more time.");

    public static Diagnostic RampAcrossLoads(Location at, string change) => BadRamp.At(
        at,
        $"The ramp to '{change}' starts from another kind of load.",
        "Give the load in the same unit before, or make this a step.");

    public static Diagnostic TooLong(Location at, double steps) => TooManySteps.At(
        at,
        $"This scenario needs {Engineering.Number(steps, 3)} steps over its runs, "
        + $"and the limit is {Engineering.Number(Limits.SimulatedSteps)}.",
        "Shorten 'duration', or set varied values at 0 s so that fewer corners run.");
}
