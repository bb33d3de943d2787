using System.Diagnostics;

namespace DesignAsCode.Benchmarks;

/// <summary>Wall-clock times of whole processes.</summary>
internal static class Timing
{
    public static (double Seconds, ToolRun Run) Of(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder };

        // A build should see what it would in a user's terminal, not what 'dotnet run' leaves behind.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        var clock = Stopwatch.StartNew();
        var run = Tool.Run(start);
        return run.ExitCode == 0
            ? (clock.Elapsed.TotalSeconds, run)
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{run.All}");
    }

    /// <summary>The median of each, run in turn after one run to warm the disk cache, so that a busy spell slows all alike.</summary>
    public static double[] Medians(int runs, params Func<double>[] works)
    {
        var rounds = Enumerable.Range(0, runs + 1).Select(_ => Array.ConvertAll(works, work => work())).ToList()[1..];
        return [.. works.Select((_, k) => rounds.Select(round => round[k]).Order().ElementAt(runs / 2))];
    }
}
