using Microsoft.Build.Utilities;

namespace DesignAsCode.Build.Tests;

internal sealed record GateRun(bool Passed, RecordingEngine Log, string[] Models)
{
    public bool Compiled => Log.Starts > 0;

    public IEnumerable<string> Errors => Log.Errors.Select(e => e.Code);

    public GateRun Green()
    {
        Assert.True(Passed, string.Join("\n", Log.Errors.Select(e => e.Message)));
        return this;
    }
}

/// <summary>A folder of designs that the task is run on directly, with the real compiler and no MSBuild.</summary>
internal sealed class GatedFolder : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public string PathOf(string relative) => Path.GetFullPath(scratch.PathOf(relative));

    public string Write(string relative, string text) => scratch.Write(relative, text);

    /// <summary>The names of the files below a folder.</summary>
    public string[] FilesIn(string folder) =>
        Directory.Exists(PathOf(folder))
            ? [.. Directory.GetFiles(PathOf(folder), "*", SearchOption.AllDirectories).Select(p => Path.GetFileName(p))]
            : [];

    public GateRun Build(Action<CompileDesigns>? configure = null)
    {
        using var task = new CompileDesigns
        {
            BuildEngine = new RecordingEngine(),
            Designs = [.. Directory.GetFiles(scratch.Root, "*.ctl", SearchOption.AllDirectories).Order()
                .Select(path => new TaskItem(path))],
            Project = PathOf("App.csproj"),
            Compiler = Checkout.Compiler,
            DotNet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH")
                ?? (OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"),
            CacheFolder = "obj/designs",
            Ledger = "obj/designs/published.txt",
            ModelFolder = "obj/models",
            OutputFolder = "out",
            Namespace = "App",
        };
        configure?.Invoke(task);
        return new(task.Execute(), (RecordingEngine)task.BuildEngine, task.Models);
    }

    public void Dispose() => scratch.Dispose();
}
