using System.Reflection;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.CSharp;
using DesignAsCode.Emit.Model;
using DesignAsCode.Runtime;

namespace DesignAsCode.Analyzers.Tests;

/// <summary>Compiles the generated C#, loads it, and holds it against what the build verified.</summary>
public class GeneratedCodeTests
{
    private static readonly Assembly Built = UserProject.Load(Designs.Boost.Model());

    private static Converter Stage => Built.Static<Converter>("App.BoostStageDesign", "Stage");

    [Theory]
    [InlineData("Voltage")]
    [InlineData("Plain")]
    public void It_agrees_with_the_interpreter_bit_for_bit_in_a_loop_that_saturates(string name)
    {
        var generated = Built.New("App." + name);
        var interpreted = Designs.Boost.Controllers.Single(c => c.Name == name).Digital!.Create();
        var simulator = new Simulator(Stage, SimulationModel.Averaged);
        var random = new Random(7);
        double[] wild = [double.NaN, double.PositiveInfinity, -1e30, 1e-42];
        var duties = new List<double>();

        Assert.Equal(interpreted.SamplePeriod, generated.SamplePeriod);
        for (var k = 0; k < 20_000; k++)
        {
            foreach (var controller in new[] { generated, interpreted })
            {
                if (k == 17_000)
                {
                    controller.Reset();
                }
                else if (k == 3000)
                {
                    controller.Start(simulator.Output, simulator.Duty);
                }
            }

            // Neither 20 V nor 600 V can be reached, so the duty rests on each rail in turn.
            var reference = new Volts((k / 4000) switch { 1 => 20, 3 => 600, _ => 100 });
            var measured = new Volts(
                k % 997 == 996 ? wild[k / 997 % wild.Length] : simulator.Output.Value + random.NextDouble() - 0.5);
            simulator.Duty = generated.Step(reference, measured);
            Assert.Equal(BitConverter.DoubleToInt64Bits(interpreted.Step(reference, measured).Value),
                BitConverter.DoubleToInt64Bits(simulator.Duty.Value));
            duties.Add(simulator.Duty.Value);
            simulator.Advance(generated.SamplePeriod);
        }

        Assert.True(duties.Count(d => d == Built.Static<double>("App." + name, "MinDuty")) > 1000);
        Assert.True(duties.Count(d => d == Built.Static<double>("App." + name, "MaxDuty")) > 1000);
    }

    [Fact]
    public void A_step_allocates_nothing()
    {
        var controller = Built.New("App.Voltage");
        _ = controller.Step(new(100), new(99));
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var k = 0; k < 1000; k++)
        {
            _ = controller.Step(new(100), new(k));
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void It_carries_the_verified_figures_and_the_C_files()
    {
        var result = Designs.Boost.Controllers.Single(c => c.Name == "Voltage");
        var files = DesignCompiler.EmitC(Designs.Boost).ToDictionary(f => f.Name, f => f.Text);

        Assert.Equal(10_000, Built.Static<double>("App.Voltage", "SampleRateHz"));
        Assert.Equal(result.PhaseMargin!.Value, Built.Static<double>("App.Voltage", "PhaseMarginDeg"));
        Assert.Equal(result.GainMargin!.Value, Built.Static<double>("App.Voltage", "GainMarginDb"));
        Assert.Equal(result.PhaseMargin.Omega, 2 * Math.PI * Built.Static<double>("App.Voltage", "CrossoverHz"), 1e-9);
        Assert.Equal(double.NaN, Built.Static<double>("App.Voltage", "Gamma"));
        Assert.Equal(files["voltage.h"], Built.Static<string>("App.Voltage", "CHeader"));
        Assert.Equal(files["voltage.c"], Built.Static<string>("App.Voltage", "CSource"));
    }

    [Fact]
    public void A_continuous_controller_has_no_class() => Assert.Null(Built.GetType("App.Analogue"));

    [Fact]
    public void Converters_and_scenarios_are_those_that_the_build_ran()
    {
        var corners = Built.Static<IReadOnlyList<Converter>>("App.BoostStageDesign", "StageCorners");

        Assert.Equal([5.069e-3, 5.085e-3], Stage.Phases.Select(p => Math.Round(p.Inductance.Value, 9)));
        Assert.Equal(Stage, corners[0]);
        Assert.Equal([50, 40, 60], corners.Select(c => c.Load.Value));
        Assert.Equal(Designs.Boost.Scenarios[0].Scenario, Built.Static<Scenario>("App.BoostStageDesign", "Steps"));
        Assert.All(Designs.Boost.Scenarios,
            run => Assert.Equal(run.Scenario, Built.Static<Scenario>("App.BoostStageDesign", "StepsFor" + run.Controller)));
    }

    [Fact]
    public void No_property_of_a_converter_or_a_scenario_is_lost()
    {
        var converter =
            Stage with
            {
                Topology = Topology.Flyback,
                Rectifier = Rectifier.Synchronous,
                DiodeDrop = new(0.7),
                TurnsRatio = 1 / 3.0,
            };
        var scenario = new Scenario
        {
            Duration = new(1),
            Model = SimulationModel.Averaged,
            Start = StartFrom.Off,
            SettlingBand = SettlingBand.Within(new(0.5)),
            Events = [new(new(0.1), new Change(Setting.Inductance, 1e-3, new(0.01), Phase: 1)), new(new(0.2))],
            Noise = new(new(0.02), seed: -5) { Numerator = [1, -2], Denominator = [1, 3e9] },
            Adc = new(new(0.03), Min: null, Max: new(150)),
            PwmStep = new(1e-4),
            ComputationDelay = new(2e-5),
            PwmUpdate = PwmUpdate.AtCounterZero,
        };
        var built = UserProject.Load(new DesignModel("all.ctl", "", "All", [],
            [new("C", ValueKind.Converter, "", RuntimeExpressions.Of(converter)),
                new("S", ValueKind.Scenario, "", RuntimeExpressions.Of(scenario))]));

        Assert.Equal(converter, built.Static<Converter>("All", "C"));
        Assert.Equal(scenario, built.Static<Scenario>("All", "S"));

        // A property that the runtime gains must be set above, and then printed.
        Assert.All(new object[] { converter, scenario },
            value => Assert.All(value.GetType().GetProperties().Where(p => p.CanWrite), property =>
            Assert.NotEqual(property.GetValue(Activator.CreateInstance(value.GetType())), property.GetValue(value))));
    }

    [Fact]
    public void The_shape_has_the_same_API_and_cannot_run()
    {
        var shape = UserProject.Load(DesignModels.Shape(Designs.Boost.Design!, "App", className: ""));

        Assert.Equal(Api(Built), Api(shape));
        Assert.IsType<InvalidOperationException>(
            Assert.Throws<TargetInvocationException>(() => shape.New("App.Voltage")).InnerException);
        Assert.Equal(double.NaN, shape.Static<double>("App.Voltage", "PhaseMarginDeg"));

        static IEnumerable<string> Api(Assembly assembly) =>
            assembly.ExportedTypes.SelectMany(t => t.GetMembers().Select(m => $"{t}: {m}")).Order();
    }
}
