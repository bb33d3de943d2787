using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Reports.Tables;

/// <summary>What a plant is, at its nominal corner.</summary>
public static class PlantTables
{
    public static Table Facts(PlantResult plant, bool withDisturbances = false)
    {
        var rows = new List<Cell[]>();
        if (plant.Corners.Count > 1)
        {
            rows.Add(["corners", $"{Format.Whole(plant.Corners.Count)}; shown is {plant.Corners[0].Name}"]);
        }

        if (plant.Corners[0].Duty is { } duty)
        {
            rows.Add(["duty", Duty(plant, duty)]);
        }

        rows.Add(["G", Describe(plant.Nominal.G)]);
        if (plant.Nominal.G is TransferFunction model && model.Denominator.Degree > 0)
        {
            if (model.Denominator[0] != 0)
            {
                rows.Add(["DC gain", Format.Figure(model.Numerator[0] / model.Denominator[0])]);
            }

            rows.Add(["poles", SystemText.Roots(model.Denominator)]);
            rows.Add(["zeros", SystemText.Roots(model.Numerator)]);
        }

        if (withDisturbances && plant.Nominal.Gv is { } line)
        {
            rows.Add(["Gv", Describe(line)]);
        }

        if (withDisturbances && plant.Nominal.Gi is { } load)
        {
            rows.Add(["Gi", Describe(load)]);
        }

        return Table.OfFacts(rows) with { Notes = plant.Notes };
    }

    private static string Describe(Response response) => response switch
    {
        TransferFunction model => SystemText.Formula(model, 4),
        Sweep sweep => $"measured at {Format.Count(sweep.Omegas.Count, "point")}, " +
            $"{Format.Frequency(sweep.Band.From)} to {Format.Frequency(sweep.Band.To)}",
        _ => "a frequency response",
    };

    private static string Duty(PlantResult plant, double nominal)
    {
        var (least, most, discontinuous) = (nominal, nominal, 0);
        foreach (var corner in plant.Corners)
        {
            least = Math.Min(least, corner.Duty ?? nominal);
            most = Math.Max(most, corner.Duty ?? nominal);
            discontinuous += corner.IsDiscontinuous ? 1 : 0;
        }

        var range = most - least < 1e-4 ? "" : $" ({Format.Fixed(least, 4)} to {Format.Fixed(most, 4)} over the corners)";
        var mode = discontinuous == 0 ? "continuous mode"
            : discontinuous == plant.Corners.Count ? "discontinuous mode"
            : $"discontinuous mode at {Format.Count(discontinuous, "corner")}";
        return $"{Format.Fixed(nominal, 4)}{range}, {mode}";
    }
}
