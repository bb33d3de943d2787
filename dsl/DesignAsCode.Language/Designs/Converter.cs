using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Designs;

/// <summary>One <c>vary</c> statement, with no value twice.</summary>
/// <param name="Nominal">The value that the converter declares, which need not be among <paramref name="Values"/>.</param>
public sealed record Variation(Setting Nominal, IReadOnlyList<Setting> Values, Location Location)
{
    public Parameter Parameter => Nominal.Parameter;

    /// <summary>
    /// Whether it stands for everything between its values, as a range or a tolerance does and a list does not.
    /// </summary>
    public bool IsRange { get; init; }
}

/// <param name="Label">"vin = 46 V, load = 20 ohm", or "nominal" where nothing varies.</param>
/// <param name="Settings">The value of each varied parameter, already applied to <paramref name="Circuit"/>.</param>
public sealed record Corner(string Label, Circuit Circuit, IReadOnlyList<Setting> Settings);

public sealed class Converter : Controllable
{
    public required Circuit Nominal { get; init; }

    public required IReadOnlyList<Variation> Variations { get; init; }

    /// <summary>Where each stated value is given, perhaps in the converter that this one copies.</summary>
    internal Location?[] Locations { get; init; } = [];

    /// <summary>The nominal point first, then every other combination of the varied values.</summary>
    public IReadOnlyList<Corner> Corners => field ??= CornersOver(Variations);

    /// <summary>Where the design gives a value, or the converter's name if it is left to its default.</summary>
    public Location LocationOf(Parameter parameter) => Locations.ElementAtOrDefault((int)parameter) ?? Location;

    /// <summary>How many corners there are, without making them.</summary>
    internal double CountCorners(IReadOnlyList<Variation> variations)
    {
        var (combinations, holdsNominal) = (1.0, true);
        foreach (var variation in variations)
        {
            combinations *= variation.Values.Count;
            holdsNominal &= variation.Values.Any(Nominal.Has);
        }

        return holdsNominal ? combinations : combinations + 1;
    }

    internal List<Corner> CornersOver(IReadOnlyList<Variation> variations)
    {
        List<Setting[]> combinations = [[]];
        foreach (var variation in variations)
        {
            combinations =
                [.. combinations.SelectMany(earlier => variation.Values.Select(Setting[] (value) => [.. earlier, value]))];
        }

        combinations.RemoveAll(settings => Array.TrueForAll(settings, Nominal.Has));
        combinations.Insert(0, [.. variations.Select(variation => variation.Nominal)]);
        return combinations.ConvertAll(settings => new Corner(
            settings.Length == 0 ? "nominal" : string.Join(", ", settings.Select(setting => setting.Text)),
            settings.Aggregate(Nominal, (circuit, setting) => circuit.With(setting)),
            settings));
    }
}
