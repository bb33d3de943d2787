namespace DesignAsCode.Cli.BuildHost;

/// <summary><c>ctl msbuild</c>, the private entry that the build task starts.</summary>
internal static class BuildEntry
{
    public static int Run(string[] arguments) => throw new NotImplementedException();
}
