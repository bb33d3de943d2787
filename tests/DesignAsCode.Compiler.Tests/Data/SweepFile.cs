using System.Numerics;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;
using static System.FormattableString;

namespace DesignAsCode.Compiler.Tests.Data;

/// <summary>One point of the fixture, in every form that a file may give it.</summary>
internal sealed record Reading(int N, double Hz, Complex Value)
{
    public double Db => 20 * Math.Log10(Value.Magnitude);

    public double Deg => double.RadiansToDegrees(Value.Phase);

    public double Re => Value.Real;

    public double Im => Value.Imaginary;
}

/// <summary>
/// Writes one known response, a boost's with a delay, in the forms of instruments, and reads it back through a design.
/// </summary>
internal static class SweepFile
{
    public const string Header = "Frequency (Hz),Gain (dB),Phase (deg)\n";

    public static TransferFunction Plant { get; } = TransferFunction.FromFalling([-1500, 1e8], [1, 1500, 4e6], delay: 5e-6);

    /// <summary>81 points from 10 Hz to 100 kHz.</summary>
    public static Reading[] Readings { get; } =
        [.. Enumerable.Range(0, 81).Select(n => (n, Hz: 10 * Math.Pow(10, n / 20.0)))
            .Select(p => new Reading(p.n, p.Hz, Plant.At(Math.Tau * p.Hz)))];

    public static string Plain => Header + Rows(PlainRow);

    public static FormattableString PlainRow(Reading r) => $"{r.Hz},{r.Db},{r.Deg}";

    public static string Rows(Func<Reading, FormattableString> row, IEnumerable<Reading>? readings = null) =>
        string.Concat((readings ?? Readings).Select(reading => Invariant(row(reading)) + "\n"));

    public static string WithLine(this string text, int line, string replacement) =>
        string.Join('\n', text.Split('\n').Select((old, index) => index + 1 == line ? replacement : old));

    /// <param name="arguments">With a leading comma.</param>
    public static DesignResult Read(string text, string arguments = "", string sign = "") =>
        new Workbench { [Workbench.Main] = $"plant P {{ G = {sign}measured(\"sweep.csv\"{arguments}) }}", ["sweep.csv"] = text }
            .Run();

    public static void AssertIsPlant(DesignResult result, double tolerance = 1e-5) =>
        AssertIsPlant((Sweep)result.Passing().Plants[0].Nominal.G, tolerance);

    public static void AssertIsPlant(Sweep sweep, double tolerance = 1e-5)
    {
        Assert.Equal(Readings.Select(reading => Math.Tau * reading.Hz), sweep.Omegas, (a, b) => Math.Abs(a / b - 1) < tolerance);
        Assert.Equal(
            Readings.Select(reading => reading.Value),
            sweep.Logs.Select(Complex.Exp),
            (a, b) => (a / b - 1).Magnitude < tolerance);
    }
}
