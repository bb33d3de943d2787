using System.Globalization;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Reports.Tables;

/// <summary>Controllers: their figures side by side, and each one's coefficients, bounds and corners.</summary>
public static class ControllerTables
{
    /// <summary>One column for each controller. A lone one has room for its worst corners; several get footnotes.</summary>
    public static Table Comparison(IReadOnlyList<ControllerResult> controllers)
    {
        var alone = controllers.Count == 1;
        var footnotes = new List<string>();
        var rows = new List<Cell[]>();
        Add("origin", c => c.Origin.Word());
        Add("sample rate", c => c.Timing.SampleRate is { } rate ? Format.Setting(rate, "Hz") : "continuous");
        Add("loop delay", c => c.Timing.Delay > 0 ? Format.Setting(c.Timing.Delay, "s", 4) : Cell.None);
        Add("corners", c => c.Corners.Count > 1 ? Format.Whole(c.Corners.Count) : Cell.None);
        Add("stability", LoopFigure.StabilityOf);
        foreach (var figure in LoopFigure.All)
        {
            var where = !alone || figure.Of(controllers[0]) is not { } at ? ""
                : figure.HasFrequency ? Where(controllers[0], at)
                : figure.Unit == "Hz" ? CrossoverRange(controllers[0]) : "";
            Add(
                figure.Name,
                c => figure.Of(c) is { } worst ? figure.Text(c, worst) + Footnote(c, worst) : figure.Absence(c),
                where);
        }

        Column[] columns =
        [
            new("", ColumnKind.Key),
            .. controllers.Select(c => new Column(c.Name, ColumnKind.Word)),
            new("worst at", ColumnKind.Prose),
        ];
        var notes = footnotes.Select((corner, k) => $"[{Format.Whole(k + 1)}] {corner}");
        return new Table(columns, rows) { Notes = [.. notes] }.WithoutEmptyColumns();

        void Add(string name, Func<ControllerResult, Cell> cell, string where = "")
        {
            var cells = controllers.Select(cell).ToList();
            if (cells.Exists(c => c != Cell.None))
            {
                rows.Add([name, .. cells, new(where, Tone.Muted)]);
            }
        }

        string Footnote(ControllerResult controller, Worst worst)
        {
            if (alone || controller.Corners.Count == 1 || worst.Corner.Length == 0)
            {
                return "";
            }

            if (!footnotes.Contains(worst.Corner))
            {
                footnotes.Add(worst.Corner);
            }

            return $" [{Format.Whole(footnotes.IndexOf(worst.Corner) + 1)}]";
        }
    }

    /// <summary>K and Q with their poles and zeros, the op-amp parts, and the controller's notes.</summary>
    public static Table Facts(ControllerResult controller, int digits = 6)
    {
        var rows = new List<Cell[]>();
        if (controller.Shown() is { } compensator)
        {
            Add("K", compensator.K);
            if (compensator.Observer is { } observer)
            {
                Add("Q", observer.Q);
            }
        }

        if (controller.Network.Count > 0)
        {
            var parts = controller.Network.Select(part => $"{part.Name} = {Format.Setting(part.Value, part.Unit, 4)}");
            rows.Add(["parts", string.Join(", ", parts)]);
        }

        return Table.OfFacts(rows) with { Notes = controller.Notes };

        void Add(string name, TransferFunction system)
        {
            rows.Add([name, SystemText.Formula(system, digits)]);
            if (system.Numerator.Degree > 0)
            {
                rows.Add([new($"{name} zeros", Tone.Muted), SystemText.Roots(system.Numerator)]);
            }

            if (system.Denominator.Degree > 0)
            {
                rows.Add([new($"{name} poles", Tone.Muted), SystemText.Roots(system.Denominator)]);
            }
        }
    }

