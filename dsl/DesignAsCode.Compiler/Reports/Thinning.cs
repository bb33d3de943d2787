namespace DesignAsCode.Compiler.Reports;

internal static class Thinning
{
    /// <summary>
    /// At most <paramref name="limit"/> rising indices from <paramref name="start"/> up to <paramref name="end"/>:
    /// both ends, and the least and greatest value of each stretch between, so that no peak is lost.
    /// </summary>
    public static List<int> Extremes(double[] values, int start, int end, int limit)
    {
        var count = end - start;
        if (count <= limit)
        {
            return [.. Enumerable.Range(start, count)];
        }

        var stretches = Math.Max(1, (limit - 2) / 2);
        var kept = new List<int>(limit) { start };
        for (var stretch = 0L; stretch < stretches; stretch++)
        {
            var from = start + 1 + (int)(stretch * (count - 2) / stretches);
            var to = start + 1 + (int)((stretch + 1) * (count - 2) / stretches);
            var (least, greatest) = (from, from);
            for (var k = from; k < to; k++)
            {
                least = values[k] < values[least] ? k : least;
                greatest = values[k] > values[greatest] ? k : greatest;
            }

            kept.Add(Math.Min(least, greatest));
            if (least != greatest)
            {
                kept.Add(Math.Max(least, greatest));
            }
        }

        kept.Add(end - 1);
        return kept;
    }
}
