using DesignAsCode.Cli.BuildHost;
using DesignAsCode.Cli.Commands;

namespace DesignAsCode.Cli;

internal static class Program
{
    private static int Main(string[] args) => Precompiled.Run(args) ?? Run(args);

    private static int Run(string[] args)
    {
        // Only a build keeps a profile, since a check writes nothing. MSBuild's lies beside its request, in the obj folder.
        using var profile = JitProfile.Start(args switch
        {
            ["msbuild", var request] when File.Exists(request) => Path.GetDirectoryName(Path.GetFullPath(request)),
            ["build", ..] => JitProfile.UserFolder(),
            _ => null,
        });

        // The user's entry is a method of its own, so that the build task's never loads the command line or the display.
        return args is ["msbuild", ..] ? BuildEntry.Run(args[1..]) : RunForUser(args);
    }

    private static int RunForUser(string[] args)
    {
        using var interruption = new Interruption();
        return CommandLine.Run(args, Host.OfProcess(interruption.Token));
    }
}
