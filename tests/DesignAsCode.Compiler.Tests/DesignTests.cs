using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Tests;

/// <summary>The designs of tests/designs, from their text to their verdicts, against the figures in their comments.</summary>
public class DesignTests
{
    [Theory]
    [InlineData("four-bounds.ctl", "Ideal", 0.7451, 0.01)]
    [InlineData("four-bounds.ctl", "Delayed", 0.8014, 0.01)]
    [InlineData("four-bounds.ctl", "Components", 0.9678, 0.01)]
    [InlineData("four-bounds.ctl", "PaperGrid", 0.7451, 0.01)]
    [InlineData("nine-bounds.ctl", "Joint", 1.8144, 0.01)]
    [InlineData("corners.ctl", "Weighted", 1.523, 0.02)]
    public void Gamma_is_near_the_best_known(string design, string controller, double best, double tolerance) =>
        Assert.Equal(1, Run(design).Passing().Controller(controller).Gamma!.Value / best, tolerance);

    [Fact]
    public void Plain_requirements_reach_the_best_known_integral_gain() =>
        Assert.Equal(1, Run("corners.ctl").Passing().Controller("Plain").IntegralGain!.Value / 2.05, tolerance: 0.05);

    [Fact]
    public void The_joint_problem_reports_each_stage_and_each_bound()
    {
        var joint = Run("nine-bounds.ctl").Passing().Controller("Joint");

        Assert.Equal(9, joint.Bounds.Count);
        Assert.Equal(joint.Gamma!.Value, joint.GammaQ);
        Assert.InRange(joint.GammaK!.Value, 0, 0.99 * joint.Gamma.Value);
    }

    [Fact]
    public void The_regulator_passes_with_no_warning_and_gives_its_code()
    {
        var result = Run("regulator.ctl");

        Assert.Empty(result.Diagnostics);
        Assert.InRange(result.Controller("Voltage").Gamma!.Value, 0, 1.70);
        Assert.Equal(5, result.Checks.Count(check => check.Holds));
        Assert.Superset(
            new HashSet<string> { "voltage.h", "voltage.c" }, DesignCompiler.EmitC(result).Select(file => file.Name).ToHashSet());
    }

    [Fact]
    public void The_traps_fail_on_the_first_two_alone()
    {
        var result = Run("traps.ctl");

        Assert.Equal([("CTL3003", 5), ("CTL3003", 8)], result.Diagnostics.Select(d => (d.Id, d.Location.Line)));
        Assert.Equal(["LooksCalm", "Resonant"], result.Controllers.Where(c => !c.IsStable).Select(c => c.Name));
    }

    [Fact]
    public void The_k_factor_buck_crosses_where_it_was_placed()
    {
        var margin = Run("buck.ctl").Passing().Controller("Classic").PhaseMargin!;

        Assert.Equal(55, margin.Value, tolerance: 0.01);
        Assert.Equal(10e3, margin.Omega / Math.Tau, tolerance: 1);
    }

    // The second opinion is an averaged model written apart from ours; see docs/paper.md.
    [Theory]
    [InlineData(3, 4.02, 9.64, 3.52)]
    [InlineData(5, 6.27, 12.1, 5.66)]
    [InlineData(6, 0.89, 1.81, 0.80)]
    [InlineData(7, 0.16, 0.53, 0.14)]
    [InlineData(8, 0.17, 0.49, 0.15)]
    [InlineData(9, 0.38, 0.77, 0.34)]
    public void The_published_controllers_deviate_within_a_tenth_of_the_second_opinion(
        int happening, double oneDof, double kFactor, double twoDof)
    {
        var result = Published.Value;

        result.Only("CTL3012");
        Assert.All(result.Scenarios.Zip(new[] { oneDof, kFactor, twoDof }), pair =>
            Assert.Equal(1, pair.First.Events[happening].DeviationPercent!.Value / pair.Second, tolerance: 0.1));
    }

    private static readonly Lazy<DesignResult> Published = new(() => Run("published.ctl").Passing());

    private static DesignResult Run(string design) => new Workbench().Run(design);
}
