using System.Diagnostics;
using static System.StringComparison;

namespace DesignAsCode.Build.Tests;

/// <summary>Installs the packages as a user would, and runs real builds.</summary>
public class PackageTests(LocalFeed feed) : IClassFixture<LocalFeed>
{
    private const string Code = "bin/designs/loop/voltage.c";
    private const string Assembly = "obj/Debug/net10.0/App.dll";

    [Fact]
    public void A_failing_design_with_an_old_time_fails_twice_and_leaves_no_C()
    {
        var app = new Consumer(feed, "gate");
        app.Passes("build");
        Assert.True(app.Has(Code));
        File.SetLastWriteTimeUtc(app.Write("loop.ctl", Designs.Loop(Designs.Fails)), DateTime.UnixEpoch);

        Assert.Matches(@"loop\.ctl\(4,[\d,]+\): error CTL3\d+: .*89", app.Fails("build"));
        Assert.Contains("error CTL3", app.Fails("build"), Ordinal);
        Assert.False(app.Has(Code));

        // Half of an IDE's switches must not get an unverified model into an assembly.
        app.Fails("build", "-p:DesignTimeBuild=true");
    }

    [Fact]
    public void Warnings_come_back_on_an_unchanged_build_and_can_be_errors()
    {
        var app = new Consumer(feed, "warnings");
        app.Write("loop.ctl", Designs.Loop(Designs.Warns));
        Assert.Contains("warning CTL3", app.Passes("build"), Ordinal);
        var built = File.GetLastWriteTimeUtc(app.PathOf(Assembly));

        var again = app.Passes("build", "-v:n", "-graph", "-isolate");
        Assert.Contains("warning CTL3", again, Ordinal);
        Assert.DoesNotContain("Compiling ", again, Ordinal);
        Assert.Equal(built, File.GetLastWriteTimeUtc(app.PathOf(Assembly)));

        Assert.All(["-warnaserror", "-warnaserror", "-p:TreatWarningsAsErrors=true"], option =>
        {
            Assert.Contains("error CTL3", app.Fails("build", option), Ordinal);
            Assert.False(app.Has(Code));
        });

        app.Passes("build", "-warnaserror", "-warnnotaserror:CTL3002");
        Assert.True(app.Has(Code));
    }

    [Fact]
    public void Several_designs_share_an_import_in_awkward_paths_and_a_removed_one_is_gone()
    {
        const string Second = "my designs/µ & 100% {ok}; it's @2.ctl";
        var app = new Consumer(feed, "a folder (with) spaces",
            items: """<DesignAsCodeFile Update="my designs/*.ctl" Namespace="Other" />""");
        app.Write("lag.ctl", Designs.Lag);
        app.Write("loop.ctl", Designs.Loop(plant: "import \"lag.ctl\"\n"));
        app.Write(Second, Designs.Loop(plant: "import \"../lag.ctl\"\n"));
        app.Write("More.cs", "static class More { static void Run() { new Other.Voltage().Step(default, default); } }");
        Assert.Contains("warning CTL5101", app.Passes("build"), Ordinal);
        Assert.Equal(2, Directory.GetFiles(app.PathOf("bin"), "voltage.c", SearchOption.AllDirectories).Length);

        File.Delete(app.PathOf(Second));
        Assert.Contains("error CS0246", app.Fails("build"), Ordinal);
        Assert.Single(Directory.GetFiles(app.PathOf("bin"), "voltage.c", SearchOption.AllDirectories));

        File.Delete(app.PathOf("lag.ctl"));
        File.Delete(app.PathOf("loop.ctl"));
        app.Fails("build");
        Assert.False(app.Has(Code));
    }

    [Fact]
    public void Frameworks_built_in_parallel_share_one_synthesis_and_clean_removes_it()
    {
        var app = new Consumer(feed, "frameworks", """
            <TargetFrameworks>net10.0;netstandard2.0</TargetFrameworks>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            <WarningsNotAsErrors>CTL3002</WarningsNotAsErrors>
            <GenerateDocumentationFile>true</GenerateDocumentationFile>
            <DesignAsCodeOutputFolder>firmware</DesignAsCodeOutputFolder>
            """);
        app.Write("loop.ctl", Designs.Synthesised);
        app.Write("other.ctl", Designs.Loop(Designs.Warns, "Other"));
        app.Write("stage.ctl", """
            converter Stage : buck { vin = 24 V; vout = 12 V; load = 4 ohm; inductance = 47 uH; capacitance = 220 uF; switching_frequency = 200 kHz }
            scenario Open on Stage { duration = 1 ms; at 0 s: duty = 0.5 }
            """);
        Assert.Single(app.Passes("build", "-m:2", "-v:n").Split('\n'), line => line.Contains("Compiling ", Ordinal)
            && line.Contains("loop.ctl", Ordinal));
        Assert.True(app.Has("bin/Debug/netstandard2.0/App.dll") && app.Has("bin/Debug/net10.0/App.dll")
            && app.Has("firmware/loop/voltage.c"));

        app.Passes("clean");
        Assert.Empty(Directory.GetFiles(app.PathOf("firmware"), "*", SearchOption.AllDirectories));
        Assert.DoesNotContain(Directory.GetFiles(app.PathOf("obj"), "*", SearchOption.AllDirectories),
            p => Path.GetExtension(p) is ".record" or ".ctlmodel");
        Assert.True(app.Has("loop.ctl.lock"));

        app.Write("loop.ctl", Designs.Synthesised.Replace("60 deg", "65 deg", Ordinal));
        Assert.Contains("error CTL40", app.Fails("build", "-p:DesignAsCodeLockedMode=true"), Ordinal);
    }

