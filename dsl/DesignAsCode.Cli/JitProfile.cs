using System.Runtime;
using DesignAsCode.Cli.Files;
using DesignAsCode.Compiler.Reports;

namespace DesignAsCode.Cli;

/// <summary>
/// Most of a build's time is the JIT's. The runtime can note which methods a run compiled, and in the next run compile them
/// ahead on another core. The note is a list of methods and holds no code or result; without it a run is only slower.
/// </summary>
/// <remarks>
/// The runtime writes the note in place, so each run takes it under a name of its own and puts a new one back by renaming.
/// Parallel runs then cannot damage it, and one that crashes takes its note with it.
/// </remarks>
internal sealed class JitProfile(string shared, string own) : IDisposable
{
    /// <summary>The user's cache folder, or null if there is none or the user has said no.</summary>
    public static string? UserFolder()
    {
        var cache = OperatingSystem.IsWindows() ? Variable("LOCALAPPDATA")
            : Variable("XDG_CACHE_HOME") ?? (Variable("HOME") is { } home ? Path.Combine(home, ".cache") : null);
        return Variable("CTL_NO_CACHE") is null && Path.IsPathRooted(cache) ? Path.Combine(cache, Vocabulary.Product) : null;

        static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
    }

    public static JitProfile? Start(string? folder)
    {
        if (folder is null || Environment.ProcessorCount == 1 || !Try(() => Directory.CreateDirectory(folder)))
        {
            return null;
        }

        var (shared, own) = (Path.Combine(folder, "jit.profile"), Path.Combine(folder, $"jit.{Guid.NewGuid():N}"));
        Try(() => MoveIfThere(shared, own));
        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(own));

        // It has been read by now, and a run that is killed should leave nothing.
        Try(() => File.Delete(own));
        return new JitProfile(shared, own);
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        if (!Try(() => MoveIfThere(own, shared)))
        {
            Try(() => File.Delete(own));
        }
    }

    // Asking first spares the first run an exception, which costs a cold process milliseconds.
    private static void MoveIfThere(string from, string to)
    {
        if (File.Exists(from))
        {
            File.Move(from, to, overwrite: true);
        }
    }

    private static bool Try(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception e) when (FileTrouble.Is(e))
        {
            return false;
        }
    }
}
