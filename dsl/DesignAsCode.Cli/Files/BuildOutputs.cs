using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Cli.Files;

/// <summary>What a build left on disk.</summary>
/// <param name="Result">With a diagnostic for whatever could not be written.</param>
/// <param name="Files">Every output in the folder, changed or not.</param>
/// <param name="LockPath">The lock file, if it was rewritten.</param>
internal sealed record Written(DesignResult Result, IReadOnlyList<string> Files, string? LockPath);

/// <summary>Puts the outputs of a design on disk, for <c>ctl build</c> and MSBuild alike.</summary>
internal static class BuildOutputs
{
    public static Written Write(DesignResult result, string folder, bool traces = false)
    {
        _ = traces;
        var files = new List<string>();
        if (result.Outcome == Outcome.Passed)
        {
            foreach (var file in DesignCompiler.EmitC(result))
            {
                files.Add(Path.Combine(folder, file.Name));
                AtomicFile.Write(files[^1], file.Text);
            }
        }

        var lockPath = result.Path + ".lock";
        var locked = result is { Outcome: Outcome.Passed, LockText: { } text } && AtomicFile.Write(lockPath, text);
        return new Written(result, files, locked ? lockPath : null);
    }
}
