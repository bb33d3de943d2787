namespace DesignAsCode.Control.Identification;

/// <summary>Rows of a <see cref="TimeRecord"/> that follow each other.</summary>
/// <param name="Inputs">Duty first; each as long as the output.</param>
public sealed record RecordPiece(double[] Output, IReadOnlyList<double[]> Inputs)
{
    /// <summary>The mean of each signal, output first. That of an idle one is exact, which leaves it at zero.</summary>
    internal double[] Means() =>
        [.. Inputs.Prepend(Output).Select(values => values[0] + values.Average(value => value - values[0]))];

    /// <summary>About these means, and after some rows that are so already.</summary>
    internal Signals Centred(double[] means, Signals? before = null)
    {
        var kept = before?.Length ?? 0;
        return new(
            Join(before?.Output, Output, means[0]),
            [.. Inputs.Select((input, k) => Join(before?.Inputs[k], input, means[k + 1]))]);

        ReadOnlyMemory<double> Join(ReadOnlyMemory<double>? start, double[] values, double mean)
        {
            var joined = new double[kept + values.Length];
            start?.CopyTo(joined);
            for (var t = 0; t < values.Length; t++)
            {
                joined[kept + t] = values[t] - mean;
            }

            return joined;
        }
    }
}
