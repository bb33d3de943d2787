using System.Numerics;
using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Diagnostics;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Search;

/// <summary>Requirements that the plant forbids, whatever the controller.</summary>
internal static class PhysicalLimits
{
    /// <summary>Those that need no search to be sure of.</summary>
    public static Diagnostic? Certain(ControllerSetup setup)
    {
        if (LowestCrossover(setup) is { } demand)
        {
            var (limit, cause) = setup.SwitchingOmega / 2 is { } half && half < setup.Timing.Nyquist
                ? (half, "half the switching frequency")
                : (setup.Timing.Nyquist, "half the sample rate");
            if (demand.Source.Min >= limit)
            {
                return SearchDiagnostics.Forbidden(
                    demand, $"{cause} limits the crossover to {Frequency(limit)}", UseAtMost(limit / 2.5));
            }
        }

        var hasModel = setup.Corners.Any(corner => corner.Plant.G is TransferFunction);
        return hasModel && PeakLimitUnder(1, Signal.T, setup) is { } bound
            ? SearchDiagnostics.Forbidden(
                bound, "a loop with an integrator has T = 1 at DC", "Allow at least 1, or limit the band with from.")
            : null;
    }

    /// <summary>
    /// Those that explain a failed search. Past them, the lag alone leaves a falling loop gain no phase margin.
    /// </summary>
    public static Diagnostic? Explaining(ControllerSetup setup)
    {
        if (LowestCrossover(setup) is { } demand)
        {
            if (SlowestUnstableZero(setup) is var (zero, corner) && demand.Source.Min >= zero)
            {
                return SearchDiagnostics.Forbidden(
                    demand,
                    $"the right-half-plane zero of {corner} limits the crossover to under {Frequency(zero)}",
                    UseAtMost(zero / 4));
            }

            var margin = Required(setup)
                .Where(d => d.Source.Figure == Declared.Figure.PhaseMargin)
                .Select(d => d.Source.Min)
                .Append(0)
                .Max();
            var delay = LongestDelay(setup);
            var limit = double.DegreesToRadians(180 - margin) / delay;
            if (demand.Source.Min >= limit)
            {
                return SearchDiagnostics.Forbidden(
                    demand,
                    $"the delay of {Format(delay, "s")} alone uses up the phase at {Frequency(limit)}, "
                    + "which limits the crossover",
                    UseAtMost(0.5 / delay));
            }
        }

        return PeakLimitUnder(1, Signal.S, setup) is { } bound
            ? SearchDiagnostics.Forbidden(
                bound,
                "feedback that lowers S at some frequencies must raise it to 1 or more at others",
                "Allow more than 1, or limit the band with to.")
            : OfUnstablePole(setup);
    }

    /// <summary>The pole that grows fastest with the loop open, if any does.</summary>
    public static (Complex Pole, Corner Corner)? UnstablePole(ControllerSetup setup) =>
        UnstablePoles(setup).Select(found => ((Complex Pole, Corner)?)found).MaxBy(found => found!.Value.Pole.Real);

    /// <summary>What is near enough to the required crossover to be the likely cause of a conflict.</summary>
    public static string? Hint(ControllerSetup setup)
    {
        if (LowestCrossover(setup)?.Source.Min is not { } omega)
        {
            return null;
        }

        if (SlowestUnstableZero(setup) is var (zero, corner) && omega >= zero / 4)
        {
            return $"{corner} has a right-half-plane zero at {Frequency(zero)}; "
                + "a crossover above a quarter of that is hard to reach.";
        }

        var lacksLead = setup.Source.Method is Declared.ControllerMethod.Synthesised { Zeros: < 2 };
        if (lacksLead && Resonance(setup) is { } ring && omega > ring)
        {
            return $"Above the resonance at {Frequency(ring)} the loop needs phase lead, "
                + "which one zero cannot give: use pid or type3.";
        }

        var delay = LongestDelay(setup);
        var degrees = double.RadiansToDegrees(omega * delay);
        return omega * delay >= 0.5
            ? $"At {Frequency(omega)} the delay of {Format(delay, "s")} takes {Format(degrees, "deg", 3)}."
            : null;
    }

    /// <summary>
    /// T is 1 at an unstable pole p, and carries the plant's delay and right-half-plane zeros z. By the maximum modulus
    /// principle its peak is then at least exp(Re p delay) times the product of |p + conj z| / |p - z|.
    /// </summary>
    private static Diagnostic? OfUnstablePole(ControllerSetup setup)
    {
        var (least, pole, corner) = UnstablePoles(setup).Select(found =>
        {
            var g = (TransferFunction)found.Corner.Plant.G;

            // The hold's half sample is not a true delay.
            var delay = Math.Max(0, g.Delay + setup.Timing.Delay - (0.5 / setup.Timing.SampleRate ?? 0));
            var peak = g.Numerator.Roots().Where(zero => zero.Real > 0).Aggregate(
                Math.Exp(found.Pole.Real * delay),
                (product, zero) => product * ((found.Pole + Complex.Conjugate(zero)) / (found.Pole - zero)).Magnitude);
            return (Peak: peak, found.Pole, found.Corner.Name);
        }).DefaultIfEmpty().MaxBy(found => found.Peak);
        return PeakLimitUnder(least, Signal.T, setup) is { } demand
            ? SearchDiagnostics.Forbidden(
                demand,
                $"{corner} has an unstable pole at {Frequency(pole.Magnitude)}, "
                + $"and with its delay and zeros peak(T) is at least {Number(least, 3)}",
                "Cut the delay, or slow that pole down; under a constant-power load, more capacitance does.")
            : null;
    }

    private static IEnumerable<(Complex Pole, Corner Corner)> Poles(ControllerSetup setup) => setup.Corners
        .SelectMany(corner => (corner.Plant.G as TransferFunction)?.Denominator.Roots() ?? [], (corner, pole) => (pole, corner));

    private static IEnumerable<(Complex Pole, Corner Corner)> UnstablePoles(ControllerSetup setup) =>
        Poles(setup).Where(found => found.Pole.Real > 1e-9 * found.Pole.Magnitude);

    private static double? Resonance(ControllerSetup setup) =>
        Poles(setup).Where(found => found.Pole.Imaginary > 0).Min(found => (double?)found.Pole.Magnitude);

    private static double LongestDelay(ControllerSetup setup) =>
        setup.Timing.Delay + setup.Corners.Max(corner => (corner.Plant.G as TransferFunction)?.Delay ?? 0);

    private static string UseAtMost(double omega) => $"In practice, ask for {Frequency(omega, 2)} or less.";

    private static IEnumerable<Demand> Required(ControllerSetup setup) =>
        setup.Demands.Where(demand => !demand.Source.IsPreference);

    private static Demand? PeakLimitUnder(double level, Signal signal, ControllerSetup setup) =>
        Required(setup).FirstOrDefault(demand => demand.Peak == new Peak(signal) && demand.Source.Max < level);

    private static Demand? LowestCrossover(ControllerSetup setup) =>
        Required(setup).Where(d => d.Source is { Figure: Declared.Figure.Crossover, Min: > 0 }).MaxBy(d => d.Source.Min);

    private static (double Omega, string Corner)? SlowestUnstableZero(ControllerSetup setup) => setup.Corners
        .SelectMany(corner => ((corner.Plant.G as TransferFunction)?.Numerator.Roots() ?? [])
            .Where(zero => zero.Real > 0)
            .Select(zero => ((double Omega, string)?)(zero.Magnitude, corner.Name)))
        .MinBy(zero => zero!.Value.Omega);
}
