using System.Numerics;
using DesignAsCode.Compiler.Data.Tables;
using DesignAsCode.Control.Identification;
using DesignAsCode.Control.Systems;
using MathNet.Numerics.Statistics;

namespace DesignAsCode.Compiler.Data.Sweeps;

/// <summary>
/// Names the columns of a sweep that has no header. Magnitude and phase of a real system belong together, so read in the right
/// form the numbers fit a transfer function, and in a wrong one they do not. A form is taken only if it alone fits.
/// </summary>
internal static class BareColumns
{
    private const double Degree = Math.PI / 180;

    /// <summary>In nepers and radians rms: 0.35 dB or 2.3 degrees.</summary>
    private const double GoodFit = 0.04;

    /// <summary>The least by which every other form must miss.</summary>
    private const double BadFit = 0.1;

    private const int Order = 6;
    private const int FewestPoints = 15;
    private const int MostPoints = 60;

    /// <summary>Each gives the natural logarithm of the response, or NaN for values that it cannot have.</summary>
    private static readonly (string First, string Second, Func<double, double, Complex> Log)[] Forms =
    [
        ("dB", "deg", (gain, phase) => new(Nepers(gain), phase * Degree)),
        ("dB", "rad", (gain, phase) => new(Nepers(gain), Radians(phase))),
        ("linear", "deg", (gain, phase) => new(Math.Log(gain), phase * Degree)),
        ("linear", "rad", (gain, phase) => new(Math.Log(gain), Radians(phase))),
        ("real", "imaginary", (real, imaginary) => Complex.Log(new(real, imaginary))),
    ];

    /// <summary>Whether it is laid out as by ngspice's wrdata, with the frequency again before each vector.</summary>
    public static bool RepeatsAxis(Table table) =>
        table.Columns.Count > 3 && table.Peek(table.Columns[0]).SequenceEqual(table.Peek(table.Columns[2]));

    /// <summary>
    /// Leaves the table as it is unless its meaning is plain. No value can tell Hz from rad/s, hence the warning.
    /// </summary>
    public static void Name(Table table, DataArguments arguments, Findings findings)
    {
        var columns = table.Columns;
        if (columns.Any(column => column.Name.Text.Length > 0 || column.Sample.EndsPair || column.Unit.Unit != Unit.None)
            || columns.Count != (RepeatsAxis(table) ? 4 : 3))
        {
            return;
        }

        var rows = table.Peek(columns[0]).Zip(table.Peek(columns[1]), table.Peek(columns[^1]))
            .Where(row => row.First is > 1e-12 and < 1e15 && double.IsFinite(row.Second + row.Third))
            .DistinctBy(row => row.First).OrderBy(row => row.First).ToList();
        if (rows.Count < FewestPoints)
        {
            return;
        }

        rows = [.. rows.Chunk(1 + rows.Count / MostPoints).Select(chunk => chunk[0])];
        var frequencies = rows.ConvertAll(row => row.First);
        var ranked = Forms
            .Select(form => (Form: form, Misfit: Misfit(frequencies, rows.ConvertAll(row => form.Log(row.Second, row.Third)))))
            .OrderBy(trial => trial.Misfit).ToList();
        if (ranked is [{ Misfit: < GoodFit and var least, Form: var form }, var next, ..]
            && next.Misfit > Math.Max(8 * least, BadFit))
        {
            var axis = arguments["frequency_unit"]?.Text ?? "Hz";
            string[] names = columns.Count == 3 ? [axis, form.First, form.Second] : [axis, form.First, "-", form.Second];
            table.Rename(names);
            findings.Warnings.Add(DataDiagnostics.AssumedColumns(arguments.File, string.Join(", ", names)));
        }
    }

    /// <summary>Small numbers read as dB give a mostly flat response, which any model fits; so that counts as no fit.</summary>
    private static double Misfit(List<double> frequencies, List<Complex> logs) =>
        logs.TrueForAll(log => Math.Abs(log.Real) < 50 && double.IsFinite(log.Imaginary))
        && logs.Select(log => log.Real).InterquartileRange() >= 1
        && RationalFit.OfOrder(new Sweep(frequencies, logs.ConvertAll(Complex.Exp)), Order) is { } fit
            ? fit.RelativeError
            : double.PositiveInfinity;

    private static double Nepers(double decibels) => decibels * Math.Log(10) / 20;

    private static double Radians(double phase) => Math.Abs(phase) < 2 * Math.Tau ? phase : double.NaN;
}
