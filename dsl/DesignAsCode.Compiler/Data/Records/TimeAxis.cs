using DesignAsCode.Compiler.Data.Tables;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data.Records;

/// <summary>The time column of a record. It must be evenly spaced, but may be rounded, and may run backwards.</summary>
internal sealed class TimeAxis
{
    /// <summary>In steps: room for rounding, but none for a row that is missing or doubled.</summary>
    private const double Tolerance = 0.45;

    /// <summary>In seconds. A longer step without a unit may well be in milliseconds, or a count of samples.</summary>
    private const double LongestLikelyPeriod = 2e-3;

    private readonly Column _column;
    private readonly int _steps;
    private readonly double _median;
    private readonly double _mean;

    /// <param name="first">The first piece of the record, which sets the step.</param>
    public TimeAxis(Table first, Column column)
    {
        var times = first.Read(column)[0];
        (_column, _steps) = (column, times.Length - 1);
        _median = times.Zip(times.Skip(1), (before, after) => after - before).Order().ElementAt(_steps / 2);
        _mean = (times[^1] - times[0]) / _steps;
        Check(first, times, null);
    }

    public bool IsNewestFirst => _mean < 0;

    /// <summary>In seconds.</summary>
    public double Period(DataArguments arguments, Located<double>? sampleRate, Findings findings)
    {
        var given = arguments.OneOf("time_unit", "s", "ms", "us", "ns") is { } word ? Units.Parse(word) : null;
        var written = _column.Unit.Unit == Unit.Second ? _column.Unit : (ScaledUnit?)null;
        if (given is not null && written is not null && given != written)
        {
            throw DataArguments.Expected(arguments["time_unit"]!, $"the unit that {_column} has");
        }

        var period = Math.Abs(_mean) * ((given ?? written)?.Scale ?? 1);
        if (sampleRate is not null && Math.Abs(period * sampleRate.Value - 1) > 0.01)
        {
            throw new RefusedException(DataDiagnostics.BadArgument.At(
                sampleRate.Location,
                $"'sample_rate' is {Engineering.Format(sampleRate.Value, "Hz")}, but {_column} steps at "
                + $"{Engineering.Format(1 / period, "Hz")}.",
                "Leave 'sample_rate' out, or give record(...) the right time_unit."));
        }

        if ((given ?? written) is null && sampleRate is null && period > LongestLikelyPeriod)
        {
            findings.Warnings.Add(DataDiagnostics.Assumed(arguments.File, _column.Name.Text, "s", "time_unit"));
        }

        return period;
    }

    /// <summary>Checks that a piece of the record keeps the step.</summary>
    /// <param name="before">The last time of the piece before it.</param>
    public void Check(Table table, double[] times, double? before)
    {
        for (var row = before is null ? 1 : 0; row < times.Length; row++)
        {
            var step = times[row] - (row > 0 ? times[row - 1] : before!.Value);
            if (!(Math.Abs(step / _median - 1) < Tolerance) || Math.Abs(step) is < 1e-15 or > 1e15)
            {
                throw Uneven(
                    table, row,
                    $"The time steps by {Engineering.Number(step)} to this row, "
                    + $"where most steps are {Engineering.Number(_median)}");
            }
        }

        // The rounding of the first piece's mean step adds up over a later one.
        var furthest = Enumerable.Range(0, times.Length).MaxBy(Drift);
        if (!(Drift(furthest) < 1 + (before is null ? 0 : Tolerance * times.Length / _steps)))
        {
            throw Uneven(table, furthest, "The time step is not the same before this row as after it");
        }

        double Drift(int row) => Math.Abs((times[row] - times[0]) / _mean - row);
    }

    private static RefusedException Uneven(Table table, int row, string fault) => new(DataDiagnostics.BadRow.At(
        table.Text.At(table.Rows[row].Line),
        $"{fault}.",
        "A record needs every sample, evenly spaced, with enough digits in the time to show it."));
}
