using DesignAsCode.Cli.BuildHost;
using DesignAsCode.Cli.Commands;

namespace DesignAsCode.Cli;

internal static class Program
{
    // The build task's entry comes first, and in a method of its own, so that it never loads the command line or the display.
    private static int Main(string[] args) => args is ["msbuild", ..] ? BuildEntry.Run(args[1..]) : RunForUser(args);

    private static int RunForUser(string[] args)
    {
        using var interruption = new Interruption();
        return CommandLine.Run(args, Host.OfProcess(interruption.Token));
    }
}
