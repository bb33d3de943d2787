using System.Globalization;

namespace DesignAsCode.Benchmarks;

/// <summary>The packages, packed and installed outside the checkout as a user would have them.</summary>
internal sealed class Installation : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private int _edits;

    public Installation()
    {
        var version = typeof(Installation).Assembly.GetName().Version!.ToString(3);
        Timing.Of(Repository.Root, "dotnet", "pack", "-o", _folder.PathOf("feed"));
        _folder.Write("nuget.config", """
            <configuration>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <packageSources><clear /><add key="local" value="feed" /></packageSources>
            </configuration>
            """);
        Timing.Of(_folder.Root, "dotnet", "tool", "install", "DesignAsCode.Tool", "--tool-path", "tool");

        var sample = Repository.PathOf("samples/BoostSimulator");
        foreach (var project in new[] { "designed", "plain" })
        {
            _folder.Write($"{project}/BoostSimulator.csproj", $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>true</ImplicitUsings></PropertyGroup>
                  <ItemGroup><PackageReference Include="DesignAsCode" Version="{version}" /></ItemGroup>
                </Project>
                """);
        }

        _folder.Write("plain/Program.cs", "Console.WriteLine(new DesignAsCode.Runtime.Volts(1));");
        foreach (var file in new[] { "Program.cs", "ibc.ctl", "regulator.ctl" })
        {
            File.Copy(Path.Combine(sample, file), _folder.PathOf($"designed/{file}"));
        }

        File.Copy(Path.Combine(sample, "ibc.ctl"), _folder.PathOf("ibc.ctl"));
        File.Copy(Path.Combine(sample, "regulator.ctl"), _folder.PathOf("regulator.ctl"));
    }

    private string Ctl => _folder.PathOf("tool/ctl");

    public double Check(Workload workload) => Timing.Of(_folder.Root, Ctl, "check", _folder.Write("workload.ctl", workload.Text)).Seconds;

    /// <summary>The peak resident memory of <c>ctl build</c> with no lock file, by GNU time.</summary>
    public double BuildMegabytes()
    {
        File.Delete(_folder.PathOf("regulator.ctl.lock"));
        Timing.Of(_folder.Root, "/usr/bin/time", "-f", "%M", "-o", "peak", Ctl, "build", "regulator.ctl", "--out", "out");
        return double.Parse(File.ReadAllText(_folder.PathOf("peak")), CultureInfo.InvariantCulture) * 1024 / 1e6;
    }

    public double BuildUnchanged() => Build("designed");

    public double BuildWithNoDesign() => Build("plain");

    /// <summary>The edit moves a requirement, so the build has to synthesise, and to compile new coefficients.</summary>
    public double BuildAfterDesignEdit()
    {
        var design = File.ReadAllText(_folder.PathOf("regulator.ctl"));
        _folder.Write("designed/regulator.ctl", design.Replace(">= 45 deg", $">= {45 + ++_edits / 100.0} deg", StringComparison.Ordinal));
        return Build("designed");
    }

    public double BuildAfterCodeEdit()
    {
        _folder.Write("designed/Edit.cs", $"static class Edit {{ public const int Count = {++_edits}; }}");
        return Build("designed");
    }

    public void Dispose() => _folder.Dispose();

    private double Build(string project) => Timing.Of(_folder.PathOf(project), "dotnet", "build").Seconds;
}
