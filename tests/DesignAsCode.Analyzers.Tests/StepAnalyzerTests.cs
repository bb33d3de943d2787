extern alias hosted;

using System.Globalization;
using DesignAsCode.Compiler.CSharp;
using DesignAsCode.Language.Diagnostics;
using hosted::DesignAsCode.Analyzers;
using hosted::DesignAsCode.Analyzers.Usage;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Diagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace DesignAsCode.Analyzers.Tests;

/// <summary>Voltage samples at 10 kHz, and Plain at 5 kHz.</summary>
public class StepAnalyzerTests
{
    private static readonly Compilation Generated = UserProject.Generate(LanguageVersion.Latest, Designs.Boost.Model());

    [Theory]
    [InlineData("CTL5101", "c.Step(r, y);")]
    [InlineData("CTL5101", "any?.Step(r, y);")]
    [InlineData("CTL5101", "new Own().Step(r, y);")]
    [InlineData("CTL5102", "for (var k = 0; k < 9; k++) { var v = new Voltage(); d = v.Step(r, y); }")]
    [InlineData("CTL5102", "while (true) { d = new Voltage().Step(r, y); }")]
    [InlineData("CTL5102", "while (flag) { c = new(); d = c.Step(r, y); }")]
    [InlineData(
        "CTL5102",
        "foreach (var x in all) { IController v = new Voltage(); sim.Duty = v.Step(x, sim.Output); sim.Advance(v.SamplePeriod); }")]
    [InlineData("CTL5103", "while (flag) { sim.Duty = c.Step(r, sim.Output); sim.Advance(new Seconds(1e-3)); }")]
    [InlineData(
        "CTL5103",
        "var dt = new Seconds(5e-5); while (flag) { d = c.Step(r, y); sim.Advance(dt); Console.WriteLine(sim.Output); }")]
    [InlineData(
        "CTL5103",
        "IController p = new Plain(); while (flag) { d = p.Step(r, y); sim.Advance(new Hertz(10_000).Period); }")]
    [InlineData("CTL5103", "while (flag) { d = c.Step(r, y); sim.Advance(new(1e-4)); sim.Advance(new(1e-4)); }")]
    [InlineData("CTL5104", "d = c.Step(sim.Output, new Volts(100));")]
    [InlineData("CTL5104", "var goal = sim.Converter.OutputVoltage; d = c.Step(measured: goal, reference: sim.MeanOutput);")]
    public async Task A_mistake_is_found(string id, string code) => Assert.Equal(id, Assert.Single(await Analyze(code)).Id);

