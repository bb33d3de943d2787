extern alias hosted;

using System.Globalization;
using System.Xml.Linq;
using DesignAsCode.Emit.Model;
using hosted::DesignAsCode.Analyzers.Generation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DesignAsCode.Analyzers.Tests;

public class GeneratorTests
{
    private static readonly DesignModel Loop = Designs.Integrator("Voltage").Model();

    [Fact]
    public void The_frame_of_a_class_is_pinned()
    {
        var controller = new ControllerModel("Voltage", 1, 1, "A controller.", [new(Figure.SampleRate, 1e4, "The rate.")],
            new("private float _last;", "_last = 0.0f;", "_last = duty;", "return _last;", "#define \"H\"\n", "/* C */\n"));
        var trees = UserProject.Generate(LanguageVersion.Latest, new DesignModel("a.ctl", "App", "ADesign", [controller], []))
            .SyntaxTrees;
        Baseline.Check("tests/DesignAsCode.Analyzers.Tests/Baselines/Voltage.g.txt", trees.Single().ToString());
    }

    [Theory]
    [InlineData("Step")]
    [InlineData("Reset")]
    [InlineData("SamplePeriod")]
    [InlineData("SampleRateHz")]
    [InlineData("StepFloat")]
    [InlineData("CSource")]
    [InlineData("Volts")]
    [InlineData("IController")]
    [InlineData("System")]
    [InlineData("App")]
    [InlineData("regulator")]
    public void A_controller_may_have_any_name(string name)
    {
        var controller = UserProject.Load(Designs.Integrator(name).Model()).New("App." + name);
        Assert.Equal(1e-4, controller.SamplePeriod.Value);
        Assert.InRange(controller.Step(new(1), new(0)).Value, 0.9e-3, 1.1e-3);
    }

    [Theory]
    [InlineData("", "Voltage")]
    [InlineData("my-app", "my_app.Voltage")]
    [InlineData("2nd try..class.", "_2nd_try.class.Voltage")]
    [InlineData("@event.DesignAsCode", "event.DesignAsCode.Voltage")]
    public void An_odd_root_namespace_is_made_legal(string space, string type) =>
        Assert.NotNull(UserProject.Load(Loop with { Namespace = space }).GetType(type));

    [Fact]
    public void Designs_may_share_converters_and_values_may_have_any_name()
    {
        var boost = Designs.Boost.Model() with { Controllers = [] };
        string[] names = ["Stage", "Stage", "Equals", "OtherDesign", "record"];
        var other = new DesignModel(
            "other.ctl", "App", "OtherDesign", [], [.. names.Select(n => boost.Values[0] with { Name = n })]);

        var members = UserProject.Load(boost, other).GetType("App.OtherDesign")!.GetProperties().Select(p => p.Name);
        Assert.Equal(["Stage", "Stage_", "Equals", "OtherDesign_", "record"], members);
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        const string Text = "</summary> a & b \"c\" */";
        var model =
            Loop with { Controllers = [Loop.Controllers[0] with { Summary = Text + "\n#error\u2028#error\u0085#error" }] };
        var comment = UserProject.Generate(LanguageVersion.Latest, model)
            .GetTypeByMetadataName("App.Voltage")!.GetDocumentationCommentXml();
        Assert.Equal(Text + " #error #error #error", XElement.Parse(comment!).Element("summary")!.Value);
    }

    [Fact]
    public void Two_controllers_of_one_name_are_one_error_at_the_second()
    {
        var second = Designs.Integrator("Voltage", "second.ctl").Model();
        UserProject.Driver([UserProject.File(Loop), UserProject.File(second)])
            .RunGeneratorsAndUpdateCompilation(UserProject.Empty, out var compilation, out var problems);

        var problem = Assert.Single(problems.Concat(compilation.GetDiagnostics()));
        Assert.Equal(("CTL5001", DiagnosticSeverity.Error), (problem.Id, problem.Severity));
        Assert.Equal($"{second.File}: (1,11)-(1,11)", problem.Location.GetLineSpan().ToString());
        Assert.Contains("loop.ctl(2,12)", problem.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void Names_that_differ_in_case_or_namespace_do_not_clash() => Assert.Equal(3, UserProject.Load(
        Loop,
        Loop with { File = "b.ctl", Namespace = "Other" },
        Designs.Integrator("VOLTAGE", "c.ctl").Model()).ExportedTypes.Count());

    [Fact]
    public void A_damaged_model_is_an_error()
    {
        var result = UserProject.Driver([UserProject.File("x.ctlmodel", "ctlmodel 1\n"), UserProject.File("notes.txt", "")])
            .RunGenerators(UserProject.Empty).GetRunResult();
        Assert.Equal("CTL5002", Assert.Single(result.Diagnostics).Id);
    }

    [Fact]
    public void An_edit_to_CSharp_prints_nothing_again()
    {
        var driver = UserProject.Driver([UserProject.File(Loop)]).RunGenerators(UserProject.Empty);
        var edited = UserProject.Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class A { }", UserProject.Syntax()));
        var run = driver.RunGenerators(edited).GetRunResult().Results.Single();

        Assert.Equal([IncrementalStepRunReason.Cached], Reasons(run.TrackedSteps[DesignGenerator.PrintStep]));
        Assert.Equal(
            [IncrementalStepRunReason.Cached], Reasons(run.TrackedOutputSteps.SelectMany(step => step.Value)).Distinct());
    }

    [Fact]
    public void An_edit_to_one_design_leaves_the_code_of_the_others()
    {
        var before = UserProject.File(Designs.Integrator("Current", "second.ctl").Model());
        var after = UserProject.File(Designs.Integrator("Power", "second.ctl").Model());
        var driver = UserProject.Driver([UserProject.File(Loop), before]).RunGenerators(UserProject.Empty);
        var first = driver.GetRunResult().Results.Single();
        var second = driver.ReplaceAdditionalText(before, after).RunGenerators(UserProject.Empty).GetRunResult().Results.Single();

        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified],
            Reasons(second.TrackedSteps[DesignGenerator.PrintStep]));
        Assert.Same(first.GeneratedSources[0].SourceText, second.GeneratedSources[0].SourceText);
        Assert.Equal(["App.Voltage.g.cs", "App.Power.g.cs"], second.GeneratedSources.Select(source => source.HintName));
    }

    private static IEnumerable<IncrementalStepRunReason> Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        steps.SelectMany(step => step.Outputs).Select(output => output.Reason);
}
