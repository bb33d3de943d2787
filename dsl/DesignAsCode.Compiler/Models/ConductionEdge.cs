using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Models;

/// <summary>
/// One side of the point between two corners at which the mode of conduction changes. On one side the resonance is sharpest,
/// and on the other the discontinuous gain is highest, so the worst case of such a range may lie at neither of its ends.
/// </summary>
/// <param name="IsInRange">Whether the design asks for the values between those corners, rather than listing the two.</param>
internal sealed record ConductionEdge(Declared.Corner Corner, bool IsInRange)
{
    private const int Bisections = 12;

    /// <param name="isDiscontinuous">Of each of the converter's corners.</param>
    /// <returns>The edges along the input voltage and along the load.</returns>
    public static List<ConductionEdge> Of(Declared.Converter converter, IReadOnlyList<bool> isDiscontinuous)
    {
        List<ConductionEdge> edges = [];
        for (var axis = 0; axis < converter.Variations.Count && isDiscontinuous.Contains(true); axis++)
        {
            if (converter.Variations[axis] is not { Parameter: Declared.Parameter.Load or Declared.Parameter.Vin } variation)
            {
                continue;
            }

            // A line is the corners that differ along this axis alone, in rising order.
            var lines = converter.Corners.Zip(isDiscontinuous, (corner, mode) => (Corner: corner, IsDiscontinuous: mode))
                .OrderBy(pair => pair.Corner.Settings[axis].Value)
                .GroupBy(pair => (pair.Corner.Settings[axis].LoadKind, Label(pair.Corner.Settings.Where((_, k) => k != axis))));
            foreach (var (low, high) in lines.SelectMany(line => line.Zip(line.Skip(1))))
            {
                if (low.IsDiscontinuous != high.IsDiscontinuous)
                {
                    var sides = low.IsDiscontinuous
                        ? Between(high.Corner, low.Corner, axis)
                        : Between(low.Corner, high.Corner, axis);
                    edges.AddRange(sides.Select(corner => new ConductionEdge(corner, variation.IsRange)));
                }
            }
        }

        return edges;
    }

    private static Declared.Corner[] Between(Declared.Corner continuous, Declared.Corner discontinuous, int axis)
    {
        var setting = continuous.Settings[axis];
        var (inside, outside) = (setting.Value, discontinuous.Settings[axis].Value);
        for (var step = 0; step < Bisections; step++)
        {
            var middle = outside > 0 ? Math.Sqrt(inside * outside) : inside / 2;
            var point = OperatingPoint.Of(continuous.Circuit.With(setting with { Values = [middle] }).ToRuntime());
            (inside, outside) = point is { Reach: Reach.Reached, Conduction: Conduction.Continuous }
                ? (middle, outside)
                : (inside, middle);
        }

        return [At(continuous, axis, inside, "just continuous"), At(continuous, axis, outside, "just discontinuous")];
    }

    private static Declared.Corner At(Declared.Corner corner, int axis, double value, string mode)
    {
        var (field, unit) = corner.Settings[axis] switch
        {
            { Parameter: Declared.Parameter.Vin } => ("vin", "V"),
            { LoadKind: Declared.LoadKind.Resistance } => ("load", "ohm"),
            { LoadKind: Declared.LoadKind.Current } => ("load", "A"),
            _ => ("load", "W"),
        };
        var edge = corner.Settings[axis] with { Values = [value], Text = $"{field} = {Engineering.Format(value, unit)}" };
        List<Declared.Setting> settings = [.. corner.Settings.Select((other, k) => k == axis ? edge : other)];
        return new($"{Label(settings)} ({mode})", corner.Circuit.With(edge), settings);
    }

    private static string Label(IEnumerable<Declared.Setting> settings) =>
        string.Join(", ", settings.Select(setting => setting.Text));
}
