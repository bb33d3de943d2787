using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Designs;

/// <summary>
/// A checked design: every name resolved, every unit checked, every number finite and in range.
/// Numbers are in SI units. Frequencies are in rad/s, except sample rates, clocks and switching frequencies, which are in Hz.
/// Angles are in degrees, gains and gain margins in dB, and percentages are fractions.
/// </summary>
/// <remarks>The lists are in source order, imported files first, and hold imported declarations too.</remarks>
public sealed record Design(
    string File,
    IReadOnlyList<Converter> Converters,
    IReadOnlyList<Plant> Plants,
    IReadOnlyList<Controller> Controllers,
    IReadOnlyList<Scenario> Scenarios,
    IReadOnlyList<Target> Targets)
{
    /// <summary>Those outside controllers. Formulas hold them written out; the list lets an unused one be checked too.</summary>
    public IReadOnlyList<Weight> Weights { get; init; } = [];
}

/// <summary>Something that a design declares. Each is built once, so references to it compare by identity.</summary>
public abstract class Declaration
{
    public required string Name { get; init; }

    /// <summary>Of the name.</summary>
    public required Location Location { get; init; }

    /// <summary>False in the root file. An imported declaration matters only as far as the root file refers to it.</summary>
    public required bool IsImported { get; init; }

    public override string ToString() => Name;
}

public sealed class Weight : Declaration
{
    public required Expression Expression { get; init; }
}

/// <summary>A value, and where the design gives it.</summary>
public sealed record Located<T>(T Value, Location Location);

/// <summary>From <paramref name="Min"/> to <paramref name="Max"/>, both included.</summary>
public readonly record struct Interval(double Min, double Max);
