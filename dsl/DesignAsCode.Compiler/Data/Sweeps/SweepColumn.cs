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
internal sealed record SweepColumn(Column Column, Role Role, ScaledUnit Unit, string Label)
{
    private static readonly string[] FrequencyStems = ["freq", "fr\u00E9q", "frek", "frec"];
    private static readonly string[] AngularWords = ["w", "\u03C9", "omega"];
    private static readonly string[] MagnitudeWords = ["gain", "mag", "magnitude", "amplitude", "ampl", "amp", "modulus", "betrag", "vm", "vdb"];
    private static readonly string[] PhaseWords = ["phase", "angle", "arg", "phi", "pha", "phs", "ph", "cph", "vp", "fase", "\u03C6"];
    private static readonly string[] RealWords = ["real", "re", "vr"];
    private static readonly string[] ImaginaryWords = ["imaginary", "imag", "im", "vi"];
    private static readonly string[] Fillers = ["in", "part", "log", "wrapped", "unwrapped", "180", "pi"];

    /// <summary>These are in dB or degrees too, but are not the response.</summary>
    private static readonly string[] NotResponse = ["level", "drive", "margin", "attenuation", "loss", "noise", "snr", "thd", "std", "uncertainty"];

    public bool IsAngular => Column.Name.Has(AngularWords) || Column.Name.Has("angular");

    public bool IsLogarithm => Column.Name.Has("log", "log10", "lg");

    public static bool IsFrequency(ColumnName name) => IsNamedFrequency(name) || name.Unit.Unit is Tables.Unit.Hertz or Tables.Unit.RadiansPerSecond;

    public static bool IsNamedFrequency(ColumnName name) =>
        name.HasWordStarting(FrequencyStems) || (name.Words is [var first, ..] && name.Words.Count <= 3 && IsSymbol(first) && RoleOf(name, name.Unit.Unit) == Role.Other);

    public static SweepColumn[] Of(Table table) => [.. table.Columns.Select(column => Classify(column, table.Columns))];

    private static bool IsSymbol(string word) => word is "f" or "F" || AngularWords.Contains(word, StringComparer.OrdinalIgnoreCase);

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
            var isPolar = (isFirst ? next! : column).Sample.Unit != Tables.Unit.None;
            var part = isPolar ? isFirst ? Role.Magnitude : Role.Phase : isFirst ? Role.Real : Role.Imaginary;
            return new(column, part, new(isPolar && column.Sample.Unit == Tables.Unit.None ? Tables.Unit.Linear : column.Sample.Unit), name.Text);
        }

        if (unit.Unit is Tables.Unit.Hertz or Tables.Unit.RadiansPerSecond || (role == Role.Other && IsNamedFrequency(name)))
        {
            return new(column, Role.Frequency, unit, "");
        }

        if (role == Role.Magnitude && unit.Unit is not (Tables.Unit.Decibel or Tables.Unit.Linear))
        {
            unit = new(name.Has("vdb") ? Tables.Unit.Decibel : name.Has("vm") ? Tables.Unit.Linear : Tables.Unit.None);
        }

        if (role == Role.Phase && unit.Unit is not (Tables.Unit.Degree or Tables.Unit.Radian))
        {
            unit = new(name.Has("180") && name.Has("pi") ? Tables.Unit.Degree : Tables.Unit.None);
        }

        return new(column, column.Sample.IsNumber || name.Text.Length > 0 ? role : Role.Other, unit, LabelOf(name));
    }

    private static bool IsPair(Column first, Column second) => second.Sample.EndsPair
        ? first.Name.Text == second.Name.Text
        : first.Name.Text == second.Name.Text && first.Name.Text.EndsWith(')') && first.Name.Has("v", "i") && RoleOf(first.Name, first.Unit.Unit) == Role.Other;

    private static Role RoleOf(ColumnName name, Unit unit) => unit switch
    {
        _ when name.Has(NotResponse) => Role.Other,
        Tables.Unit.Decibel => Role.Magnitude,
        Tables.Unit.Degree or Tables.Unit.Radian when !name.HasWordStarting(FrequencyStems) => Role.Phase,
        _ when name.Words is ["vdb" or "VDB" or "vm" or "VM", ..] => Role.Magnitude,
        _ when name.Has(RealWords) => Role.Real,
        _ when name.Has(ImaginaryWords) => Role.Imaginary,
        _ when name.Has(PhaseWords) => Role.Phase,
        Tables.Unit.Linear => Role.Magnitude,
        Tables.Unit.None when name.Has(MagnitudeWords) => Role.Magnitude,
        _ => Role.Other,
    };

    private static string LabelOf(ColumnName name)
    {
        string[] dropped = [.. MagnitudeWords, .. PhaseWords, .. RealWords, .. ImaginaryWords, .. Fillers];
        return string.Join(' ', name.Words.Where(word => !dropped.Contains(word, StringComparer.OrdinalIgnoreCase)
            && Units.Parse(word)?.Unit is null or Tables.Unit.Volt or Tables.Unit.Ampere or Tables.Unit.Second));
    }
}
