using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Tests;

public class SampleTests
{
    public static TheoryData<string> Designs =>
        [.. Directory.GetFiles(Repository.PathOf("samples"), "*.ctl", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.PathOf("samples"), path))];

    // The build uses the samples' lock files, so only this shows that synthesis still finds them.
    [Theory]
    [MemberData(nameof(Designs))]
    public void Each_passes_when_synthesised_afresh(string design) => Run(design, LockMode.Update).Passing();

    [Theory]
    [InlineData(LockMode.Use)]
    [InlineData(LockMode.Update)]
    public void The_challenger_beats_the_papers_best_in_all_twenty_six_cells(LockMode mode)
    {
        var result = Run("Paper/published.ctl", mode).Passing();
        var events = result.Scenarios.ToDictionary(scenario => scenario.Controller!, scenario => scenario.Events);

        Assert.InRange(result.Controller("Challenger").PeakS!.Value, 1, 2);
        Assert.Equal(13, events["Challenger"].Count);
        Assert.All(events["Challenger"].Zip(events["TwoDof"]), pair =>
        {
            Assert.True((pair.First.OvershootPercent ?? pair.First.DeviationPercent)
                < (pair.Second.OvershootPercent ?? pair.Second.DeviationPercent));
            Assert.True(pair.First.SettlingSeconds < pair.Second.SettlingSeconds);
        });
    }

    private static DesignResult Run(string design, LockMode mode) => new Workbench().Run($"../../samples/{design}", mode);
}
