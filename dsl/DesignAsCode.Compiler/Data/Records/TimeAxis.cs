using DesignAsCode.Compiler.Data.Tables;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data.Records;

/// <summary>The time column of a record. It must be evenly spaced, but may be rounded, and may run backwards.</summary>
internal sealed class TimeAxis(Table table, Column column, double[] times)
{
    /// <summary>In steps: room for rounding, but none for a row that is missing or doubled.</summary>
    private const double Tolerance = 0.45;

    /// <summary>In seconds. A longer step without a unit may well be in milliseconds, or a count of samples.</summary>
    private const double LongestLikelyPeriod = 2e-3;

    /// <summary>In seconds.</summary>
    public double Period(DataArguments arguments, Located<double>? sampleRate, Findings findings)
    {
        var step = EvenStep();
        var given = arguments.OneOf("time_unit", "s", "ms", "us", "ns") is { } word ? Units.Parse(word) : null;
        var written = column.Unit.Unit == Unit.Second ? column.Unit : (ScaledUnit?)null;
        if (given is not null && written is not null && given != written)
        {
            throw DataArguments.Expected(arguments["time_unit"]!, $"the unit that {column} has");
        }

        var period = step * ((given ?? written)?.Scale ?? 1);
        if (sampleRate is not null && Math.Abs(period * sampleRate.Value - 1) > 0.01)
        {
            throw new DataException(DataDiagnostics.BadArgument.At(
                sampleRate.Location,
                $"'sample_rate' is {Engineering.Format(sampleRate.Value, "Hz")}, but {column} steps at "
                + $"{Engineering.Format(1 / period, "Hz")}.",
                "Leave 'sample_rate' out, or give record(...) the right time_unit."));
        }

        if ((given ?? written) is null && sampleRate is null && period > LongestLikelyPeriod)
        {
            findings.Warnings.Add(DataDiagnostics.Assumed(arguments.File, column.Name.Text, "s", "time_unit"));
        }

        return period;
    }

    private double EvenStep()
    {
        var steps = times.Zip(times.Skip(1), (before, after) => after - before).ToArray();
        var median = steps.Order().ElementAt(steps.Length / 2);
        var uneven = Array.FindIndex(
            steps, step => !(Math.Abs(step / median - 1) < Tolerance) || Math.Abs(step) is < 1e-15 or > 1e15);
        if (uneven >= 0)
        {
            throw Uneven(
                uneven + 1,
                $"The time steps by {Engineering.Number(steps[uneven])} to this row, where most steps are "
                + $"{Engineering.Number(median)}");
        }

        var mean = (times[^1] - times[0]) / steps.Length;
        var furthest = Enumerable.Range(0, times.Length).MaxBy(Drift);
        return Drift(furthest) < 1
            ? Math.Abs(mean)
            : throw Uneven(furthest, "The time step is not the same before this row as after it");

        double Drift(int row) => Math.Abs((times[row] - times[0]) / mean - row);
    }

    private DataException Uneven(int row, string fault) => new(DataDiagnostics.BadRow.At(
        table.Text.At(table.Rows[row].Line),
        $"{fault}.",
        "A record needs every sample, evenly spaced, with enough digits in the time to show it."));
}
