using System.Diagnostics;

namespace DesignAsCode.Build.Tests;

/// <summary>
/// The three packages, packed from what is already built, and a folder outside the checkout whose projects see no others.
/// It has a packages folder of its own, since NuGet would otherwise reuse an older package of the same version.
/// </summary>
public sealed class LocalFeed : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public LocalFeed()
    {
        string[] projects = ["msbuild/DesignAsCode.Build", "dsl/DesignAsCode.Cli", "msbuild/DesignAsCode.Templates"];
        foreach (var project in projects)
        {
            var pack = Run(Repository.Root, "pack", project, "--no-build", "-c", Checkout.Configuration, "-o", PathOf("feed"),
                $"-p:ArtifactsPath={Checkout.Artifacts}", $"-p:NuspecOutputPath={PathOf("nuspec")}/",
                    $"-p:PublishDir={PathOf("publish")}/");
            Assert.True(pack.ExitCode == 0, pack.All);
        }

        // What the checkout has restored stands in for the network: netstandard2.0 needs NETStandard.Library.
        scratch.Write("nuget.config", $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <packageSources><clear /><add key="ours" value="feed" /><add key="others" value="{Checkout.RestoredPackages}" /></packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="ours"><package pattern="DesignAsCode*" /></packageSource>
                <packageSource key="others"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
        File.Copy(Repository.PathOf("global.json"), PathOf("global.json"));
    }

    public string PathOf(string relative) => scratch.PathOf(relative);

    public void Dispose() => scratch.Dispose();

    internal string Write(string relative, string text) => scratch.Write(relative, text);

    internal static ToolRun Run(string folder, params string[] arguments) => Tool.Run(DotNet(folder, arguments));

    internal static ProcessStartInfo DotNet(string folder, params string[] arguments) => new("dotnet", arguments)
    {
        WorkingDirectory = folder,
        Environment =
        {
            ["MSBUILDDISABLENODEREUSE"] = "1",
            ["MSBUILDTERMINALLOGGER"] = "off",
            ["DOTNET_CLI_UI_LANGUAGE"] = "en",
            ["NUGET_PACKAGES"] = null,
        },
    };
}
