using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>What fails a verified loop, or deserves a warning: its own requirements, and what holds for every loop.</summary>
internal static class LoopVerdicts
{
    /// <summary>Relative. A double real pole is found as a pair that is very slightly complex.</summary>
    private const double PoleTolerance = 2e-3;

    /// <summary>The share of a margin that may be lost where the design does not ask for it, with nothing said.</summary>
    private const double NoticeableMiss = 0.05;

    public static IEnumerable<Diagnostic> Of(ControllerSetup setup, ControllerResult result, LoopVerification loop)
    {
        if (!loop.IsStable)
        {
            var failing = result.FailingCorners();
            return [VerdictDiagnostics.NotStable(result, failing[0], failing.Count)];
        }

        var misses = result.Checks.Zip(setup.Demands, (check, demand) => check.Holds
            ? null
            : VerdictDiagnostics.Missed(check, demand.Text, Advice(setup, result.Origin, check, demand)));
        Diagnostic?[] others =
        [
            UnboundedPeak(setup, loop),
            PastAveraging(result),
            SupportDiagnostics.Of(result, setup.Demands.Any(demand => demand.Source.Figure == Declared.Figure.GainMargin)),
            NeverCrosses(setup, result),
            MisplacedPole(setup, result),
            MissInGap(setup, result),
            KFactorMethod.CrossoverWarning(setup, result),
        ];
        return misses.Concat(others).OfType<Diagnostic>();
    }

    private static string Advice(ControllerSetup setup, Origin origin, Check check, Demand demand) => origin switch
    {
        _ when check.Achieved is null && setup.Corners.Any(corner => corner.Plant.G is Sweep) => "Measure over a wider band.",
        _ when demand.IsDefault => "State a limit of your own for it, or relax the other requirements.",
        Origin.Given => "Change K, or have it synthesised by declaring the controller as type3.",
        Origin.KFactor => "Move the crossover, or have K synthesised for every corner by declaring the controller as type3.",
        Origin.Locked => VerdictDiagnostics.LockedAdvice,
        _ => "Relax it, or another requirement that pulls against it.",
    };

    private static Diagnostic? UnboundedPeak(ControllerSetup setup, LoopVerification loop) => setup.Minimize
        .Where(bound => loop.PeakOf(bound.Peak) is not { Value: < double.PositiveInfinity })
        .Select(bound => VerdictDiagnostics.NoGamma(setup.Name, bound.Source, loop.PeakOf(bound.Peak)))
        .FirstOrDefault();

    /// <summary>
    /// A modulator samples once a period. The averaged model leaves out the sidebands that this makes, which matter from
    /// about a quarter of that rate, and it says nothing about a loop that crosses at half of it.
    /// </summary>
    private static Diagnostic? PastAveraging(ControllerResult result)
    {
        var nearest = result.Corners
            .Where(corner => corner.Corner is { SwitchingFrequency: not null, Plant.G: TransferFunction })
            .Where(corner => corner.Margins is { Crossovers.Count: > 0 } && ShareOfSwitching(corner) > 0.25)
            .MaxBy(ShareOfSwitching);
        return nearest is null
            ? null
            : VerdictDiagnostics.CrossesNearSwitching(result, nearest, isPastHalf: ShareOfSwitching(nearest) >= 0.5);

        static double ShareOfSwitching(CornerResult corner) =>
            corner.Margins!.Crossovers[^1] / Math.Tau / corner.Corner.SwitchingFrequency!.Value;
    }

    private static Diagnostic? NeverCrosses(ControllerSetup setup, ControllerResult result) =>
        setup.Demands.FirstOrDefault(demand => demand.Source.Figure == Declared.Figure.PhaseMargin) is { } demand
        && result.Corners.FirstOrDefault(c => c is { Corner.Plant.G: TransferFunction, Margins.Crossovers: [] }) is { } corner
            ? VerdictDiagnostics.NoCrossover(result.Name, corner.Corner.Name, demand.Source.Location)
            : null;

    /// <summary>A list asks only for its own values, but a real load passes through those between them.</summary>
    private static Diagnostic? MissInGap(ControllerSetup setup, ControllerResult result)
    {
        if (setup.Gaps.Count == 0 || !result.LoopHolds)
        {
            return null;
        }

        var loop = new LoopVerification(setup with { Corners = setup.Gaps }, result.AsBuilt!, result.AsBuilt!, default);
        if (loop.Corners.FirstOrDefault(corner => corner.Margins is null) is { } unstable)
        {
            return VerdictDiagnostics.MissesBetween(result, $"is not stable on {unstable.Corner.Name}");
        }

        foreach (var demand in setup.Demands.Where(IsRequiredMargin))
        {
            var check = LoopChecks.Judge(setup.Name, demand, loop);
            if (check.Achieved is { } achieved && achieved < (1 - NoticeableMiss) * check.Min)
            {
                var figure = VerdictDiagnostics.Distinguished(achieved, check);
                return VerdictDiagnostics.MissesBetween(result, $"misses {demand.Text}: it is {figure} {check.Where}");
            }
        }

        return null;
    }

    private static bool IsRequiredMargin(Demand demand) => !demand.Source.IsPreference
        && demand.Source.Figure is Declared.Figure.PhaseMargin or Declared.Figure.GainMargin or Declared.Figure.DelayMargin;

    private static Diagnostic? MisplacedPole(ControllerSetup setup, ControllerResult result)
    {
        if (setup.Source.Method is not Declared.ControllerMethod.Synthesised method)
        {
            return null;
        }

        var (k, observer) = result.Designed!;
        var ofQ = setup.Observer is { FixedQ: null } ? observer!.Q.Denominator.Roots() : [];
        return k.Denominator.Roots().Concat(ofQ)
            .Where(pole => -pole.Real < (method.MinDamping - PoleTolerance) * pole.Magnitude
                || pole.Magnitude > setup.PoleLimit * (1 + PoleTolerance))
            .Select(pole => VerdictDiagnostics.PoleOutOfPlace(result, pole, method.MinDamping, setup.PoleLimit))
            .FirstOrDefault();
    }
}
