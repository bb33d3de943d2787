using System.Globalization;
using System.Text;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Reports;

/// <summary>
/// Waveforms as CSV. The cells hold fixed headings and numbers alone, so no text from a design can become a formula.
/// </summary>
public static class Traces
{
    /// <summary>How every trace starts; a host knows its own files by it.</summary>
    public const string HeaderStart = "time_s,output_V,";

    /// <summary>One file for each run that kept its waveforms.</summary>
    public static IReadOnlyList<GeneratedFile> Files(DesignResult result)
    {
        var files = new List<GeneratedFile>();
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var run in result.Scenarios.Where(s => s.Waveforms is not null))
        {
            // Names that differ only in case are one file on Windows and macOS.
            var stem = Stem(run);
            for (var copy = 2; !taken.Add(stem); copy++)
            {
                stem = $"{Stem(run)}_{Format.Whole(copy)}";
            }

            files.Add(new GeneratedFile($"{stem}.csv", Csv(run.Waveforms!)));
        }

        return files;
    }

    /// <summary>Whether a file name has the form "Scenario-Controller.csv".</summary>
    public static bool IsName(string name) =>
        name.EndsWith(".csv", StringComparison.Ordinal) && name[..^4].Split('-') is [var scenario, var controller]
        && Safe(scenario) == scenario && Safe(controller) == controller;

    internal static string Stem(ScenarioResult run) =>
        $"{Safe(run.Name)}-{(run.Controller is { } name ? Safe(name) : "open_loop")}";

    /// <param name="maxRows">Past this, each stretch of time keeps only the rows where the output is least and greatest.</param>
    internal static string Csv(Waveforms waves, int maxRows = int.MaxValue)
    {
        double[][] columns = waves.HasReference
            ? [waves.Output, waves.Reference, waves.Duty, .. waves.Currents]
            : [waves.Output, waves.Duty, .. waves.Currents];
        var text = new StringBuilder(HeaderStart).Append(waves.HasReference ? "reference_V,duty" : "duty");
        for (var phase = 1; phase <= waves.Currents.Count; phase++)
        {
            text.Append(CultureInfo.InvariantCulture, $",current{phase}_A");
        }

        foreach (var row in Thinning.Extremes(waves.Output, 0, waves.Output.Length, maxRows))
        {
            text.Append('\n').Append(waves.Time[row].ToString("G10", CultureInfo.InvariantCulture));
            foreach (var column in columns)
            {
                text.Append(',')
                    .Append(double.IsFinite(column[row]) ? column[row].ToString("G7", CultureInfo.InvariantCulture) : "");
            }
        }

        return text.Append('\n').ToString();
    }

    private static string Safe(string name) => string.Concat(name.Take(80).Select(c => char.IsLetterOrDigit(c) ? c : '_'));
}
