using System.Diagnostics;
using System.Runtime.CompilerServices;
using DesignAsCode.Build.Protocol;
using DesignAsCode.Cli.Files;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli.BuildHost;

/// <summary>
/// <c>ctl msbuild REQUEST</c>, the private entry that the build task starts. It leaves a record for each design that it
/// reached a verdict on, and publishes nothing. A breakdown leaves no record, so it is never cached.
/// </summary>
internal static class BuildEntry
{
    private static readonly TimeSpan ParentPoll = TimeSpan.FromSeconds(2);

    public static int Run(string[] arguments)
    {
        if (arguments is not [var path] || !File.Exists(path) || CompileRequest.Parse(File.ReadAllBytes(path)) is not { } request)
        {
            return Complain("'ctl msbuild' takes a request from the MSBuild task of the same version. Use 'ctl build' instead.");
        }

        new Thread(() => ExitAfter(request.ParentProcess)) { IsBackground = true }.Start();
        var exitCode = 0;
        foreach (var design in request.Designs)
        {
            try
            {
                var record = request.ShapeOnly ? Recorder.Outline(design) : Recorder.Compile(design, request.Locked);
                AtomicFile.Write(design.RecordPath, record.ToBytes());
            }
            catch (Exception fault)
            {
                exitCode = Complain(CliDiagnostics.Fault(Location.StartOf(design.Path), fault).Message);
            }
        }

        return exitCode;
    }

    private static int Complain(string message)
    {
        Console.Error.WriteLine(message);
        return 2;
    }

    /// <summary>A killed MSBuild cannot stop its child, and nobody is waiting for the answer.</summary>
    private static void ExitAfter(int parent)
    {
        do
        {
            Thread.Sleep(ParentPoll);
        }
        while (IsAlive(parent));
        Environment.Exit(2);
    }

    // Apart, so that a short run never loads the assembly for processes.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsAlive(int id)
    {
        try
        {
            Process.GetProcessById(id).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
