using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Control.Synthesis;

namespace DesignAsCode.Compiler.Search;

/// <summary>States a controller's set-up as a problem for the synthesis.</summary>
internal static class ProblemLowering
{
    /// <summary>
    /// The problem, and after it the same without the default damping of the zeros, which no requirement should fail for.
    /// </summary>
    public static List<SynthesisProblem> Alternatives(ControllerSetup setup)
    {
        var method = (Declared.ControllerMethod.Synthesised)setup.Source.Method;
        var needsRealRoots = setup.Source.Network is not null;
        var problem = new SynthesisProblem(
            [.. setup.Corners.Select(corner => corner.Plant)], setup.Timing, new(method.Zeros, method.Poles))
        {
            Observer = setup.Observer,
            Minimize = [.. setup.Minimize.Select(bound => bound.Peak)],
            Requirements = [.. Demands(setup), .. DefaultObjective.Damping(setup)],
            MinDamping = needsRealRoots ? 1 : method.MinDamping,
            MinZeroDamping = needsRealRoots ? 1 : method.MinZeroDamping,
            PoleLimit = PoleLimit(setup),
            Grid = method.Grid is { } grid ? new(grid.From, grid.To, grid.Points, grid.Risk, grid.Confidence) : new(),
        };
        return problem.MinZeroDamping is null && method.Zeros > 1 && DefaultObjective.ZeroDamping(setup) is { } damping
            ? [problem with { MinZeroDamping = damping }, problem]
            : [problem];
    }

    /// <param name="guard">The relative room to leave inside each limit.</param>
    /// <returns>In the set-up's order. A problem's requirements begin with these.</returns>
    public static IEnumerable<Requirement> Demands(ControllerSetup setup, double guard = 0) =>
        setup.Demands.Select(demand => Lower(demand, guard));

    /// <summary>
    /// With no weights to say otherwise, an analogue compensator should roll off by the switching frequency, and not pass the
    /// ripple.
    /// </summary>
    private static double PoleLimit(ControllerSetup setup) =>
        double.IsInfinity(setup.PoleLimit) && setup.Minimize.Count == 0
            ? setup.SwitchingOmega ?? setup.PoleLimit
            : setup.PoleLimit;

    private static Requirement Lower(Demand demand, double guard)
    {
        var requirement = demand.Source;
        var figure = requirement.Figure switch
        {
            Declared.Figure.Peak => Figure.Peak,
            Declared.Figure.Gamma => Figure.Gamma,
            Declared.Figure.PhaseMargin => Figure.PhaseMargin,
            Declared.Figure.GainMargin => Figure.GainMargin,
            Declared.Figure.DelayMargin => Figure.DelayMargin,
            _ => Figure.Crossover,
        };
        var (min, max) = (requirement.Min * (1 + guard), requirement.Max / (1 + guard));

        // A range too narrow for the guard is kept as written.
        (min, max) = min >= max ? (requirement.Min, requirement.Max) : (min, max);
        return new(figure, min, max, demand.Peak, requirement.IsPreference);
    }
}
