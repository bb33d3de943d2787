using DesignAsCode.Language.Designs;

namespace DesignAsCode.Compiler.Results;

/// <summary>A figure in the design's own units and where it was found; or null, and why there is none.</summary>
internal sealed record Observation(double? Value, string Where)
{
    /// <summary>The one with the least slack. A missing figure is worse than any, and the first of equals wins.</summary>
    public static Observation Worst(IEnumerable<Observation> observations, Requirement requirement) =>
        observations.MinBy(observation => observation.Value switch
        {
            null or double.NaN => double.NegativeInfinity,
            double value when double.IsInfinity(value) => requirement.Holds(value) ? double.MaxValue : double.MinValue,
            double value => Math.Min(value - requirement.Min, requirement.Max - value),
        })!;

    public Check Against(Requirement requirement, string subject)
    {
        var (unit, scale) = requirement.Figure switch
        {
            Figure.Peak or Figure.Gamma => ("", 1),
            Figure.PhaseMargin => ("deg", 1),
            Figure.GainMargin => ("dB", 1),
            Figure.DelayMargin or Figure.SettlingTime => ("s", 1),
            Figure.Crossover => ("Hz", 1 / Math.Tau),
            Figure.PeakCurrent => ("A", 1),
            _ => requirement.IsRelative ? ("%", 100) : ("V", 1.0),
        };
        return new Check(
            subject,
            requirement.FigureText,
            unit,
            scale * requirement.Min,
            scale * requirement.Max,
            scale * Value,
            Holds: Value is { } value && requirement.Holds(value),
            requirement.IsPreference,
            Where,
            requirement.Location);
    }
}
