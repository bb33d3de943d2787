using System.Globalization;

namespace DesignAsCode.Build.Tests;

/// <summary>When the task compiles again, and that it reports the same when it does not.</summary>
public sealed class CacheTests : IDisposable
{
    private readonly GatedFolder folder = new();

    [Fact]
    public void An_unchanged_design_starts_no_compiler_and_touches_no_file()
    {
        var design = folder.Write("loop.ctl", Designs.Loop());
        var model = Assert.Single(folder.Build().Green().Models);
        string[] outputs = [model, folder.PathOf("out/loop/voltage.c"), folder.PathOf("out/loop/loop.html")];
        Array.ForEach(outputs, path => File.SetLastWriteTimeUtc(path, DateTime.UnixEpoch));
        File.SetLastWriteTimeUtc(design, DateTime.UtcNow.AddDays(1));

        Assert.False(folder.Build().Green().Compiled);
        Assert.All(outputs, path => Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(path)));
    }

    [Fact]
    public void A_failing_edit_of_the_same_length_and_time_fails_twice_at_its_line()
    {
        var design = folder.Write("loop.ctl", Designs.Loop());
        folder.Build().Green();
        var time = File.GetLastWriteTimeUtc(design);
        File.SetLastWriteTimeUtc(folder.Write("loop.ctl", Designs.Loop(Designs.Fails)), time);

        var (first, second) = (folder.Build(), folder.Build());
        Assert.Equal((true, false), (first.Compiled, second.Compiled));
        Assert.All([first, second], run =>
        {
            var error = Assert.Single(run.Log.Errors);
            Assert.Equal((false, design, 4, "CTL3"), (run.Passed, error.File, error.LineNumber, error.Code[..4]));
            Assert.Contains(folder.PathOf("out/loop/loop.html"), error.Message, StringComparison.Ordinal);
        });
        Assert.Equal(["loop.html"], folder.FilesIn("out"));
        Assert.Empty(folder.FilesIn("obj/models"));
    }

    [Fact]
    public void An_import_counts_when_it_is_missing_and_when_it_changes()
    {
        folder.Write("loop.ctl", Designs.Loop(plant: "import \"lag.part\"\n"));
        Assert.False(folder.Build().Passed);
        folder.Write("lag.part", Designs.Lag);
        folder.Build().Green();
        folder.Write("lag.part", "plant Lag { G = 100 / (s + 1) }\n");
        Assert.False(folder.Build().Passed);
    }

    [Fact]
    public void A_data_file_counts()
    {
        folder.Write("loop.ctl", Designs.Loop(plant: "plant Lag { G = measured(\"lag.csv\") }\n"));
        folder.Write("lag.csv", Sweep(gain: 1));
        folder.Build().Green();
        folder.Write("lag.csv", Sweep(gain: 50));
        Assert.StartsWith("CTL3", Assert.Single(folder.Build().Errors), StringComparison.Ordinal);

        static string Sweep(double gain) => "Frequency (Hz),Gain (dB),Phase (deg)\n" + string.Concat(Enumerable.Range(-40, 180)
            .Select(k => Math.Pow(10, k / 40.0))
            .Select(f => (f, G: gain * 100 / new System.Numerics.Complex(100, Math.Tau * f)))
            .Select(p => string.Create(CultureInfo.InvariantCulture,
                $"{p.f},{20 * Math.Log10(p.G.Magnitude)},{double.RadiansToDegrees(p.G.Phase)}\n")));
    }

    [Fact]
    public void Another_compiler_or_namespace_or_a_damaged_record_compiles_again()
    {
        folder.Write("loop.ctl", Designs.Loop());
        Directory.CreateDirectory(folder.PathOf("tools"));
        foreach (var file in Directory.GetFiles(Path.GetDirectoryName(Checkout.Compiler)!))
        {
            File.Copy(file, folder.PathOf("tools/" + Path.GetFileName(file)));
        }

        Build("App");
        File.SetLastWriteTimeUtc(folder.PathOf("tools/DesignAsCode.Control.dll"), DateTime.UnixEpoch);
        Assert.True(Build("App").Compiled);
        Assert.True(Build("Other").Compiled);

        var record = Assert.Single(Directory.GetFiles(folder.PathOf("obj/designs"), "*.record"));
        var bytes = File.ReadAllBytes(record);
        bytes[bytes.Length / 2] ^= 1;
        File.WriteAllBytes(record, bytes);
        Assert.True(Build("Other").Compiled);

        GateRun Build(string space) => folder.Build(task => (task.Compiler, task.Namespace) = ("tools/ctl.dll", space)).Green();
    }

    [Fact]
    public void A_stored_warning_is_judged_afresh_by_each_build()
    {
        folder.Write("loop.ctl", Designs.Loop(Designs.Warns));
        var id = Assert.Single(folder.Build().Green().Log.Warnings).Code;

        Assert.Equal([id], folder.Build(task => task.TreatWarningsAsErrors = true).Errors);
        Assert.Equal([id], folder.Build(task => task.WarningsAsErrors = "CS1;" + id).Errors);
        Assert.Equal(["loop.html"], folder.FilesIn("out"));
        Assert.Empty(folder.Build(task => (task.TreatWarningsAsErrors, task.NoWarn) = (true, id)).Green().Log.Warnings);

        var exempt = folder.Build(task => (task.TreatWarningsAsErrors, task.WarningsNotAsErrors) = (true, id)).Green();
        Assert.Equal((false, 1), (exempt.Compiled, exempt.Log.Warnings.Count));
        Assert.Contains("voltage.c", folder.FilesIn("out"));
    }

    [Fact]
    public void An_error_cannot_be_silenced()
    {
        folder.Write("loop.ctl", Designs.Loop(Designs.Fails));
        var id = Assert.Single(folder.Build().Errors);
        Assert.False(folder.Build(task => task.NoWarn = task.WarningsNotAsErrors = id).Passed);
    }

    [Fact]
    public void A_compiler_that_breaks_down_fails_the_build_and_is_not_remembered()
    {
        folder.Write("loop.ctl", Designs.Loop());
        folder.Build().Green();
        var broken = folder.Write("tools/ctl.dll", "not an assembly");

        Assert.All([1, 2], _ =>
        {
            var run = folder.Build(task => task.Compiler = broken);
            Assert.Equal((false, true, "CTL4201"), (run.Passed, run.Compiled, run.Errors.Single()));
        });
        Assert.Equal(["CTL4201"], folder.Build(task => task.Compiler = "absent/ctl.dll").Errors);
        Assert.Empty(folder.FilesIn("out"));
    }

    [Fact]
    public void A_cancelled_build_fails_and_the_next_one_is_whole()
    {
        folder.Write("loop.ctl", Designs.Loop());
        var cancelled = folder.Build(task => task.BuildEngine = new RecordingEngine { OnStart = task.Cancel });

        Assert.False(cancelled.Passed);
        Assert.Empty(folder.FilesIn("out"));
        Assert.Single(folder.Build().Green().Models);
    }

    [Fact]
    public async Task Builds_at_the_same_time_compile_once_between_them()
    {
        folder.Write("loop.ctl", Designs.Loop());
        var runs = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => folder.Build().Green())));
        Assert.Single(runs, run => run.Compiled);
    }

    public void Dispose() => folder.Dispose();
}
