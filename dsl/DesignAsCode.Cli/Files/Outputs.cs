using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Cli.Files;

/// <summary>
/// Writes the files of one run. Whatever goes wrong joins the result as a diagnostic, and so decides the exit code.
/// </summary>
/// <param name="inputs">What the compilation read, none of which may be overwritten.</param>
internal sealed class Outputs(DesignResult result, DiskReader inputs)
{
    public DesignResult Result { get; private set; } = result;

    /// <summary>Every output that is now in place, changed or not; the lock file only if it changed.</summary>
    public List<string> Written { get; } = [];

    public void Report(Diagnostic diagnostic) => Result = Result with { Diagnostics = [.. Result.Diagnostics, diagnostic] };

    /// <summary>Does nothing without a path.</summary>
    public void Write(string? path, Func<string> text)
    {
        if (path is null)
        {
            return;
        }

        if (inputs.HasSeen(path) || path.EndsWith(".ctl", StringComparison.OrdinalIgnoreCase)
            || path.EndsWith(".ctl.lock", StringComparison.OrdinalIgnoreCase))
        {
            Report(CliDiagnostics.WouldOverwriteInput(Result.Path, path));
        }
        else if (Try(path, () => AtomicFile.Write(path, text())))
        {
            Written.Add(path);
        }
    }

    /// <summary>Only after a pass. A checkout with CRLF line ends keeps them.</summary>
    /// <param name="isTheGoal">Whether failing to write it fails the command.</param>
    public void WriteLockFile(bool isTheGoal)
    {
        if (Result is not { Outcome: Outcome.Passed, LockText: { } text })
        {
            return;
        }

        var path = Result.LockPath;
        try
        {
            var hasCrLf = File.Exists(path) && File.ReadAllText(path).Contains("\r\n", StringComparison.Ordinal);
            if (AtomicFile.Write(path, hasCrLf ? text.ReplaceLineEndings("\r\n") : text))
            {
                Written.Add(path);
            }
        }
        catch (Exception e) when (FileTrouble.Is(e))
        {
            var reason = FileTrouble.Reason(path, e);
            Report(
                isTheGoal
                    ? CliDiagnostics.Unwritable(Result.Path, path, reason)
                    : CliDiagnostics.LockUnwritable(Result.Path, path, reason));
        }
    }

    /// <summary>Runs work that makes, changes or removes <paramref name="path"/>.</summary>
    public bool Try(string path, Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception e)
        {
            Report(FileTrouble.Is(e)
                ? CliDiagnostics.Unwritable(Result.Path, path, FileTrouble.Reason(path, e))
                : CliDiagnostics.Fault(Location.StartOf(Result.Path), e));
            return false;
        }
    }
}
