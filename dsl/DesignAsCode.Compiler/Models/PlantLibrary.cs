using DesignAsCode.Compiler.Data;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Models;

/// <summary>Derives each converter and plant of a design once, when it is first needed. For one thread.</summary>
internal sealed class PlantLibrary(IFileReader files, CompileOptions options, List<Diagnostic> diagnostics)
{
    private readonly Dictionary<Declared.Controllable, PlantResult?> _plants = [];
    private readonly Dictionary<Declared.DataFile, DataResult<Sweep>> _sweeps = [];

    /// <summary>Null if it has not been needed, or could not be derived.</summary>
    public PlantResult? Derived(Declared.Controllable declared) => _plants.GetValueOrDefault(declared);

    public PlantResult? TryGet(Declared.Controllable declared)
    {
        if (!_plants.TryGetValue(declared, out var plant))
        {
            _plants[declared] = plant = RefusedException.Catch(diagnostics, () => declared switch
            {
                Declared.Converter converter => Derive(converter),
                Declared.FormulaPlant formulas => Derive(formulas),
                _ => Identify((Declared.ArmaxPlant)declared),
            });
        }

        return plant;
    }

    /// <exception cref="RefusedException">It could not be derived, and that has been reported.</exception>
    public PlantResult Get(Declared.Controllable declared) => TryGet(declared) ?? throw new RefusedException();

    public DataResult<Sweep> ReadSweep(Declared.DataFile file) =>
        _sweeps.TryGetValue(file, out var sweep) ? sweep : _sweeps[file] = SweepReader.Read(file, files);

    /// <summary>Reports what came with some data, and gives its value.</summary>
    public T Accept<T>(DataResult<T> data, List<string> notes)
        where T : class
    {
        diagnostics.AddRange(data.Diagnostics);
        notes.AddRange(data.Notes);
        return data.Value ?? throw new RefusedException();
    }

    private static PlantResult Derive(Declared.Converter converter)
    {
        var corners = converter.Corners.Select(declared => Linearise(converter, declared)).ToList();
        var edges = ConductionEdge.Of(converter, corners.ConvertAll(corner => corner.IsDiscontinuous))
            .ToLookup(edge => edge.IsInRange, edge => Linearise(converter, edge.Corner));
        corners.AddRange(edges[true]);
        var discontinuous = corners.FindAll(corner => corner.IsDiscontinuous);
        return new(converter.Name, corners, discontinuous.Count switch
        {
            0 => [],
            1 => [$"{discontinuous[0].Name} is in discontinuous conduction, and is modelled so."],
            var count =>
            [
                $"{count} of {corners.Count} corners, such as {discontinuous[0].Name}, "
                + "are in discontinuous conduction, and are modelled so.",
            ],
        })
        {
            Gaps = [.. edges[false]],
        };
    }

    private static Corner Linearise(Declared.Converter converter, Declared.Corner declared)
    {
        var name = converter.Corners.Count == 1 ? converter.Name : $"{converter.Name} at {declared.Label}";
        try
        {
            var circuit = declared.Circuit.ToRuntime();
            var point = OperatingPoint.Of(circuit);
            if (point.Reach != Reach.Reached)
            {
                throw new RefusedException(
                    ModelDiagnostics.Unreachable(name, circuit, point, converter.LocationOf(Declared.Parameter.Vout)));
            }

            return new(name, SmallSignal.Linearise(circuit, point), point.Duty.Value, point.Conduction != Conduction.Continuous)
            {
                Circuit = circuit,
                SampledG = circuit.CapacitorEsr.Value > 0 ? () => SmallSignal.Sampled(circuit, point) : null,
                SwitchingFrequency = circuit.SwitchingFrequency.Value,
            };
        }
        catch (ArgumentException fault)
        {
            throw new RefusedException(ModelDiagnostics.NoModel(name, fault.Message, converter.Location));
        }
    }

    private PlantResult Derive(Declared.FormulaPlant plant)
    {
        var followed = plant.VariesWith is { } varying ? Get(varying) : null;
        var (cornerCount, gapCount) = (followed?.Corners.Count ?? 1, followed?.Gaps.Count ?? 0);
        List<string> notes = [];
        var corners = Enumerable.Range(0, cornerCount).Select(point => Evaluate(plant, followed, point, notes)).ToList();
        if (corners[0].Plant is { G: Sweep sweep } nominal)
        {
            diagnostics.AddRange(SweepChecks.OfPlant(sweep, plant.Name, nominal.UnstablePoles, plant.G.Location));
        }

        return new(plant.Name, corners, [.. notes.Distinct()])
        {
            Gaps = [.. Enumerable.Range(cornerCount, gapCount).Select(point => Evaluate(plant, followed, point, notes: []))],
        };
    }

    /// <param name="followed">The converter that it varies with, if any.</param>
    /// <param name="point">See <see cref="PlantResult.PointAt"/>.</param>
    private Corner Evaluate(Declared.FormulaPlant plant, PlantResult? followed, int point, List<string> notes)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var evaluator = new ResponseEvaluator(this, plant.VariesWith, point);
        var g = evaluator.Physical(plant.G, "G");

        // Taken now, before Gv and Gi add theirs.
        var (sources, support) = (evaluator.Sources.ToList(), evaluator.Support);
        var mayBeUnstable = evaluator.MayHideUnstablePoles || sources.Exists(source => source.Plant.UnstablePoles > 0);
        if (g is Sweep && plant.UnstablePoles is null && mayBeUnstable)
        {
            throw new RefusedException(ModelDiagnostics.UnstablePolesUnknown(plant.Name, plant.G.Location));
        }

        var responses = new Plant(
            g,
            plant.Gv is null ? null : Disturbance(evaluator, plant.Gv, "Gv", g),
            plant.Gi is null ? null : Disturbance(evaluator, plant.Gi, "Gi", g),
            plant.UnstablePoles?.Value ?? 0);
        notes.AddRange(evaluator.Notes);
        var name = plant.Name + followed?.PointAt(point).Name[followed.Name.Length..];
        return new(name, responses, IsDiscontinuous: sources.Exists(source => source.IsDiscontinuous))
        {
            SwitchingFrequency = sources.Min(source => source.SwitchingFrequency),
            Support = support,
            SampledG = g is TransferFunction && sources.Exists(source => source.SampledG is not null)
                ? () => new ResponseEvaluator(this, plant.VariesWith, point) { ReadsAsSampled = true }.Physical(plant.G, "G")
                : null,
        };
    }

    /// <summary>Feedback through G can hold only the unstable modes that G has.</summary>
    private static Response Disturbance(ResponseEvaluator evaluator, Declared.Expression expression, string name, Response g)
    {
        var path = evaluator.Physical(expression, name);
        if (path is TransferFunction model && g is TransferFunction duty)
        {
            var shared = duty.Denominator.Roots();
            var unstable = model.Denominator.Roots().Where(pole => pole.Real > 0);
            if (unstable.Any(pole => !shared.Any(other => (other - pole).Magnitude < 0.01 * pole.Magnitude)))
            {
                throw new RefusedException(ModelDiagnostics.UnstableDisturbance(name, expression.Location));
            }
        }

        return path;
    }

    private PlantResult Identify(Declared.ArmaxPlant plant)
    {
        options.Progress?.Invoke($"Identifying {plant.Name}");
        var source = plant.Source is null ? null : Get(plant.Source).Corners[0];
        List<string> notes = [];
        var identified = Accept(PlantIdentifier.Identify(plant, source?.Circuit, files, options.Cancellation), notes);
        return new(plant.Name, [identified with { SwitchingFrequency = source?.SwitchingFrequency }], notes);
    }
}
