using System.Numerics;
using DesignAsCode.Compiler.Data.Sweeps;
using DesignAsCode.Compiler.Data.Tables;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data;

/// <summary>Reads the file of a <c>measured(...)</c> as a frequency response.</summary>
internal static class SweepReader
{
    private const int FewestPoints = 3;

    /// <summary>600 dB. Instruments write 9.9e37 for a reading that is out of range.</summary>
    private const double MostNepers = 69;

    private static readonly string[] ArgumentNames =
        ["trace", "step", "columns", "frequency_unit", "magnitude_unit", "phase_unit", "decimal", "from", "to"];

    private static readonly TableKind Kind = new(MostMegabytes: 64, MostRows: 1_000_000, SweepColumn.IsFrequency);

    public static DataResult<Sweep> Read(DataFile file, IFileReader files) => Findings.Collect(findings =>
    {
        var arguments = new DataArguments(file, "measured", ArgumentNames);
        var band = new Band(arguments.Frequency("from") ?? 0, arguments.Frequency("to") ?? double.PositiveInfinity);
        var tables = TableReader.Read(arguments, files, Kind, findings).Single();
        BareColumns.Name(tables[0], arguments, findings);
        var trace = Trace.Choose(tables, arguments);
        var (rows, columns) = ReadPoints(trace, band, new SweepUnits(arguments, findings), findings);
        var points = rows.Count < FewestPoints ? rows : Runs.Arrange(rows, trace.Table, arguments, findings);
        points.RemoveAll(point => !IsWithin(band, point.Omega));
        if (points.Count < FewestPoints)
        {
            throw new RefusedException(DataDiagnostics.TooFew(
                file,
                $"has {points.Count} points{(band == Band.All ? "" : " between 'from' and 'to'")}, and a "
                + $"sweep needs at least {FewestPoints}",
                "Sweep from well below the crossover to well above it."));
        }

        findings.Notes.Insert(0, $"{file.WrittenPath}: {points.Count} points from {Engineering.Frequency(points[0].Omega)} "
            + $"to {Engineering.Frequency(points[^1].Omega)}; {columns}.");
        return new Sweep(points.ConvertAll(point => point.Omega), points.ConvertAll(point => point.Value));
    });

    /// <returns>The points in the order of the file, and how its columns were read.</returns>
    private static (List<Point>, string) ReadPoints(Trace trace, Band band, SweepUnits units, Findings findings)
    {
        var values = trace.Table.Read(trace.Frequency.Column, trace.First.Column, trace.Second.Column);
        var frequency = units.OfFrequency(trace);
        var scale = frequency.Unit.Scale * (frequency.Unit.Unit == Unit.Hertz ? Math.Tau : 1);
        var omegas = Array.ConvertAll(values[0], value => scale * (trace.Frequency.IsLogarithm ? Math.Pow(10, value) : value));
        var (logs, form) = trace.IsPolar
            ? Polar(trace, values[1], values[2], omegas, units)
            : Cartesian(trace, values[1], values[2]);

        List<Point> points = [];
        for (var row = 0; row < omegas.Length; row++)
        {
            if (omegas[row] is not (0 or (> 1e-12 and < 1e15)))
            {
                throw trace.Table.BadRow(
                    row, $"{Engineering.Number(values[0][row])} in {trace.Frequency.Column} cannot be a frequency");
            }

            if (omegas[row] > 0 && Math.Abs(logs[row].Real) < MostNepers && Math.Abs(logs[row].Imaginary) < 1e6)
            {
                points.Add(new(row, omegas[row], Complex.Exp(logs[row])));
            }
            else if (omegas[row] > 0 && IsWithin(band, omegas[row]))
            {
                throw trace.Table.BadRow(
                    row,
                    $"{Engineering.Number(values[1][row])} and {Engineering.Number(values[2][row])} are no response: "
                    + "the magnitude is zero or negative, or a value is out of range");
            }
        }

        if (omegas.Contains(0))
        {
            findings.Notes.Add($"{trace.Table.Text.File.WrittenPath}: the row at 0 Hz is left out.");
        }

        var logarithm = trace.Frequency.IsLogarithm ? "log10 of " : "";
        return (points, $"frequency is {trace.Frequency.Column} ({logarithm}{frequency.Description}), {form}");
    }

    private static (Complex[], string) Polar(Trace trace, double[] magnitudes, double[] phases, double[] omegas, SweepUnits units)
    {
        var magnitude = units.OfMagnitude(trace.First, magnitudes);
        var nepers = Array.ConvertAll(
            magnitudes,
            value => magnitude.Unit.Unit == Unit.Decibel ? value * Math.Log(10) / 20 : Math.Log(value * magnitude.Unit.Scale));
        var phase = units.OfPhase(trace.Second, phases, omegas, nepers);
        var isLag = trace.Second.Column.Name.Has("lag");
        var radians = (isLag ? -1 : 1) * phase.Unit.Scale * (phase.Unit.Unit == Unit.Degree ? Math.PI / 180 : 1);
        return (
            [.. nepers.Zip(phases, (neper, angle) => new Complex(neper, angle * radians))],
            $"magnitude {trace.First.Column} ({magnitude.Description}), "
            + $"phase {(isLag ? "minus " : "")}{trace.Second.Column} ({phase.Description})");
    }

    private static (Complex[], string) Cartesian(Trace trace, double[] real, double[] imaginary) => (
        [.. real.Zip(imaginary, (re, im) => Complex.Log(new(re * trace.First.Measure.Scale, im * trace.Second.Measure.Scale)))],
        $"real part {trace.First.Column}, imaginary part {trace.Second.Column}");

    /// <summary>A limit that names a point of the sweep includes it, whatever the rounding.</summary>
    private static bool IsWithin(Band band, double omega) => omega >= band.From * (1 - 1e-9) && omega <= band.To * (1 + 1e-9);
}
