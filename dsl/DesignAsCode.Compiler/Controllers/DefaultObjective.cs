using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>What bounds the integral gain of a synthesised controller that has no <c>minimize</c>.</summary>
internal static class DefaultObjective
{
    private const double PeakLimit = 2;
    private const double ShareOfSwitching = 0.2;

    /// <summary>Room above a stated lowest crossover that lies near or past the default cap.</summary>
    private const double CrossoverRoom = 1.5;

    /// <summary>
    /// Just above the 1.31 that 45 deg of phase margin gives. Much lower costs an unstable plant most of its gain.
    /// </summary>
    private const double DampedPeakT = 1.35;

    private const double DampedPeakS = 1.7;
    private const double DampedZeros = 0.6;

    /// <summary>Requirements that hold unless the design states its own.</summary>
    public static IEnumerable<Demand> Demands(ControllerSetup setup)
    {
        if (!Applies(setup))
        {
            yield break;
        }

        var (controller, location) = (setup.Source, setup.Source.Location);
        foreach (var (name, signal) in new[] { (Declared.LoopSignal.S, Signal.S), (Declared.LoopSignal.T, Signal.T) })
        {
            if (!controller.Requirements.Any(requirement => !requirement.IsPreference && Limits(requirement, name)))
            {
                var requirement = AtMost(
                    Declared.Figure.Peak, $"peak({name})", PeakLimit, Engineering.Number(PeakLimit), location);
                yield return new(requirement, new Peak(signal), IsDefault: true);
            }
        }

        var crossovers =
            controller.Requirements.Where(r => r is { Figure: Declared.Figure.Crossover, IsPreference: false }).ToList();
        if (setup.SwitchingOmega is { } switching && !crossovers.Exists(r => double.IsFinite(r.Max)))
        {
            var lowest = crossovers.Select(r => r.Min).Append(0).Max();
            var cap = lowest < ShareOfSwitching * switching
                ? ShareOfSwitching * switching
                : Math.Min(CrossoverRoom * lowest, 0.49 * switching);
            yield return new(
                AtMost(Declared.Figure.Crossover, "crossover", cap, Engineering.Frequency(cap), location), IsDefault: true);
        }
    }

    /// <summary>
    /// The largest integral gain at peaks of 2 rings. Where the design says nothing of S or T, lower peaks are preferred.
    /// Nobody asked for them, so a miss is not reported.
    /// </summary>
    /// <param name="eased">How far to go from the damped peaks towards 2, from 0 to 1.</param>
    public static Requirement[] Damping(ControllerSetup setup, double eased = 0) => LeavesDampingOpen(setup)
        ? [Preferred(Signal.T, DampedPeakT, eased), Preferred(Signal.S, DampedPeakS, eased)]
        : [];

    /// <summary>
    /// The largest integral gain cancels the LC resonance with a notch, which hides the resonance from S and T and leaves
    /// every load step to ring. Damped zeros make the loop damp it instead.
    /// </summary>
    public static double? ZeroDamping(ControllerSetup setup) => LeavesDampingOpen(setup) ? DampedZeros : null;

    public static bool LeavesDampingOpen(ControllerSetup setup) => Applies(setup)
        && !setup.Source.Requirements.Any(r => Limits(r, Declared.LoopSignal.S) || Limits(r, Declared.LoopSignal.T));

    private static bool Applies(ControllerSetup setup) =>
        setup.Source is { Method: Declared.ControllerMethod.Synthesised, Minimize.Count: 0 };

    private static bool Limits(Declared.Requirement requirement, Declared.LoopSignal name) =>
        requirement.Peak is { Formula: Declared.Expression.Signal signal } peak
        && signal.Name == name && new Band(peak.From, peak.To) == Band.All && double.IsFinite(requirement.Max);

    private static Requirement Preferred(Signal signal, double damped, double eased) =>
        new(Figure.Peak, double.NegativeInfinity, double.Lerp(damped, PeakLimit, eased), new Peak(signal), IsPreference: true);

    private static Declared.Requirement AtMost(
        Declared.Figure figure, string text, double limit, string limitText, Location location) =>
        new() { Figure = figure, Max = limit, FigureText = text, LimitText = $"<= {limitText}", Location = location };
}
