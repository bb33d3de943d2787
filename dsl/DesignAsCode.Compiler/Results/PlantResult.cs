using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Results;

/// <summary>A plant at one operating point.</summary>
/// <param name="Name">For a message: "Stage at vin = 46 V, load = 20 ohm", or the plant's name if it has one corner.</param>
/// <param name="Duty">The steady duty, for a converter.</param>
public sealed record Corner(string Name, Plant Plant, double? Duty = null, bool IsDiscontinuous = false)
{
    /// <summary>For a converter, whose G is from the duty itself.</summary>
    public Runtime.Converter? Circuit { get; init; }

    /// <summary>In Hz, for a converter or a plant that is derived from one.</summary>
    public double? SwitchingFrequency { get; init; }

    /// <summary>For a G that is fitted or identified, or is made from one that is.</summary>
    public Support? Support { get; init; }

    /// <summary>Works out G as an ADC sees it; null where no converter's ESR is in G.</summary>
    internal Func<Response>? SampledG { get; init; }
}

/// <summary>Where a model rests on data, in rad/s.</summary>
/// <param name="Band">What the data cover.</param>
/// <param name="KnownUpTo">How far up they fix the model to 10 %.</param>
public sealed record Support(Band Band, double KnownUpTo)
{
    /// <summary>That of a model which is made from two.</summary>
    public static Support? Common(Support? a, Support? b) =>
        a is null || b is null ? a ?? b : new(a.Band.Within(b.Band), Math.Min(a.KnownUpTo, b.KnownUpTo));
}

/// <summary>A converter or a plant.</summary>
/// <param name="Corners">The nominal one first.</param>
/// <param name="Notes">What was understood from data: columns, units, points, band, fit.</param>
public sealed record PlantResult(string Name, IReadOnlyList<Corner> Corners, IReadOnlyList<string> Notes)
{
    public Plant Nominal => Corners[0].Plant;

    /// <summary>
    /// Changes of the mode of conduction that lie between listed values. They are looked at, but are no corners.
    /// </summary>
    internal IReadOnlyList<Corner> Gaps { get; init; } = [];

    /// <summary>Counts through the corners, and then through the gaps.</summary>
    internal Corner PointAt(int index) => index < Corners.Count ? Corners[index] : Gaps[index - Corners.Count];
}
