using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>
/// A waveform over one step, as a power series in the fraction of the step that has passed.
/// Steps are short beside the circuit's time constants, so a waveform is taken to turn round at most once in each.
/// </summary>
internal readonly struct Series(double[] coefficients, int terms)
{
    public const int MaxTerms = 24;

    /// <summary>Stands for a fraction where there is none in the step.</summary>
    public const double Never = 2;

    /// <summary>1 / (k + 1).</summary>
    public static readonly double[] Reciprocals = MakeReciprocals();

    public double Start => coefficients[0];

    public double End
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var sum = 0.0;
            for (var k = terms - 1; k >= 0; k--)
            {
                sum += coefficients[k];
            }

            return sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double fraction)
    {
        var sum = 0.0;
        for (var k = terms - 1; k >= 0; k--)
        {
            sum = sum * fraction + coefficients[k];
        }

        return sum;
    }

    /// <summary>From the start, in units of the step's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double IntegralTo(double fraction)
    {
        var reciprocals = Reciprocals;
        var sum = 0.0;
        for (var k = terms - 1; k >= 0; k--)
        {
            sum = sum * fraction + coefficients[k] * reciprocals[k];
        }

        return sum * fraction;
    }

    /// <summary>Where it has a maximum or a minimum inside the step, or <see cref="Never"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Turn() =>
        terms < 4 || Math.Abs(coefficients[1]) >= 4 * (Math.Abs(coefficients[2]) + Math.Abs(coefficients[3]))
            ? Never
            : FindTurn();

    public double Highest
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            double turn = Turn(), end = End, ends = end > Start ? end : Start;
            return turn < 1 ? Math.Max(ends, At(turn)) : ends;
        }
    }

    /// <summary>Widens a range to hold all of this waveform.</summary>
    public void Cover(ref double low, ref double high)
    {
        var turn = Turn();
        double end = End, inside = turn < 1 ? At(turn) : end;
        low = Math.Min(Math.Min(low, Start), Math.Min(end, inside));
        high = Math.Max(Math.Max(high, Start), Math.Max(end, inside));
    }

    /// <summary>
    /// Where it first passes a level, from above if <paramref name="side"/> is 1 and from below if -1; or <see cref="Never"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Crossing(double level, double side)
    {
        var turn = Turn();
        return turn < 1 && side * (At(turn) - level) < 0 ? Root(level, side, turn)
            : side * (End - level) < 0 ? Root(level, side, 1)
            : Never;
    }

    /// <summary>Makes this the series of only the first part of its step.</summary>
    public void Shorten(double fraction)
    {
        var power = 1.0;
        for (var k = 1; k < terms; k++)
        {
            power *= fraction;
            coefficients[k] *= power;
        }
    }

    private static double[] MakeReciprocals()
    {
        var reciprocals = new double[MaxTerms];
        for (var k = 0; k < MaxTerms; k++)
        {
            reciprocals[k] = 1.0 / (k + 1);
        }

        return reciprocals;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SlopeAt(double fraction)
    {
        var sum = 0.0;
        for (var k = terms - 1; k >= 1; k--)
        {
            sum = sum * fraction + k * coefficients[k];
        }

        return sum;
    }

    /// <summary>False position on the slope. Three rounds are plenty, since the value at a turn is flat in its place.</summary>
    [MethodImpl(Hot.Path)]
    private double FindTurn()
    {
        double low = 0, high = 1, atLow = coefficients[1], atHigh = SlopeAt(1), turn = Never;
        for (var round = 0; round < 3 && atLow * atHigh < 0; round++)
        {
            turn = low + (high - low) * atLow / (atLow - atHigh);
            var slope = SlopeAt(turn);
            (low, atLow, high, atHigh) = slope * atLow > 0 ? (turn, slope, high, atHigh) : (low, atLow, turn, slope);
        }

        return turn;
    }

    /// <summary>Newton's method, kept inside a bracket by bisection. It never returns 0, so that time always moves on.</summary>
    private double Root(double level, double side, double high)
    {
        var low = 0.0;
        var guess = (level - Start) / coefficients[1];
        for (var round = 0; round < 60; round++)
        {
            var fraction = guess > low && guess <= high ? guess : (low + high) / 2;
            var miss = At(fraction) - level;
            (low, high) = side * miss > 0 ? (fraction, high) : (low, fraction);
            guess = fraction - miss / SlopeAt(fraction);
            if (Math.Abs(guess - fraction) <= 1e-9 * fraction)
            {
                return Scalar.Clamp(guess, 1e-12, 1);
            }
        }

        return Math.Max(high, 1e-12);
    }
}
