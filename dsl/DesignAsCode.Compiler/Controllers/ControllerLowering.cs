using DesignAsCode.Compiler.Data;
using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Compiler.Models;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>
/// From a controller's declaration to its <see cref="ControllerSetup"/>, reporting all that is wrong on the way.
/// </summary>
internal sealed class ControllerLowering(Declared.Design design, PlantLibrary library, List<Diagnostic> diagnostics)
{
    private static readonly Declared.Interval DutyRange = new(0, 0.9);
    private static readonly Declared.Interval Unclamped = new(double.NegativeInfinity, double.PositiveInfinity);

    /// <exception cref="RefusedException">It cannot be set up.</exception>
    public ControllerSetup Lower(Declared.Controller controller)
    {
        var plants = PlantsOf(controller);
        List<Corner> corners = [.. plants.SelectMany(plant => plant.Corners)];
        if (corners.Find(corner => corner.Plant.G is TransferFunction { Numerator.IsZero: true }) is { } idle)
        {
            throw new RefusedException(SetupDiagnostics.NoLoad(idle.Name, controller.Location));
        }

        var asSampled = AsSampled(controller, corners);
        corners.AddRange(asSampled);
        var evaluator = new ResponseEvaluator(library);
        var formulas = new FormulaLowering(evaluator, corners, controller.Observer is not null);
        var minimize = controller.Minimize.Select(peak => Try(() => new Bound(peak, formulas.Lower(peak)))).ToList();
        var demands = controller.Requirements
            .Select(r => Try(() => new Demand(r, r.Peak is null ? null : formulas.Lower(r.Peak))))
            .ToList();

        var k = controller.Method is Declared.ControllerMethod.Given given ? evaluator.Filter(given.K, "K") : null;
        var q = controller.Observer?.Q is { } filter ? evaluator.Filter(filter, "Q") : null;
        var model = controller.Observer is null ? null : ModelOf(controller.Observer, corners[0], evaluator);
        if (minimize.Contains(null) || demands.Contains(null))
        {
            throw new RefusedException();
        }

        var target = design.Targets.FirstOrDefault(target => target.Controller == controller);
        var givesDuty = target is not null || ConvertersOf(controller).Any();
        var output = controller.Output?.Value ?? (givesDuty ? DutyRange : Unclamped);
        var board = target is null ? null : BoardOf(target, output, SizeOf(controller, k, q, model));
        var timing = TimingOf(controller, board, corners);
        var gaps = plants.SelectMany(plant => plant.Gaps).ToList();
        var setup = new ControllerSetup(controller, corners, timing)
        {
            Gaps = [.. gaps, .. AsSampled(controller, gaps)],
            Board = board,
            Output = output,
            HighestVolts = HighestVolts(controller),
            K = k,
            Observer = model is null ? null : new(controller.Observer!.Order, InverseOf(controller.Observer, model, timing), q),
            Minimize = minimize!,
            Notes = [.. evaluator.Notes.Distinct(), .. asSampled.Count > 0 ? [SampledView.Note] : Array.Empty<string>()],
        };
        diagnostics.AddRange(SamplingWarnings(setup, plants).OfType<Diagnostic>());
        setup = setup with { Demands = [.. demands!, .. DefaultObjective.Demands(setup)] };
        return controller.Method is Declared.ControllerMethod.KFactor method ? KFactorMethod.Apply(method, setup) : setup;
    }

    /// <summary>Every plant is tried before any is refused, so that one run reports them all.</summary>
    private List<PlantResult> PlantsOf(Declared.Controller controller) =>
        controller.Plants.Select(library.TryGet).ToList().ConvertAll(plant => plant ?? throw new RefusedException());

    private static List<Corner> AsSampled(Declared.Controller controller, List<Corner> corners) =>
        controller.SampleRate is null ? [] : [.. corners.Select(SampledView.Of).OfType<Corner>()];

    private static IEnumerable<Diagnostic?> SamplingWarnings(ControllerSetup setup, List<PlantResult> plants)
    {
        if (setup.Source.SampleRate is not { } rate)
        {
            yield break;
        }

        foreach (var plant in plants)
        {
            if (plant.Nominal.G is Sweep sweep)
            {
                yield return SweepChecks.PastNyquist(sweep, plant.Name, setup.Timing.Nyquist, rate.Location);
            }
        }

        yield return SamplingEdge.Check(setup, rate.Location);
    }

