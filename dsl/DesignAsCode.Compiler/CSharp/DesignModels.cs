using DesignAsCode.Compiler.Models;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Emit.CSharp;
using DesignAsCode.Emit.Model;
using DesignAsCode.Language.Designs;

namespace DesignAsCode.Compiler.CSharp;

/// <summary>
/// Makes the source generator's model of a design. Every name comes from the checked design and none from the results,
/// so an IDE that has only the shape sees the API that the build will give.
/// </summary>
public static class DesignModels
{
    /// <param name="className">For the converters and scenarios; empty for the file's name and "Design".</param>
    public static DesignModel Shape(Design design, string space, string className) =>
        ModelOf(design, space, className, result: null, files: []);

    /// <param name="files">The outputs of the same result, which hold each controller's C.</param>
    public static DesignModel Verified(DesignResult result, IReadOnlyList<GeneratedFile> files, string space, string className) =>
        result is { Outcome: Outcome.Passed, Design: { } design }
            ? ModelOf(design, space, className, result, files)
            : throw new ArgumentException("Only a design that passed has code.", nameof(result));

    private static DesignModel ModelOf(
        Design design, string space, string className, DesignResult? result, IReadOnlyList<GeneratedFile> files)
    {
        var controllers = design.Controllers
            .Where(declared => declared is { IsImported: false, SampleRate: not null })
            .Select(declared => ControllerModels.Of(declared, result?.Controllers.First(c => c.Name == declared.Name), files));
        return new(
            design.File,
            space,
            className.Length > 0 ? className : CSharpText.PascalCase(Path.GetFileNameWithoutExtension(design.File)) + "Design",
            [.. controllers],
            [.. DeclaredValues(design, result), .. DerivedValues(design, result)]);
    }

    private static IEnumerable<ValueModel> DeclaredValues(Design design, DesignResult? result)
    {
        foreach (var converter in design.Converters)
        {
            yield return new(converter.Name, ValueKind.Converter, $"The converter {converter.Name} at its nominal point.",
                result is null ? null : RuntimeExpressions.Of(AsBuilt(converter, result).First()));
        }

        foreach (var scenario in design.Scenarios.Where(s => !s.IsImported))
        {
            yield return ScenarioOf(scenario.Name, scenario, scenario.Runs[0], result);
        }
    }

    private static IEnumerable<ValueModel> DerivedValues(Design design, DesignResult? result)
    {
        foreach (var converter in design.Converters)
        {
            yield return new(converter.Name + "Corners", ValueKind.Corners,
                $"The converter {converter.Name} at each corner, the nominal one first.",
                result is null ? null : RuntimeExpressions.Of(AsBuilt(converter, result)));
        }

        // Each controller brings its own delay, and its target's ADC and PWM.
        foreach (var scenario in design.Scenarios.Where(s => !s.IsImported))
        {
            var runs = scenario.Runs.DistinctBy(run => run.Controller).ToList();
            foreach (var run in runs.Count > 1 ? runs : [])
            {
                yield return ScenarioOf($"{scenario.Name}For{run.Controller!.Name}", scenario, run, result);
            }
        }
    }

    /// <summary>
    /// A converter's corners. One that a target drives switches at the rate of that timer, in step with its controller.
    /// </summary>
    private static IEnumerable<Runtime.Converter> AsBuilt(Converter converter, DesignResult result)
    {
        var drivers = result.Design!.Controllers.Where(c => c.Plants.Contains(converter)).Select(c => c.Name).ToList();
        var board = result.Controllers.FirstOrDefault(c => c.Board is not null && drivers.Contains(c.Name))?.Board;
        return converter.Corners
            .Select(corner => corner.Circuit.ToRuntime())
            .Select(corner => board?.Driving(corner) ?? corner);
    }

    private static ValueModel ScenarioOf(string name, Scenario scenario, ScenarioRun run, DesignResult? result)
    {
        var drive = run.Controller is null ? "in open loop" : $"with {run.Controller.Name}";
        var asRun = result?.Scenarios.First(s => s.Name == scenario.Name && s.Controller == run.Controller?.Name);
        return new(
            name, ValueKind.Scenario, $"The scenario {scenario.Name}, as the build runs it {drive} on {run.Converter.Name}.",
            asRun is null ? null : RuntimeExpressions.Of(asRun.Scenario!));
    }
}
