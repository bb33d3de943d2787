using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Compiler.Models;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler;

/// <summary>The root file's declarations as mathematics. One that could not be lowered is left out, and has an error.</summary>
/// <param name="Plants">Those of the root file, and the imported ones that it uses.</param>
internal sealed record LoweredDesign(List<PlantResult> Plants, List<ControllerSetup> Controllers, List<ScenarioPlan> Scenarios)
{
    public static LoweredDesign Of(
        Declared.Design design, IFileReader files, CompileOptions options, List<Diagnostic> diagnostics)
    {
        var library = new PlantLibrary(files, options, diagnostics);
        List<Declared.Controllable> plants = [.. design.Converters, .. design.Plants];
        foreach (var plant in Own(plants))
        {
            library.TryGet(plant);
        }

        foreach (var weight in Own(design.Weights))
        {
            RefusedException.Catch(diagnostics, () => new ResponseEvaluator(library).Physical(weight.Expression, weight.Name));
        }

        var lowering = new ControllerLowering(design, library, diagnostics);
        var controllers = Own(design.Controllers)
            .Select(controller => RefusedException.Catch(diagnostics, () => lowering.Lower(controller)))
            .OfType<ControllerSetup>()
            .ToList();
        diagnostics.AddRange(controllers.Select(setup => DutyHeadroom.Check(setup, library)).OfType<Diagnostic>());
        diagnostics.AddRange(FirmwareFiles.Clashes(Own(design.Controllers)));
        diagnostics.AddRange(
            Own(design.Targets).Where(target => target.Controller.IsImported).Select(SetupDiagnostics.ImportedController));

        var scenarios = Own(design.Scenarios)
            .SelectMany(scenario => RefusedException.Catch(diagnostics, () => ScenarioPlan.Of(scenario, library)) ?? [])
            .ToList();
        return new([.. plants.Select(library.Derived).OfType<PlantResult>()], controllers, scenarios);
    }

    private static IEnumerable<T> Own<T>(IEnumerable<T> declarations)
        where T : Declared.Declaration => declarations.Where(declaration => !declaration.IsImported);
}
