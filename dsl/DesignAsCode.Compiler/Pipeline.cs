using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Locking;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Compiler.Search;
using DesignAsCode.Control.Loops;
using DesignAsCode.Language;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler;

/// <summary>
/// Read, lower, find coefficients, verify, simulate. Nothing slow starts until the whole input is known to be good.
/// </summary>
internal sealed class Pipeline(IFileReader files, CompileOptions options)
{
    private readonly Dictionary<string, DesignResult> _imports = [];

    public DesignResult Run(string path)
    {
        var read = DesignReader.Read(path, files);
        if (read.Design is not { } design)
        {
            return new(path, read.Diagnostics);
        }

        List<Diagnostic> diagnostics = [.. read.Diagnostics];
        var lowered = LoweredDesign.Of(design, files, options, diagnostics);
        var locked = IsBadInput(diagnostics)
            ? null
            : new DesignLock(design, lowered.Controllers, files, options.Lock, diagnostics);
        if (locked is null || IsBadInput(diagnostics))
        {
            return new(path, InOrder(diagnostics, path)) { Design = design, Plants = lowered.Plants };
        }

        var candidates = AllCores.Map(
            lowered.Controllers.Count, index => Solve(lowered.Controllers[index], lowered.Scenarios, locked));
        var scenarios = candidates.SelectMany(candidate => candidate.Scenarios)
            .Concat(RunWithoutOwnController(lowered.Scenarios, diagnostics))
            .OrderBy(outcome => lowered.Scenarios.FindIndex(plan => ReferenceEquals(plan, outcome.Plan)))
            .ToList();
        diagnostics.AddRange(candidates.SelectMany(candidate => candidate.Diagnostics));
        diagnostics.AddRange(scenarios.SelectMany(outcome => outcome.Diagnostics));

        var result = new DesignResult(path, InOrder(diagnostics, path))
        {
            Design = design,
            Plants = lowered.Plants,
            Controllers = [.. candidates.Select(candidate => candidate.Result)],
            Scenarios = [.. scenarios.Select(outcome => outcome.Result).OfType<ScenarioResult>()],
        };
        return result.Outcome == Outcome.Passed ? result with { LockText = locked.TextFor(result.Controllers) } : result;
    }

    private Candidate Solve(ControllerSetup setup, List<ScenarioPlan> scenarios, DesignLock locked)
    {
        var plans = scenarios.FindAll(plan => plan.Run.Controller == setup.Source);
        var coefficients = locked.CoefficientsOf(setup);
        if (setup.K is null)
        {
            return coefficients is null
                ? new ControllerSearch(setup, plans, options).Run()
                : Candidate.Assess(setup, coefficients, Origin.Locked, plans, options);
        }

        var observer = setup.Observer is { FixedQ: { } q } structure ? new Observer(q, structure.InverseModel) : null;
        var origin = setup.Source.Method is Declared.ControllerMethod.Given ? Origin.Given : Origin.KFactor;
        return Candidate.Assess(setup, coefficients ?? new Compensator(setup.K, observer), origin, plans, options);
    }

    /// <summary>Open-loop scenarios, and those of imported controllers, which run as their own files build them.</summary>
    private List<ScenarioOutcome> RunWithoutOwnController(List<ScenarioPlan> plans, List<Diagnostic> diagnostics)
    {
        List<(ScenarioPlan Plan, Drive? Drive)> runs = [];
        foreach (var plan in plans)
        {
            if (plan.Run.Controller is null)
            {
                runs.Add((plan, null));
            }
            else if (plan.Run.Controller is { IsImported: true } imported)
            {
                var home = Import(imported.Location.File);
                diagnostics.AddRange(home.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error));
                if (home.Controllers.FirstOrDefault(controller => controller.Name == imported.Name) is { IsStable: true } built)
                {
                    runs.Add((plan, new Drive(built)));
                }
            }
        }

        return [.. AllCores.Map(runs.Count, index => ScenarioRunner.Run(runs[index].Plan, runs[index].Drive, options))];
    }

    private DesignResult Import(string path)
    {
        // Updating one design's lock file must not move the controllers of another.
        var pipeline = options.Lock == LockMode.Update ? new Pipeline(files, options with { Lock = LockMode.Use }) : this;
        return _imports.TryGetValue(path, out var result) ? result : _imports[path] = pipeline.Run(path);
    }

    private static bool IsBadInput(List<Diagnostic> diagnostics) =>
        diagnostics.Exists(d => d is { Severity: Severity.Error, Kind.IsVerdict: false });

    /// <summary>By place, the design's own first. A formula that is read at every corner reports once.</summary>
    private static List<Diagnostic> InOrder(List<Diagnostic> diagnostics, string path) => [.. diagnostics
        .Distinct()
        .OrderBy(d => d.Location.File == path ? "" : d.Location.File, StringComparer.Ordinal)
        .ThenBy(d => d.Location.Line)];
}
