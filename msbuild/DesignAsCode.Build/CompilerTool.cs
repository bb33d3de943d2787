using System.Diagnostics;
using System.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace DesignAsCode.Build;

/// <summary>
/// Runs <c>ctl msbuild</c>. In a process of its own the compiler runs on .NET under any MSBuild, dies at once on
/// Ctrl+C, and is never held in memory by a reused build node.
/// </summary>
internal sealed class CompilerTool : ToolTask
{
    private readonly string dotnet;
    private readonly string compiler;
    private readonly StringBuilder complaints = new();
    private string request = "";

    public CompilerTool(IBuildEngine engine, string dotnet, string compiler)
    {
        (BuildEngine, this.dotnet, this.compiler) = (engine, dotnet, compiler);
    }

    /// <summary>What the process said on its standard error.</summary>
    public string Complaints => complaints.ToString().Trim();

    protected override string ToolName => Path.GetFileName(dotnet);

    public void Run(DesignCache cache, IEnumerable<Design> designs, CancellationToken cancellation)
    {
        using var self = Process.GetCurrentProcess();
        request = Path.Combine(cache.Folder, "request");
        Disk.Write(request, cache.RequestFor(designs, self.Id).ToBytes());
        using var stop = cancellation.Register(Cancel);
        Execute();
    }

    protected override string GenerateFullPathToTool() => dotnet;

    protected override string GenerateCommandLineCommands()
    {
        var line = new CommandLineBuilder();
        line.AppendSwitch("exec");
        line.AppendFileNameIfNotNull(compiler);
        line.AppendSwitch("msbuild");
        line.AppendFileNameIfNotNull(request);
        return line.ToString();
    }

    // Diagnostics come in the record. The compiler is silent unless it breaks down, and a missing record reports that.
    protected override void LogEventsFromTextOutput(string singleLine, MessageImportance messageImportance) =>
        complaints.Append(singleLine.Trim()).Append(' ');

    protected override bool HandleTaskExecutionErrors() => true;
}
