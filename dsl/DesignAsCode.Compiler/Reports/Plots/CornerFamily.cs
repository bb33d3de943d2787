using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>A corner that gets a line of its own.</summary>
internal sealed record DrawnCorner(int Index, Pen Pen);

/// <summary>
/// Decides how a set of corners is drawn. A few each get a colour. Of more, the ones that matter get a colour
/// and the rest are grey. Of many, the rest become one band, so that a plot's size does not grow with their number.
/// </summary>
internal sealed class CornerFamily
{
    private const int MostLines = 32;

    /// <param name="notable">Why a corner matters, by its index; null if it does not.</param>
    /// <param name="failing">A corner to draw in red.</param>
    private CornerFamily(IReadOnlyList<Corner> corners, Func<int, string?> notable, Predicate<int> failing)
    {
        Count = corners.Count;
        List<DrawnCorner> coloured = [], grey = [];
        for (var k = 0; k < Count; k++)
        {
            var why = notable(k);
            if (why is not null || Count <= Palette.Count)
            {
                var pen = failing(k) && why is not null
                    ? new Pen(Palette.Red, 1.8)
                    : Palette.PenOf(coloured.Count, why is null ? 1.1 : 1.8);
                coloured.Add(new(k, pen));
                Legend.Add(new(why is null or "" ? corners[k].Name : $"{corners[k].Name} ({why})", pen));
            }
            else if (!IsBanded)
            {
                grey.Add(new(k, new Pen(failing(k) ? Palette.RedShade : Palette.Faint, 0.9)));
            }
        }

        Lines = [.. grey, .. coloured];
        if (Count == 1)
        {
            Legend.Clear();
        }
        else if (Count > coloured.Count)
        {
            Legend.Add(IsBanded
                ? new($"range of all {Format.Count(Count, "corner")}", new Pen(Palette.GreyShade), MarkerType.Square)
                : new(Format.Count(grey.Count, "other corner"), new Pen(Palette.Faint)));
        }
    }

    public int Count { get; }

    public bool IsBanded => Count > MostLines;

    /// <summary>In the order of drawing.</summary>
    public IReadOnlyList<DrawnCorner> Lines { get; }

    public List<Key> Legend { get; } = [];

    public static CornerFamily Of(PlantResult plant) => new(plant.Corners, k => k == 0 ? "nominal" : null, _ => false);

    public static CornerFamily Of(ControllerResult controller)
    {
        var loops = controller.Corners.ToList();
        var firstFailing = loops.FindIndex(loop => loop.Stability.Verdict != Stability.Stable);
        return new(loops.ConvertAll(loop => loop.Corner), Notable, k => loops[k].Stability.Verdict != Stability.Stable);

        string? Notable(int k)
        {
            var name = loops[k].Corner.Name;
            var (phase, gain) = (name == controller.PhaseMargin?.Corner, name == controller.GainMargin?.Corner);
            return k == firstFailing ? loops[k].Stability.Verdict.Word()
                : phase || gain ? $"least {(phase && gain ? "phase and gain" : phase ? "phase" : "gain")} margin"
                : name == controller.Gamma?.Corner ? "worst gamma"
                : k == 0 ? "" : null;
        }
    }

    /// <summary>
    /// The least and the greatest value over all corners, at each point of a common grid; NaN where none is known.
    /// </summary>
    public (double[] Lower, double[] Upper) Envelope(Func<int, double[]> valuesAt)
    {
        var lower = (double[])valuesAt(0).Clone();
        var upper = (double[])lower.Clone();
        for (var corner = 1; corner < Count; corner++)
        {
            var values = valuesAt(corner);
            for (var k = 0; k < values.Length; k++)
            {
                lower[k] = double.MinNumber(lower[k], values[k]);
                upper[k] = double.MaxNumber(upper[k], values[k]);
            }
        }

        return (lower, upper);
    }
}