    [Fact]
    public void A_build_that_is_killed_half_way_does_not_spoil_the_next()
    {
        var app = new Consumer(feed, "killed");
        var start = LocalFeed.DotNet(app.Root, "build", "-v:n");
        start.RedirectStandardOutput = true;
        using (var build = Process.Start(start)!)
        {
            // MSBuild alone is killed, as its compiler starts on a design that passes; that compiler may run on.
            string? line;
            while ((line = build.StandardOutput.ReadLine()) is not null && !line.Contains("ctl.dll msbuild", Ordinal)
                && !line.Contains("ctl.dll\" msbuild", Ordinal))
            {
            }

            Assert.NotNull(line);
            build.Kill();
            build.WaitForExit();
        }

        app.Write("loop.ctl", Designs.Loop(Designs.Fails));
        Assert.Contains("error CTL3", app.Fails("build"), Ordinal);
        Assert.False(app.Has(Code));
        app.Write("loop.ctl", Designs.Loop());
        app.Passes("build");
        Assert.True(app.Has(Code));
    }

    [Fact]
    public void A_design_time_build_hands_the_shape_to_the_compiler_without_verifying()
    {
        var app = new Consumer(feed, "ide");
        app.Write("loop.ctl", Designs.Loop(Designs.Fails));
        var arguments = app.Passes("msbuild", "-restore", "-t:Compile", "-getItem:CscCommandLineArgs",
            "-p:DesignTimeBuild=true", "-p:SkipCompilerExecution=true", "-p:ProvideCommandLineArgs=true");

        Assert.Matches(@"/additionalfile:.*design-time.*\.ctlmodel", arguments);
        Assert.Matches(@"/analyzer:.*DesignAsCode\.Analyzers\.dll", arguments);
        app.Fails("build");
    }

    [Fact]
    public void A_file_based_program_does_not_run_a_stale_controller()
    {
        var folder = Path.GetDirectoryName(feed.Write("script/app.cs", $"""
            #:package DesignAsCode@{Checkout.Version}
            #:property PublishAot=false
            #:property DesignAsCodeNamespace=App
            Console.WriteLine(App.Voltage.SampleRateHz);
            """))!;
        feed.Write("script/loop.ctl", Designs.Loop());
        Assert.EndsWith("10000", LocalFeed.Run(folder, "run", "app.cs").All.TrimEnd(), Ordinal);

        feed.Write("script/loop.ctl", Designs.Loop(Designs.Fails));
        Assert.Contains("error CTL3", LocalFeed.Run(folder, "run", "app.cs").All, Ordinal);
    }

    [Fact]
    public void The_template_runs_at_once_and_the_tool_writes_the_same_C()
    {
        string[] hive = ["--debug:custom-hive", feed.PathOf("hive")];
        Succeeds("dotnet", ["new", "install", feed.PathOf($"feed/DesignAsCode.Templates.{Checkout.Version}.nupkg"), .. hive]);
        Succeeds("dotnet", ["new", "designascode", "-n", "my-supply", .. hive]);
        Succeeds("dotnet", "build", "my-supply", "-warnaserror");
        Assert.Contains("deg of phase margin", Succeeds("dotnet", "run", "--project", "my-supply", "--no-build"), Ordinal);
        Assert.Equal(["DesignAsCode.Runtime.dll", "my-supply.dll"],
            Directory.GetFiles(feed.PathOf("my-supply/bin/Debug/net10.0"), "*.dll").Select(Path.GetFileName)
                .Order(StringComparer.Ordinal));

        Succeeds("dotnet", "tool", "install", "DesignAsCode.Tool", "--version", Checkout.Version, "--tool-path", "tool");
        Succeeds(feed.PathOf("tool/ctl"), "build", "my-supply/buck.ctl", "--out", "by-tool");
        Assert.Equal(File.ReadAllText(feed.PathOf("my-supply/bin/designs/buck/voltage.c")),
            File.ReadAllText(feed.PathOf("by-tool/voltage.c")));
    }

    private string Succeeds(string program, params string[] arguments)
    {
        var start = LocalFeed.DotNet(feed.PathOf("."), arguments);
        start.FileName = program;
        var run = Tool.Run(start);
        Assert.True(run.ExitCode == 0, run.All);
        return run.All;
    }
}
