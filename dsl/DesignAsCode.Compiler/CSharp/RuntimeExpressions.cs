using System.Globalization;
using DesignAsCode.Emit.CSharp;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.CSharp;

/// <summary>
/// Prints a value of the runtime as the C# that makes an equal one. It uses constructors alone,
/// because C# 7.3 cannot call an <c>init</c> setter.
/// </summary>
public static class RuntimeExpressions
{
    public static string Of(Converter converter) => Block(nameof(Converter),
        $"topology: {Member(converter.Topology)}",
        $"phases: {Array(nameof(Phase), converter.Phases.Select(Of))}",
        $"inputVoltage: {Of(converter.InputVoltage)}",
        $"outputVoltage: {Of(converter.OutputVoltage)}",
        $"load: {New(nameof(Load), Member(converter.Load.Kind), Number(converter.Load.Value))}",
        $"capacitance: {New(nameof(Farads), Number(converter.Capacitance.Value))}",
        $"switchingFrequency: {New(nameof(Hertz), Number(converter.SwitchingFrequency.Value))}",
        $"capacitorEsr: {Of(converter.CapacitorEsr)}",
        $"rectifier: {Member(converter.Rectifier)}",
        $"diodeDrop: {Of(converter.DiodeDrop)}",
        $"turnsRatio: {Number(converter.TurnsRatio)}");

    public static string Of(IEnumerable<Converter> converters) => Array(nameof(Converter), converters.Select(Of));

    public static string Of(Scenario scenario) => Block(nameof(Scenario),
        $"duration: {Of(scenario.Duration)}",
        $"model: {Member(scenario.Model)}",
        $"start: {Member(scenario.Start)}",
        $"settlingBand: {Of(scenario.SettlingBand)}",
        $"events: {Array(nameof(ScenarioEvent), scenario.Events.Select(Of))}",
        $"noise: {(scenario.Noise is { } noise ? Of(noise) : "null")}",
        $"adc: {(scenario.Adc is { } adc ? New(nameof(Adc), Of(adc.Step), Of(adc.Min), Of(adc.Max)) : "null")}",
        $"pwmStep: {New(nameof(Duty), Number(scenario.PwmStep.Value))}",
        $"computationDelay: {Of(scenario.ComputationDelay)}",
        $"pwmUpdate: {Member(scenario.PwmUpdate)}");

    private static string Of(Phase phase) =>
        New(nameof(Phase), New(nameof(Henries), Number(phase.Inductance.Value)), Of(phase.InductorResistance),
            Of(phase.SwitchResistance));

    private static string Of(ScenarioEvent happening) =>
        New(nameof(ScenarioEvent), Of(happening.Time), Array(nameof(Change), happening.Changes.Select(Of)));

    private static string Of(Change change) =>
        New(nameof(Change), Member(change.Setting), Number(change.Value), Of(change.Ramp),
            change.Phase?.ToString(CultureInfo.InvariantCulture) ?? "null");

    private static string Of(SensorNoise noise) =>
        New(nameof(SensorNoise), Of(noise.Rms), noise.Seed.ToString(CultureInfo.InvariantCulture), Numbers(noise.Numerator),
            Numbers(noise.Denominator));

    private static string Of(SettlingBand band) =>
        New(nameof(SettlingBand), Number(band.Value), band.IsPercent ? "true" : "false");

    private static string Of(Volts? volts) => volts is { } v ? New(nameof(Volts), Number(v.Value)) : "null";

    private static string Of(Seconds? seconds) => seconds is { } s ? New(nameof(Seconds), Number(s.Value)) : "null";

    private static string Of(Ohms ohms) => New(nameof(Ohms), Number(ohms.Value));

    private static string Number(double value) => CSharpText.Literal(value);

    private static string Numbers(IEnumerable<double> values) => $"new double[] {{ {string.Join(", ", values.Select(Number))} }}";

    private static string Member(Enum value) => $"{CSharpText.Runtime}{value.GetType().Name}.{value}";

    private static string New(string type, params string[] arguments) =>
        $"new {CSharpText.Runtime}{type}({string.Join(", ", arguments)})";

    private static string Block(string type, params string[] arguments) => New(type, Indented(arguments));

    private static string Array(string type, IEnumerable<string> items) =>
        $"new {CSharpText.Runtime}{type}[]\n{{{Indented(items)}\n}}";

    private static string Indented(IEnumerable<string> items) =>
        string.Join(",", items.Select(item => "\n" + item)).Replace("\n", "\n    ", StringComparison.Ordinal);
}
