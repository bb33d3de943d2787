using System.Numerics;
using DesignAsCode.Compiler.Data.Tables;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data.Sweeps;

/// <param name="Row">Its index in the table.</param>
internal readonly record struct Point(int Row, double Omega, Complex Value);

/// <summary>
/// Puts the rows of a table in rising order of frequency. Rows that turn back are either the same response in another order,
/// further runs (the steps of a simulation), or a mistyped frequency; only the first may be sorted.
/// </summary>
internal static class Runs
{
    /// <summary>
    /// How far readings of one frequency may differ and be averaged, in nepers and radians: 3 dB or 20 degrees.
    /// </summary>
    private const double RepeatTolerance = 0.35;

    /// <summary>
    /// The same for a whole sweep that is run again, which may be another operating point: 0.17 dB or 1.1 degrees.
    /// </summary>
    private const double RerunTolerance = 0.02;

    public static List<Point> Arrange(List<Point> points, Table table, DataArguments arguments, Findings findings)
    {
        var runs = Split(points);
        var firstRows = runs.Select((run, index) => index == 0 ? 0 : runs[index - 1][^1].Row + 1).ToList();
        var starts = firstRows.ToHashSet();
        if (table.Interruptions.Find(text => !starts.Contains(text.Row)) is { } stray)
        {
            throw table.BadRow(stray);
        }

        var labels = table.Interruptions.ToLookup(text => text.Row, text => table.Text.Line(text.Text.Line).Trim());
        var names = firstRows.ConvertAll(row => labels[row].LastOrDefault() ?? $"from line {table.Rows[row].Line}");
        if (arguments["step"] is { } step)
        {
            var chosen = arguments.Choose(step, names, "step");
            findings.Notes.Add(
                $"{arguments.File.WrittenPath}: step {chosen + 1} of {runs.Count}, {DataDiagnostics.Quote(names[chosen])}.");
            points = runs[chosen];
        }
        else if (runs.Count > 1 && (table.Interruptions.Exists(text => text.Row > 0) || !IsOneResponse(points)))
        {
            throw Misplaced(points, runs) is { } point
                ? table.BadRow(
                    point.Row, $"{Engineering.Frequency(point.Omega)} is out of order here, and its value does not fit there")
                : new RefusedException(DataDiagnostics.Several(arguments.File, "step", names));
        }

        var merged = ByFrequency(points).ConvertAll(readings => Average(readings, table));
        if (merged.Count < points.Count)
        {
            findings.Notes.Add($"{arguments.File.WrittenPath}: {points.Count - merged.Count} repeated frequencies are averaged.");
        }

        return merged;
    }

    /// <summary>Stretches in which the frequency only rises or only falls.</summary>
    private static List<List<Point>> Split(List<Point> points)
    {
        List<List<Point>> runs = [];
        var direction = 0;
        foreach (var point in points)
        {
            var turn = runs.Count == 0 ? 0 : Math.Sign(point.Omega - runs[^1][^1].Omega);
            if (runs.Count == 0 || turn * direction < 0)
            {
                runs.Add([]);
                direction = 0;
            }
            else if (turn != 0)
            {
                direction = turn;
            }

            runs[^1].Add(point);
        }

        return runs;
    }

    /// <summary>
    /// Sorting one response shortens its path; sorting two into each other, or a point into the wrong place, makes it jagged.
    /// </summary>
    private static bool IsOneResponse(List<Point> points)
    {
        var groups = ByFrequency(points);
        var isRerun = 2 * groups.Count(group => group.Count > 1) > groups.Count;
        return isRerun
            ? groups.TrueForAll(group => group.TrueForAll(point => Distance(point, group[0]) <= RerunTolerance))
            : PathLength([.. groups.SelectMany(group => group)]) <= PathLength(points) + RerunTolerance;
    }

    /// <summary>The one point without which the rest are in order.</summary>
    private static Point? Misplaced(List<Point> points, List<List<Point>> runs) => new[] { runs[1][0], runs[0][^1], runs[0][0] }
        .Where(suspect => Split(points.FindAll(point => point.Row != suspect.Row)).Count == 1)
        .Cast<Point?>()
        .FirstOrDefault();

    private static List<List<Point>> ByFrequency(List<Point> points)
    {
        List<List<Point>> groups = [];
        foreach (var point in points.OrderBy(point => point.Omega))
        {
            if (groups.Count == 0 || point.Omega > groups[^1][0].Omega * (1 + 1e-12))
            {
                groups.Add([]);
            }

            groups[^1].Add(point);
        }

        return groups;
    }

    private static Point Average(List<Point> readings, Table table)
    {
        var first = readings[0];
        Complex sum = 0;
        foreach (var other in readings.Skip(1))
        {
            sum += Distance(other, first) <= RepeatTolerance
                ? Complex.Log(other.Value / first.Value)
                : throw table.BadRow(
                    other.Row,
                    $"{Engineering.Frequency(first.Omega)} is in line {table.Rows[first.Row].Line} too, "
                    + "with quite another value");
        }

        return first with { Value = first.Value * Complex.Exp(sum / readings.Count) };
    }

    private static double PathLength(List<Point> points) => points.Zip(points.Skip(1), Distance).Sum();

    private static double Distance(Point a, Point b) => Complex.Log(a.Value / b.Value).Magnitude;
}
