namespace DesignAsCode.Runtime;

/// <summary>Functions of one variable.</summary>
internal static class Scalar
{
    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    public static double Clamp(double value, double low, double high) => value < low ? low : value > high ? high : value;

    /// <summary>To the nearest multiple of <paramref name="step"/>, unless that is zero.</summary>
    public static double Quantise(double value, double step) => step > 0 ? step * Math.Floor(value / step + 0.5) : value;

    /// <summary>Halves the span between a point where a condition fails and one where it holds, down to rounding.</summary>
    public static (double Fails, double Holds) Bisect(Func<double, bool> condition, double fails, double holds)
    {
        for (var halving = 0; halving < 56; halving++)
        {
            var middle = (fails + holds) / 2;
            (fails, holds) = condition(middle) ? (fails, middle) : (middle, holds);
        }

        return (fails, holds);
    }

    /// <summary>Where a function with one hump is highest, by golden section, to a billionth of the span.</summary>
    public static double Maximise(Func<double, double> function, double low, double high)
    {
        const double Golden = 0.6180339887498949;
        double left = high - Golden * (high - low), right = low + Golden * (high - low);
        double atLeft = function(left), atRight = function(right);
        for (var section = 0; section < 44; section++)
        {
            if (atLeft <= atRight)
            {
                (low, left, atLeft) = (left, right, atRight);
                right = low + Golden * (high - low);
                atRight = function(right);
            }
            else
            {
                (high, right, atRight) = (right, left, atLeft);
                left = high - Golden * (high - low);
                atLeft = function(left);
            }
        }

        return (left + right) / 2;
    }
}
