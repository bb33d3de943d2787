using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>Holds a loop's requirements against its verification, at every corner.</summary>
internal static class LoopChecks
{
    public static Check Judge(string controller, Demand demand, LoopVerification loop)
    {
        var observations = loop.IsStable ? Observe(demand, loop) : [new(null, "the loop is not proved stable")];
        var check = Observation.Worst(observations, demand.Source).Against(demand.Source, controller);
        return demand.IsDefault ? check with { Figure = $"{check.Figure} (default)" } : check;
    }

    public static string Where(double omega, string corner) => omega switch
    {
        0 => $"at DC, on {corner}",
        double.PositiveInfinity => $"at infinite frequency, on {corner}",
        _ => $"at {Engineering.Frequency(omega)}, on {corner}",
    };

    private static IEnumerable<Observation> Observe(Demand demand, LoopVerification loop) => demand.Source.Figure switch
    {
        Declared.Figure.Peak => [Of(loop.PeakOf(demand.Peak!))],
        Declared.Figure.Gamma => [Of(loop.Gamma)],
        Declared.Figure.PhaseMargin => loop.Corners.Select(c => Margin(c, c.Margins!.PhaseDegrees, "crossover")),
        Declared.Figure.GainMargin => loop.Corners.Select(c => Margin(c, c.Margins!.GainDecibels, "phase crossover")),
        Declared.Figure.DelayMargin => loop.Corners.Select(c => Margin(c, c.Margins!.DelaySeconds, "crossover")),
        _ => loop.Corners.SelectMany(Crossovers),
    };

    private static Observation Of(Worst? peak) => peak is null
        ? new(null, "its band lies outside the measured data or above Nyquist")
        : new(peak.Value, Where(peak.Omega, peak.Corner));

    /// <summary>A model with no crossing has an infinite margin. A sweep with none may have one just outside its band.</summary>
    private static Observation Margin(CornerResult corner, Reading? margin, string crossing) => margin switch
    {
        { } found => new(found.Value, Where(found.Omega, corner.Corner.Name)),
        _ when corner.Corner.Plant.G is Sweep =>
            new(null, $"no {crossing} was observed in the measured band of {corner.Corner.Name}"),
        _ => new(double.PositiveInfinity, $"with no {crossing}, on {corner.Corner.Name}"),
    };

    /// <summary>
    /// Every crossover must be in range: a loop that dips below unity early does not have the bandwidth of its last one.
    /// </summary>
    private static IEnumerable<Observation> Crossovers(CornerResult corner) => corner.Margins!.Crossovers switch
    {
        [] => [new(null, $"no crossover was observed on {corner.Corner.Name}")],
        [var only] => [new(only, $"on {corner.Corner.Name}")],
        var all =>
        [
            new(all[0], $"at the lowest of {all.Count} crossovers, on {corner.Corner.Name}"),
            new(all[^1], $"at the highest of {all.Count} crossovers, on {corner.Corner.Name}"),
        ],
    };
}
