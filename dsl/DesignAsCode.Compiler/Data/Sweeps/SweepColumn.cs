using DesignAsCode.Compiler.Data.Tables;

namespace DesignAsCode.Compiler.Data.Sweeps;

internal enum Role
{
    Other,
    Frequency,
    Magnitude,
    Phase,
    Real,
    Imaginary,
}

/// <summary>What a column of a sweep holds, as told by its heading and its cells.</summary>
/// <param name="Label">What is left of the heading to tell one trace from another: "OL" of "OL Phase (Deg)".</param>
internal sealed record SweepColumn(Column Column, Role Role, ScaledUnit Measure, string Label)
{
    private static readonly string[] FrequencyStems = ["freq", "fr\u00E9q", "frek", "frec"];
    private static readonly string[] AngularWords = ["w", "\u03C9", "omega"];
    private static readonly string[] MagnitudeWords =
        ["gain", "mag", "magnitude", "amplitude", "ampl", "amp", "modulus", "betrag", "vm", "vdb"];
    private static readonly string[] PhaseWords =
        ["phase", "angle", "arg", "phi", "pha", "phs", "ph", "cph", "vp", "fase", "\u03C6"];
    private static readonly string[] RealWords = ["real", "re", "vr"];
    private static readonly string[] ImaginaryWords = ["imaginary", "imag", "im", "vi"];
    private static readonly string[] Fillers = ["in", "part", "log", "wrapped", "unwrapped", "180", "pi"];

    /// <summary>These are in dB or degrees too, but are not the response.</summary>
    private static readonly string[] NotResponse =
        ["level", "drive", "margin", "attenuation", "loss", "noise", "snr", "thd", "std", "uncertainty"];

    public bool IsAngular => Column.Name.Has(AngularWords) || Column.Name.Has("angular");

    public bool IsLogarithm => Column.Name.Has("log", "log10", "lg");

    public static bool IsFrequency(ColumnName name) =>
        IsNamedFrequency(name) || name.Unit.Unit is Unit.Hertz or Unit.RadiansPerSecond;

    public static bool IsNamedFrequency(ColumnName name) => name.HasWordStarting(FrequencyStems)
        || (name.Words is [var first, ..] and { Count: <= 3 } && IsSymbol(first) && RoleOf(name, name.Unit.Unit) == Role.Other);

    /// <summary>Such as "v(out)" or "vdb(out)".</summary>
    public static bool IsSpiceVector(ColumnName name) =>
        name.Text.EndsWith(')') && name.Has("v", "i", "vdb", "vm", "vr") && name.Words is not [.., "V"];

    public static SweepColumn[] Of(Table table) => [.. table.Columns.Select(column => Classify(column, table.Columns))];

    private static bool IsSymbol(string word) =>
        word is "f" or "F" || AngularWords.Contains(word, StringComparer.OrdinalIgnoreCase);

    private static SweepColumn Classify(Column column, IReadOnlyList<Column> columns)
    {
        var (name, unit) = (column.Name, column.Unit);
        var next = columns.ElementAtOrDefault(column.Index + 1);
        var before = columns.ElementAtOrDefault(column.Index - 1);
        var role = RoleOf(name, unit.Unit);

        // A complex value: in one cell, or as ngspice writes it, in two under one name.
        var isFirst = next is not null && IsPair(column, next);
        if (isFirst || (before is not null && IsPair(before, column)))
        {
            var (first, second) = isFirst ? (column.Sample.Unit, next!.Sample.Unit) : (before!.Sample.Unit, column.Sample.Unit);
            return (IsPolar: first == Unit.Decibel || second is Unit.Degree or Unit.Radian, isFirst) switch
            {
                (true, true) => new(column, Role.Magnitude, new(first == Unit.Decibel ? first : Unit.Linear), name.Text),
                (true, false) => new(column, Role.Phase, new(second), name.Text),
                _ => new(column, isFirst ? Role.Real : Role.Imaginary, new(Unit.None), name.Text),
            };
        }

        if (unit.Unit is Unit.Hertz or Unit.RadiansPerSecond || (role == Role.Other && IsNamedFrequency(name)))
        {
            return new(column, Role.Frequency, unit, "");
        }

        if (role == Role.Magnitude && unit.Unit is not (Unit.Decibel or Unit.Linear))
        {
            unit = new(name.Has("vdb") ? Unit.Decibel : name.Has("vm", "ratio") ? Unit.Linear : Unit.None);
        }

        if (role == Role.Phase && unit.Unit is not (Unit.Degree or Unit.Radian))
        {
            unit = new(name.Has("180") && name.Has("pi") ? Unit.Degree : Unit.None);
        }

        return new(column, role, unit, LabelOf(name));
    }

    private static bool IsPair(Column first, Column second) => first.Name.Text == second.Name.Text
        && (second.Sample.EndsPair || (IsSpiceVector(first.Name) && RoleOf(first.Name, first.Unit.Unit) == Role.Other));

    private static Role RoleOf(ColumnName name, Unit unit) => unit switch
    {
        _ when name.Has(NotResponse) => Role.Other,
        Unit.Decibel => Role.Magnitude,
        Unit.Degree or Unit.Radian when !name.HasWordStarting(FrequencyStems) => Role.Phase,
        _ when name.Words is ["vdb" or "VDB" or "vm" or "VM", ..] => Role.Magnitude,
        _ when name.Has(RealWords) => Role.Real,
        _ when name.Has(ImaginaryWords) => Role.Imaginary,
        _ when name.Has(PhaseWords) => Role.Phase,
        Unit.Linear => Role.Magnitude,
        Unit.None when name.Has(MagnitudeWords) || name.Text is ['|', .., '|'] => Role.Magnitude,
        _ => Role.Other,
    };

    private static string LabelOf(ColumnName name)
    {
        string[] dropped = [.. MagnitudeWords, .. PhaseWords, .. RealWords, .. ImaginaryWords, .. Fillers];
        return string.Join(' ', name.Words.Where(word => !dropped.Contains(word, StringComparer.OrdinalIgnoreCase)
            && Units.Parse(word)?.Unit is null or Unit.Volt or Unit.Ampere or Unit.Second));
    }
}
