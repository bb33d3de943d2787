namespace DesignAsCode.Build.Tests;

/// <summary>A fresh project with one reference, to the DesignAsCode package.</summary>
internal sealed class Consumer
{
    private readonly LocalFeed feed;
    private readonly string folder;

    public Consumer(
        LocalFeed feed, string folder, string properties = "<TargetFramework>net10.0</TargetFramework>", string items = "")
    {
        (this.feed, this.folder) = (feed, folder);
        Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>{properties}</PropertyGroup>
              <ItemGroup><PackageReference Include="DesignAsCode" Version="{Checkout.Version}" />{items}</ItemGroup>
            </Project>
            """);
        Write("loop.ctl", Designs.Loop());
        Write("Use.cs", "static class Use { static object Controller => new App.Voltage(); }");
    }

    public string Root => feed.PathOf(folder);

    public string PathOf(string relative) => Path.Combine(Root, relative);

    public bool Has(string relative) => File.Exists(PathOf(relative));

    public string Write(string relative, string text) => feed.Write(Path.Combine(folder, relative), text);

    public string Passes(params string[] command) => Expect(passes: true, command);

    public string Fails(params string[] command) => Expect(passes: false, command);

    private string Expect(bool passes, string[] command)
    {
        var run = LocalFeed.Run(
            Root, command is ["build", ..] && Has("obj/project.assets.json") ? [.. command, "--no-restore"] : command);
        Assert.True(run.ExitCode == 0 == passes, run.All);
        return run.All;
    }
}
