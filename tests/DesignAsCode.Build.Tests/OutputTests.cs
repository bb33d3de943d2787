namespace DesignAsCode.Build.Tests;

/// <summary>What the task leaves on disk: C, models and lock files.</summary>
public sealed class OutputTests : IDisposable
{
    private readonly GatedFolder folder = new();

    [Fact]
    public void Altered_and_deleted_outputs_are_put_back()
    {
        folder.Write("loop.ctl", Designs.Loop());
        string[] outputs =
            [folder.Build().Green().Models[0], folder.PathOf("out/loop/voltage.c"), folder.PathOf("out/loop/voltage.h")];
        var before = outputs.Select(File.ReadAllText).ToList();
        File.WriteAllText(outputs[0], "");
        File.WriteAllText(outputs[1], "/* tuned by hand */");
        File.Delete(outputs[2]);

        Assert.False(folder.Build().Green().Compiled);
        Assert.Equal(before, outputs.Select(File.ReadAllText));
    }

    [Fact]
    public void Nothing_stays_of_a_renamed_controller_a_moved_folder_or_a_removed_design()
    {
        var design = folder.Write("loop.ctl", Designs.Loop());
        folder.Build().Green();
        folder.Write("loop.ctl", Designs.Loop(name: "Current"));
        folder.Build().Green();
        Assert.Contains("current.c", folder.FilesIn("out"));
        Assert.DoesNotContain(folder.FilesIn("out"), name => name.StartsWith("voltage", StringComparison.Ordinal));

        folder.Write("firmware/loop/main.c", "int main(void);");
        folder.Build(task => task.OutputFolder = "firmware").Green();
        Assert.Empty(folder.FilesIn("out"));

        File.Delete(design);
        Assert.Empty(folder.Build(task => task.OutputFolder = "firmware").Green().Models);
        Assert.Equal(["main.c"], folder.FilesIn("firmware"));
        Assert.Empty(folder.FilesIn("obj/models"));
    }

    [Fact]
    public void Stale_C_goes_even_when_obj_was_deleted()
    {
        folder.Write("loop.ctl", Designs.Loop());
        folder.Build().Green();
        Directory.Delete(folder.PathOf("obj"), recursive: true);
        folder.Write("loop.ctl", "controller {");

        Assert.False(folder.Build().Passed);
        Assert.Equal(["loop.html"], folder.FilesIn("out"));
    }

    [Theory]
    [InlineData("voltage.c")]
    [InlineData("loop.html")]
    public void A_users_own_file_is_never_overwritten(string name)
    {
        folder.Write("loop.ctl", Designs.Loop());
        var own = folder.Write("out/loop/" + name, "mine");

        Assert.All([1, 2], _ => Assert.Equal(["CTL4203"], folder.Build().Errors));
        Assert.Equal("mine", File.ReadAllText(own));
        Assert.DoesNotContain("voltage.h", folder.FilesIn("out"));
    }

    [Fact]
    public void Designs_of_one_name_are_kept_apart_unless_they_share_a_folder()
    {
        folder.Write("a/loop.ctl", Designs.Loop());
        folder.Write("b/loop.ctl", Designs.Loop());
        Assert.Equal(2, folder.Build().Green().Models.Distinct().Count());
        Assert.True(File.Exists(folder.PathOf("out/a/loop/voltage.c")) && File.Exists(folder.PathOf("out/b/loop/voltage.c")));

        Assert.Equal(
            ["CTL4203"], folder.Build(task => Array.ForEach(task.Designs, d => d.SetMetadata("OutputFolder", "one"))).Errors);
        Assert.DoesNotContain("voltage.c", folder.FilesIn("."));
    }

    [Fact]
    public void An_output_folder_that_cannot_be_made_is_a_plain_error()
    {
        folder.Write("loop.ctl", Designs.Loop());
        folder.Write("out", "a file");
        Assert.Equal(["CTL4204"], folder.Build().Errors);
    }

    [Fact]
    public void A_fault_in_a_shared_import_is_reported_once()
    {
        folder.Write("lag.ctl", "plant Lag { G = 100 / (s + hundred) }");
        folder.Write("loop.ctl", Designs.Loop(plant: "import \"lag.ctl\"\n"));
        Assert.Single(folder.Build().Errors);
    }

    [Fact]
    public void The_lock_file_is_written_by_a_green_build_only_and_causes_no_second_compile()
    {
        var lockFile = folder.Write("loop.ctl", Designs.Synthesised) + ".lock";
        Assert.False(folder.Build(task => task.Locked = true).Passed);
        var other = folder.Write("other.ctl", Designs.Loop(Designs.Fails, "Other"));
        Assert.False(folder.Build().Passed);
        Assert.False(File.Exists(lockFile));

        File.Delete(other);
        var model = File.ReadAllText(folder.Build().Green().Models[0]);
        Assert.False(folder.Build().Green().Compiled);

        // As git checks it out on Windows.
        var text = File.ReadAllText(lockFile).ReplaceLineEndings("\r\n");
        File.WriteAllText(lockFile, text);
        Assert.Equal(model, File.ReadAllText(folder.Build(task => task.Locked = true).Green().Models[0]));
        folder.Build().Green();
        Assert.Equal(text, File.ReadAllText(lockFile));

        File.WriteAllText(lockFile, "<<<<<<< HEAD\n" + text);
        Assert.False(folder.Build().Passed);
    }

    [Fact]
    public void An_IDE_gets_the_shape_and_a_real_build_never_does()
    {
        folder.Write("loop.ctl", Designs.Loop(Designs.Fails));
        var shape = Assert.Single(folder.Build(task => task.DesignTime = true).Green().Models);
        Assert.Contains("controller\tVoltage", File.ReadAllText(shape), StringComparison.Ordinal);
        Assert.DoesNotContain("\ncode\t", File.ReadAllText(shape), StringComparison.Ordinal);
        Assert.Empty(folder.FilesIn("out"));
        Assert.False(folder.Build().Passed);

        // Half-typed text keeps the last shape.
        folder.Write("loop.ctl", "controller {");
        Assert.Equal([shape], folder.Build(task => task.DesignTime = true).Green().Models);

        folder.Write("loop.ctl", Designs.Loop());
        var verified = Assert.Single(folder.Build().Green().Models);
        Assert.NotEqual(shape, verified);
        Assert.Equal(File.ReadAllText(verified), File.ReadAllText(shape));
        Assert.False(folder.Build(task => task.DesignTime = true).Green().Compiled);
    }

    public void Dispose() => folder.Dispose();
}