    /// <summary>The value of each peak. Those that set gamma stand out.</summary>
    public static Table Bounds(ControllerResult controller) => new Table(
        [
            new("bound", ColumnKind.Key), new("value", ColumnKind.Figure), new("limit", ColumnKind.Figure),
            new("worst at", ColumnKind.Prose),
        ],
        [.. controller.Bounds.Select(bound => new Cell[]
        {
            bound.Text,
            new(Format.Figure(bound.Achieved.Value, digits: 5), ToneOf(controller, bound)),
            bound.Limit is { } limit ? Format.Setting(limit) : Cell.None,
            new(Where(controller, bound.Achieved), Tone.Muted),
        })]).WithoutEmptyColumns();

    /// <summary>
    /// The float32 constants of the generated code, each with as many digits as it takes to read it back exactly.
    /// </summary>
    internal static Table Constants(ControllerResult controller) => new(
        [new("constant", ColumnKind.Key), new("float32", ColumnKind.Figure), new("meaning", ColumnKind.Prose)],
        [.. (controller.Digital?.Program.Constants ?? []).OrderBy(c => c.Name, StringComparer.Ordinal).Select(c => new Cell[]
        {
            c.Name ?? "",
            c.Value.ToString(CultureInfo.InvariantCulture).ToLowerInvariant(),
            new(c.Meaning ?? "", Tone.Muted),
        })]);

    /// <summary>The margins of the given corners.</summary>
    internal static Table Corners(IEnumerable<CornerResult> loops) => new Table(
        [
            new("corner", ColumnKind.Key), new("duty", ColumnKind.Figure), new("stability", ColumnKind.Word),
            new("crossover", ColumnKind.Figure),
            new("phase margin", ColumnKind.Figure), new("gain margin", ColumnKind.Figure), new("delay margin", ColumnKind.Figure),
            new("evidence", ColumnKind.Prose),
        ],
        [.. loops.Select(loop => new Cell[]
        {
            loop.Corner.Name,
            loop.Corner.Duty is { } duty ? Format.Fixed(duty, 3) + (loop.Corner.IsDiscontinuous ? " DCM" : "") : Cell.None,
            new(loop.Stability.Verdict.Word(), loop.Stability.Verdict == Stability.Stable ? Tone.Good : Tone.Bad),
            loop.Margins?.PhaseDegrees is { } crossing ? Format.Frequency(crossing.Omega) : Cell.None,
            loop.Margins?.PhaseDegrees is { } phase ? Format.Figure(phase.Value, "deg") : Cell.None,
            loop.Margins?.GainDecibels is { } gain
                ? Format.Figure(gain.Value, "dB") + (loop.Margins.GainIsDownward ? " down" : "")
                : Cell.None,
            loop.Margins?.DelaySeconds is { } delay ? Format.Figure(delay.Value, "s") : Cell.None,
            new(loop.Stability.Verdict == Stability.Stable ? "" : loop.Stability.Evidence, Tone.Muted),
        })]).WithoutEmptyColumns();

    private static string Where(ControllerResult controller, Worst worst) =>
        controller.Corners.Count > 1 ? $"{Format.Frequency(worst.Omega)}; {worst.Corner}" : Format.Frequency(worst.Omega);

    /// <summary>The crossover that is reported is only that of the least phase margin.</summary>
    private static string CrossoverRange(ControllerResult controller)
    {
        var all = new List<double>();
        foreach (var loop in controller.Corners)
        {
            all.AddRange(loop.Margins?.Crossovers ?? []);
        }

        var (lowest, highest) = all.Count > 0 ? (Format.Frequency(all.Min()), Format.Frequency(all.Max())) : ("", "");
        return lowest == highest ? "" : $"all lie from {lowest} to {highest}";
    }

    private static Tone ToneOf(ControllerResult controller, BoundResult bound) => bound.Limit is { } limit
        ? bound.Achieved.Value > limit ? Tone.Bad : Tone.Plain
        : bound.Achieved.Value >= 0.999 * controller.Gamma?.Value ? Tone.Strong : Tone.Plain;
}