    private T? Try<T>(Func<T> work)
        where T : class => RefusedException.Catch(diagnostics, work);

    /// <summary>The converters whose duty it gives, by its declaration or in a scenario.</summary>
    private IEnumerable<Declared.Converter> ConvertersOf(Declared.Controller controller) =>
    [
        .. controller.Plants.OfType<Declared.Converter>(),
        .. design.Scenarios.SelectMany(s => s.Runs).Where(run => run.Controller == controller).Select(run => run.Converter),
    ];

    /// <summary>The highest reference that the design gives it; null if it meets no converter.</summary>
    private double? HighestVolts(Declared.Controller controller) => design.Scenarios
        .Where(scenario => scenario.Runs.Any(run => run.Controller == controller))
        .SelectMany(scenario => scenario.Events.SelectMany(happening => happening.Changes))
        .Where(change => change.Setting.Parameter == Declared.Parameter.Reference)
        .Select(change => change.Setting.Value)
        .Concat(ConvertersOf(controller).SelectMany(converter => converter.Corners).Select(corner => corner.Circuit.Vout))
        .Max(volts => (double?)volts);

    private static ControllerSize SizeOf(
        Declared.Controller controller, TransferFunction? k, TransferFunction? q, TransferFunction? model)
    {
        var order = controller.Method switch
        {
            Declared.ControllerMethod.Synthesised synthesised => synthesised.Poles,
            Declared.ControllerMethod.KFactor classical => classical.Type,
            _ => k!.Denominator.Degree,
        };
        return new(order, q?.Denominator.Degree ?? controller.Observer?.Order, model?.Denominator.Degree ?? 0);
    }

    private TargetBoard BoardOf(Declared.Target target, Declared.Interval output, ControllerSize size)
    {
        var board = TargetBoard.Resolve(target, design, output, size);
        diagnostics.AddRange(board.Diagnostics);
        return board.Value ?? throw new RefusedException();
    }

    private LoopTiming TimingOf(Declared.Controller controller, TargetBoard? board, List<Corner> corners)
    {
        var timing = board?.Timing
            ?? (controller.SampleRate is { } rate ? LoopTiming.Sampled(rate.Value) : LoopTiming.Continuous);
        if (controller.Delay is not { } stated)
        {
            if (board is null && corners.Find(corner => timing.SampleRate > 2 * corner.SwitchingFrequency) is { } slower)
            {
                diagnostics.Add(SetupDiagnostics.Oversampled(
                    timing.SampleRate!.Value, slower.SwitchingFrequency!.Value, controller.SampleRate!.Location));
            }

            return timing;
        }

        // A sweep may hold the loop's delay already; a model holds only what it writes.
        var inPlants = corners.Min(corner => (corner.Plant.G as TransferFunction)?.Delay ?? double.PositiveInfinity);
        var least = board?.Timing.Delay ?? 0.5 / timing.SampleRate ?? 0;
        if (stated.Value + inPlants < least * (1 - 1e-9))
        {
            diagnostics.Add(board is null
                ? SetupDiagnostics.ShorterThanHold(stated.Value, least, stated.Location)
                : SetupDiagnostics.ShorterThanTarget(stated.Value, least, stated.Location));
        }

        return timing with { Delay = stated.Value };
    }

    private static TransferFunction ModelOf(Declared.Observer observer, Corner nominal, ResponseEvaluator evaluator) =>
        observer.Model is { } model
            ? evaluator.ModelOf(evaluator.Physical(model, "The observer's model"), null, model.Location)
            : evaluator.ModelOf(nominal.Plant.G, null, observer.Location);

    private static TransferFunction InverseOf(Declared.Observer observer, TransferFunction model, LoopTiming timing)
    {
        var inverse = InverseModel.Of(model, observer.Rolloff?.Value, timing);
        return inverse.Inverse ?? throw new RefusedException(
            SetupDiagnostics.NoInverse(inverse.FaultOmega, observer.Model?.Location ?? observer.Location));
    }
}
