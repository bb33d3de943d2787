namespace DesignAsCode.Control.Identification;

/// <summary>Holds out the last quarter of the samples, or more if that has less than a quarter of the duty's movement.</summary>
internal sealed class Split(int samples, double movement)
{
    private int _samples = samples - samples / 4;
    private double _movement = 0.75 * movement;

    public static double Movement(ReadOnlySpan<double> duty)
    {
        double sum = 0;
        for (var t = 1; t < duty.Length; t++)
        {
            sum += Math.Abs(duty[t] - duty[t - 1]);
        }

        return sum;
    }

    /// <summary>How many of the next samples are for the estimate.</summary>
    public int Take(ReadOnlySpan<double> duty)
    {
        var count = 0;
        while (count < Math.Min(duty.Length, _samples) && (_movement -= Math.Abs(duty[count] - duty[Math.Max(count - 1, 0)])) > 0)
        {
            count++;
        }

        _samples -= count;
        return count;
    }
}
