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
    private readonly string _dotnet;
    private readonly string _compiler;
    private readonly StringBuilder _complaints = new();
    private string _request = "";

    public CompilerTool(IBuildEngine engine, string dotnet, string compiler)
    {
        (BuildEngine, _dotnet, _compiler) = (engine, dotnet, compiler);
    }

    /// <summary>What the process said on its standard error.</summary>
    public string Complaints => _complaints.ToString().Trim();

    protected override string ToolName => Path.GetFileName(_dotnet);

    public void Run(DesignCache cache, IEnumerable<Design> designs, CancellationToken cancellation)
    {
        using var self = Process.GetCurrentProcess();
        _request = Path.Combine(cache.Folder, "request");
        Disk.Write(_request, cache.RequestFor(designs, self.Id).ToBytes());
        using var stop = cancellation.Register(Cancel);
        Execute();
    }

    protected override string GenerateFullPathToTool() => _dotnet;

    protected override string GenerateCommandLineCommands()
    {
        var line = new CommandLineBuilder();
        line.AppendSwitch("exec");
        line.AppendFileNameIfNotNull(_compiler);
        line.AppendSwitch("msbuild");
        line.AppendFileNameIfNotNull(_request);
        return line.ToString();
    }

    // Diagnostics come in the record. The compiler is silent unless it breaks down, and a missing record reports that.
    protected override void LogEventsFromTextOutput(string singleLine, MessageImportance messageImportance) =>
        _complaints.Append(singleLine.Trim()).Append(' ');

    protected override bool HandleTaskExecutionErrors() => true;
}