    [Theory]
    [InlineData("_ = c.Step(r, y);")]
    [InlineData("Action act = () => c.Step(r, y);")]
    [InlineData("new Stair().Step(r, y); new Own().Step(3);")]
    [InlineData("foreach (var x in all) { var v = new Voltage(); d = v.Step(r, x); }")]
    [InlineData("for (var k = 0; k < 9; k++) { var x = new Volts(k); d = new Voltage().Step(r, x); }")]
    [InlineData("var k = 0; while (k < 9) { d = new Voltage().Step(r, all[k++]); }")]
    [InlineData("for (var k = 0; k < 9; k++) { var v = new Voltage(); for (var n = 0; n < 9; n++) d = v.Step(r, y); }")]
    [InlineData("while (true) { if (flag) c = new Voltage(); d = c.Step(r, y); }")]
    [InlineData("while (true) { d = c.Step(r, y); if (flag) continue; c = new Voltage(); }")]
    [InlineData("while (true) { var v = new Voltage(); _ = v.Step(r, y); Run(v); }")]
    [InlineData("while (true) { var v = new Voltage(); Func<Duty> next = () => v.Step(r, y); }")]
    [InlineData("while (true) { d = new Own().Step(r, y); }")]
    [InlineData("foreach (var x in all) { var s = new Simulator(sim.Converter); s.Duty = new Voltage().Step(x, s.Output); s.Advance(new(1)); }")]
    [InlineData("while (flag) { sim.Duty = c.Step(r, sim.Output); sim.Advance(c.SamplePeriod); }")]
    [InlineData("while (flag) { d = c.Step(r, y); sim.Advance(new Seconds(1 / Voltage.SampleRateHz)); }")]
    [InlineData("while (flag) { sim.Advance(new(3e-5)); d = c.Step(r, y); sim.Advance(new(7e-5)); }")]
    [InlineData("while (flag) { d = c.Step(r, y); for (var n = 0; n < 10; n++) sim.Advance(new(1e-5)); }")]
    [InlineData("for (var k = 0; ; k++) { if (k % 10 == 0) d = c.Step(r, y); sim.Advance(new(1e-5)); }")]
    [InlineData("for (var k = 0; ; k++) { d = k % 10 == 0 ? c.Step(r, y) : d; sim.Advance(new(1e-5)); }")]
    [InlineData("for (var k = 0; ; k++) { sim.Advance(new(1e-5)); if (k % 10 != 0) continue; d = c.Step(r, y); }")]
    [InlineData("while (flag) { d = c.Step(r, y); d = c.Step(r, y); sim.Advance(new(2e-4)); }")]
    [InlineData("while (flag) { d = c.Step(r, y); sim.Advance(new(5e-5)); Rest(); } void Rest() => sim.Advance(new(5e-5));")]
    [InlineData("var dt = new Seconds(1); dt = c.SamplePeriod; while (flag) { d = c.Step(r, y); sim.Advance(dt); }")]
    [InlineData("while (flag) { d = any.Step(r, y); sim.Advance(new(1e-3)); }")]
    [InlineData("foreach (var x in all) { c.Reset(); d = c.Step(x, y); sim.Advance(new(1)); }")]
    [InlineData("d = c.Step(new Volts(100), sim.Output); d = c.Step(sim.Output, y); d = c.Step(sim.Output, sim.Output);")]
    public async Task Code_that_may_be_meant_is_left_alone(string code) => Assert.Empty(await Analyze(code));

    [Fact]
    public async Task A_wrong_step_gives_both_times()
    {
        var found = Assert.Single(await Analyze("while (flag) { d = c.Step(r, y); sim.Advance(new(1e-3)); }"));
        Assert.StartsWith("The simulator advances 0.001 s for each step of 'Voltage', which was designed for 0.0001 s.",
            found.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_rule_is_explained_under_its_own_title() => Assert.Equal(
        Fields<DiagnosticDescriptor>(typeof(Rules)).Select(r => $"{r.Id} {r.DefaultSeverity} {r.Title}"),
        Fields<DiagnosticKind>(typeof(RoslynDiagnostics)).Select(k => $"{k.Id} {k.Severity} {k.Title}"));

    private static IEnumerable<T> Fields<T>(Type catalogue) =>
        catalogue.GetFields().Select(field => field.GetValue(null)).OfType<T>();

    private static async Task<IEnumerable<Diagnostic>> Analyze(string code)
    {
        var compilation = Generated.AddSyntaxTrees(CSharpSyntaxTree.ParseText($$"""
            using System;
            using App;
            using DesignAsCode.Runtime;

            class Stair { public Duty Step(Volts a, Volts b) => default; }

            class Own : IController
            {
                public Seconds SamplePeriod => default;
                public Duty Step(Volts reference, Volts measured) => default;
                public int Step(int count) => count;
                public void Reset() { }
                public void Start(Volts measured, Duty duty) { }
            }

            class User
            {
                static void Run(IController controller) { }
                static void Use(Voltage c, IController any, Simulator sim, Volts r, Volts y, Volts[] all, Duty d, bool flag) { {{code}} }
            }
            """, UserProject.Syntax()));
        Assert.DoesNotContain(compilation.GetDiagnostics(), d => d.Severity == DiagnosticSeverity.Error);
        return await compilation.WithAnalyzers([new StepAnalyzer()]).GetAnalyzerDiagnosticsAsync();
    }
}
