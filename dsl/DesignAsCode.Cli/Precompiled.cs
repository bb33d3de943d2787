using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace DesignAsCode.Cli;

/// <summary>
/// Half of a cold run is the JIT's. ReadyToRun code saves that, but loads on one platform only. So a package holds the portable
/// assemblies, and beside them a ReadyToRun copy for the platform that packed it. This runs that copy where it fits.
/// </summary>
internal sealed class Precompiled(string folder) : AssemblyLoadContext
{
    /// <returns>The exit code; null if there is no copy for this platform, or this is the copy.</returns>
    public static int? Run(string[] args)
    {
        var folder = Path.Combine(AppContext.BaseDirectory, "precompiled", RuntimeInformation.RuntimeIdentifier);
        var entry = Path.Combine(folder, "ctl.dll");
        return GetLoadContext(typeof(Precompiled).Assembly) == Default && File.Exists(entry)
            ? new Precompiled(folder).LoadFromAssemblyPath(entry).EntryPoint!.CreateDelegate<Func<string[], int>>()(args)
            : null;
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Path.Combine(folder, assemblyName.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
}
