namespace DesignAsCode.Control.Classical;

internal static class PreferredValues
{
    /// <summary>
    /// E24 is older than the formula of the finer series and departs from it. E12 and E6 take every second and fourth.
    /// </summary>
    private static readonly int[] E24 =
        [100, 110, 120, 130, 150, 160, 180, 200, 220, 240, 270, 300, 330, 360, 390, 430, 470, 510, 560, 620, 680, 750, 820, 910];

    /// <summary>The nearest value of the series and its neighbours on either side.</summary>
    public static double[] Around(double value, ESeries series, int neighbours)
    {
        var guess = (int)Math.Round(Math.Log10(value) * (int)series);
        var nearest = guess;
        for (var step = guess - 1; step <= guess + 1; step++)
        {
            nearest = Math.Abs(Math.Log(At(step, series) / value)) < Math.Abs(Math.Log(At(nearest, series) / value))
                ? step
                : nearest;
        }

        var values = new double[2 * neighbours + 1];
        for (var k = 0; k < values.Length; k++)
        {
            values[k] = At(nearest - neighbours + k, series);
        }

        return values;
    }

    /// <summary>The value this many steps above 1.</summary>
    public static double At(int step, ESeries series)
    {
        var count = (int)series;
        var decade = (int)Math.Floor((double)step / count);
        var index = step - decade * count;
        var digits = count <= 24 ? E24[index * 24 / count] : Math.Round(100 * Math.Pow(10, (double)index / count));

        // The standard's one exception to its formula.
        digits = digits == 919 ? 920 : digits;

        // Dividing by an exact power of ten gives the double that the printed value parses to.
        return decade >= 2 ? digits * Math.Pow(10, decade - 2) : digits / Math.Pow(10, 2 - decade);
    }
}
