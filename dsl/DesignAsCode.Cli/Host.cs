using DesignAsCode.Cli.Display;
using DesignAsCode.Compiler.Reports;

namespace DesignAsCode.Cli;

/// <summary>The surroundings of a command: those of the process, or those that a test makes.</summary>
/// <param name="Folder">What relative paths start from.</param>
/// <param name="Output">Results: tables, diagnostics about a design, or JSON.</param>
/// <param name="Error">Progress, and complaints about the command itself.</param>
internal sealed record Host(string Folder, Screen Output, Screen Error, CancellationToken Cancellation)
{
    public static Host OfProcess(CancellationToken cancellation) =>
        new(CurrentFolder(), Screen.OfConsole(isError: false), Screen.OfConsole(isError: true), cancellation);

    public string Resolve(string path) => Path.GetFullPath(path, Folder);

    /// <summary>Relative where that is no longer, so that an editor can still follow it.</summary>
    public string Show(string path) =>
        Printable.PathFrom(Folder, path) is var relative && relative.Length <= path.Length ? relative : path;

    private static string CurrentFolder()
    {
        try
        {
            return Environment.CurrentDirectory;
        }
        catch (IOException)
        {
            // The shell sits in a folder that has been deleted. Full paths still work, and relative ones are simply not found.
            return Path.Combine(Path.GetTempPath(), "(deleted folder)");
        }
    }
}
