using DesignAsCode.Compiler.Models;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Scenarios;

/// <summary>
/// A scenario with one controller on one converter, lowered as far as it can be without the controller's coefficients.
/// </summary>
internal sealed record ScenarioPlan(Declared.Scenario Source, Declared.ScenarioRun Run, Scenario Scenario)
{
    /// <summary>What a message calls it.</summary>
    public string Subject => Run.Controller is { } controller ? $"{Source.Name} / {controller.Name}" : Source.Name;

    public IEnumerable<Declared.Requirement> RequirementsOn(Declared.ScenarioEvent happening) =>
        Source.Requirements.Concat(happening.Requirements);

    /// <summary>The settling band's half-width in volts.</summary>
    public double BandAt(double reference) => Source.SettlingBand.Value * (Source.SettlingBand.IsRelative ? reference : 1);

    /// <exception cref="RefusedException">Its noise has no usable shape, or its converter no model.</exception>
    public static List<ScenarioPlan> Of(Declared.Scenario declared, PlantLibrary library)
    {
        var band = declared.SettlingBand;
        var scenario = new Scenario
        {
            Duration = new(declared.Duration.Value),
            Model = declared.Model == Declared.ScenarioModel.Averaged ? SimulationModel.Averaged : SimulationModel.Switching,
            Start = declared.Start == Declared.ScenarioStart.Off ? StartFrom.Off : StartFrom.Steady,
            SettlingBand = band.IsRelative ? SettlingBand.Percent(100 * band.Value) : SettlingBand.Within(new(band.Value)),
            Events = [.. declared.Events.Select(Lower)],
            Noise = declared.Noise is { } noise ? Lower(noise, library) : null,
            Adc = declared.AdcStep is { } step ? new Adc(new(step.Value)) : null,
            PwmStep = new(declared.PwmStep?.Value ?? 0),
        };
        foreach (var run in declared.Runs)
        {
            library.Get(run.Converter);
        }

        return [.. declared.Runs.Select(run => new ScenarioPlan(declared, run, scenario))];
    }

    private static SensorNoise Lower(Declared.Noise noise, PlantLibrary library)
    {
        var white = new SensorNoise(new(noise.Rms), noise.Seed);
        return noise.Shape is { } shape && new ResponseEvaluator(library).Filter(shape, "The noise's shape") is var filter
            ? white with { Numerator = filter.Numerator.ToFalling(), Denominator = filter.Denominator.ToFalling() }
            : white;
    }

    private static ScenarioEvent Lower(Declared.ScenarioEvent happening) =>
        new(new(happening.Time), happening.Changes.SelectMany(Lower));

    private static IEnumerable<Change> Lower(Declared.Change change)
    {
        var (values, ramp) = (change.Setting.Values, new Seconds(change.RampTime));
        var setting = SettingOf(change.Setting);
        return values.Select((value, phase) => new Change(setting, value, ramp, values.Count > 1 ? phase : null));
    }

    private static Setting SettingOf(Declared.Setting setting) => setting.Parameter switch
    {
        Declared.Parameter.Reference or Declared.Parameter.Vout => Setting.Reference,
        Declared.Parameter.Duty => Setting.Duty,
        Declared.Parameter.Vin => Setting.InputVoltage,
        Declared.Parameter.Load => Change.Load(new Declared.Load(setting.LoadKind, setting.Value).ToRuntime()).Setting,
        Declared.Parameter.Inductance => Setting.Inductance,
        Declared.Parameter.InductorResistance => Setting.InductorResistance,
        Declared.Parameter.SwitchResistance => Setting.SwitchResistance,
        Declared.Parameter.Capacitance => Setting.Capacitance,
        Declared.Parameter.CapacitorEsr => Setting.CapacitorEsr,
        Declared.Parameter.SwitchingFrequency => Setting.SwitchingFrequency,
        Declared.Parameter.DiodeDrop => Setting.DiodeDrop,
        Declared.Parameter.TurnsRatio => Setting.TurnsRatio,
        _ => throw new ArgumentOutOfRangeException(nameof(setting)),
    };
}
