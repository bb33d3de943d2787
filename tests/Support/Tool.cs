using System.Diagnostics;

namespace DesignAsCode.Testing;

internal sealed record ToolRun(int ExitCode, string Output, string Error)
{
    public string All => Output + Error;
}

/// <summary>Runs a program from the PATH.</summary>
internal static class Tool
{
    private static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(10);

    public static bool IsInstalled(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, name)) || File.Exists(Path.Combine(folder, name + ".exe")));

    public static string? SkipReason(string[] tools) =>
        tools.FirstOrDefault(tool => !IsInstalled(tool)) is { } missing ? $"Needs {missing} on the PATH." : null;

    public static ToolRun Run(string folder, string program, params string[] arguments) =>
        Run(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder });

    public static ToolRun Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(HangLimit))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{start.FileName} did not finish.");
        }

        return new ToolRun(process.ExitCode, output.Result, error.Result);
    }
}
