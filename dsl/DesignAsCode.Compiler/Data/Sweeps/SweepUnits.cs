using DesignAsCode.Compiler.Data.Tables;

namespace DesignAsCode.Compiler.Data.Sweeps;

/// <summary>A column's unit, and how it is described to the user.</summary>
internal sealed record ChosenUnit(ScaledUnit Unit, string Description);

/// <summary>
/// Takes units from the file or the arguments. Where neither gives one, it is inferred only if the values leave no doubt.
/// </summary>
internal sealed class SweepUnits(DataArguments arguments, Findings findings)
{
    private const double Degree = Math.PI / 180;

    public ChosenUnit OfFrequency(Trace trace)
    {
        var axis = trace.Frequency;
        if (Stated(axis, "frequency_unit", "Hz", "kHz", "MHz", "rad/s") is { } stated)
        {
            return stated;
        }

        // Other words may be a unit that is not known here: "Frequency (rpm)".
        if (axis.Column.Name.Words.Count > (axis.IsLogarithm ? 2 : 1))
        {
            throw Undecided($"the unit of {axis.Column} is not known", "frequency_unit", "Hz", "kHz", "MHz", "rad/s");
        }

        var unit = axis.IsAngular ? "rad/s" : "Hz";
        var isSpice = trace.Second.Column.Sample.EndsPair || SweepColumn.IsSpiceVector(trace.First.Column.Name);
        if (!isSpice)
        {
            findings.Warnings.Add(DataDiagnostics.Assumed(arguments.File, axis.Column.Name.Text, unit, "frequency_unit"));
        }

        return new(Units.Parse(unit)!.Value, isSpice ? $"{unit}, as SPICE writes it" : $"{unit}, assumed");
    }

    public ChosenUnit OfMagnitude(SweepColumn column, double[] values) =>
        Stated(column, "magnitude_unit", "dB", "linear")
        ?? (Array.Exists(values, value => value < 0)
            ? new(new(Unit.Decibel), "dB, as it has negative values")
            : throw Undecided(
                $"{column.Column} has no unit, and could be in dB or a plain ratio", "magnitude_unit", "dB", "linear"));

    /// <summary>Without a unit, the phase is held against what the slope of the magnitude calls for.</summary>
    public ChosenUnit OfPhase(SweepColumn column, double[] values, double[] omegas, double[] nepers)
    {
        if (Stated(column, "phase_unit", "deg", "rad") is { } stated)
        {
            return stated;
        }

        var order = Enumerable.Range(0, values.Length).Where(k => omegas[k] > 0).OrderBy(k => omegas[k]).ToArray();
        var expected = Slopes.ExpectedPhase([.. order.Select(k => omegas[k])], [.. order.Select(k => nepers[k])]);
        var sloped = order.Zip(expected, (k, phase) => (Value: values[k], Expected: phase))
            .Where(p => Math.Abs(p.Expected) > 25 * Degree).ToArray();
        var largest = values.Max(Math.Abs);
        if (largest < Math.Tau + 0.01 && sloped.Length >= Math.Max(2, values.Length / 10))
        {
            return new(new(Unit.Radian), "rad, as it stays within 2 pi while the magnitude slopes");
        }

        // Unwrapped radians grow as large as degrees where there is a delay, but they neither wrap at 360 nor follow the slope.
        var wraps = largest <= 360 && values.Zip(values.Skip(1)).Any(pair => Math.Abs(pair.First - pair.Second) > 270);
        var lowest = sloped.Take(Math.Max(2, sloped.Length / 3)).ToArray();
        var following = lowest.Count(
            p => Math.Abs(p.Value) > 10 && Math.Abs(Math.IEEERemainder(p.Value * Degree - p.Expected, Math.PI)) < 40 * Degree);
        return wraps || 2 * following > lowest.Length
            ? new(new(Unit.Degree), "deg, as its values show")
            : throw Undecided($"{column.Column} has no unit, and could be in degrees or radians", "phase_unit", "deg", "rad");
    }

    private ChosenUnit? Stated(SweepColumn column, string argument, params string[] choices)
    {
        var given = arguments.OneOf(argument, choices) is { } word ? Units.Parse(word) : null;
        var written = choices.Any(choice => Units.Parse(choice)!.Value.Unit == column.Measure.Unit)
            ? column.Measure
            : (ScaledUnit?)null;
        if (given is not null && written is not null && given != written)
        {
            throw DataArguments.Expected(
                arguments[argument]!,
                $"{Describe(written.Value)}, as {column.Column} says (columns = \"...\" overrules a header)");
        }

        return (given ?? written) is { } unit ? new(unit, Describe(unit)) : null;

        string Describe(ScaledUnit unit) => Array.Find(choices, choice => Units.Parse(choice) == unit)
            ?? $"{Language.Text.Engineering.Number(unit.Scale)} {Describe(unit with { Scale = 1 })}";
    }

    private RefusedException Undecided(string question, string argument, params string[] choices) =>
        new(DataDiagnostics.Undecided(arguments.File, question, argument, choices));
}
