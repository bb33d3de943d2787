using DesignAsCode.Build.Protocol;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace DesignAsCode.Build;

/// <summary>Gives each design a record, from the cache or from one run of the compiler on all that are stale.</summary>
internal sealed class CachedCompiler(
    TaskLoggingHelper log, IBuildEngine engine, string dotnet, string compiler, CancellationToken cancellation)
{
    private const int MaxAttempts = 3;

    /// <summary>
    /// A new record is checked like an old one: a file may have been saved meanwhile, or the compiler of a killed build
    /// may have had the last word. A design is left with no record only after an error or a cancellation.
    /// </summary>
    public void Compile(List<Design> designs, DesignCache cache, Action<Finding> report)
    {
        var stale = designs.FindAll(d => (d.Record ??= cache.Find(d)) is null);
        if (stale.Count > 0 && !File.Exists(compiler))
        {
            report(BuildFindings.NoCompiler(stale[0], compiler));
            return;
        }

        for (var attempt = 0; attempt < MaxAttempts && stale.Count > 0; attempt++)
        {
            foreach (var design in stale)
            {
                log.LogMessage(MessageImportance.Normal, "Compiling {0}", design.FullPath);
                cache.Forget(design);
            }

            var tool = new CompilerTool(engine, dotnet, compiler);
            tool.Run(cache, stale, cancellation);
            if (cancellation.IsCancellationRequested)
            {
                return;
            }

            var answered = stale.FindAll(cache.Has);
            foreach (var design in stale.Except(answered))
            {
                report(BuildFindings.NoVerdict(design, tool.Complaints));
            }

            stale = answered.FindAll(d => (d.Record = cache.Find(d)) is null);
        }

        stale.ForEach(d => report(BuildFindings.KeepsChanging(d)));
    }
}
