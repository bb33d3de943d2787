using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>
/// A response, kept as its lowest and highest value in slices of time. A slice lasts 0.2 % of the time that has passed,
/// so a few thousand hold any run; extremes are exact, and a settling time is rounded up by no more than a slice.
/// The target need not be known until the end, which is what an open loop needs.
/// </summary>
internal sealed class Envelope
{
    private const double Growth = 1.002;

    /// <summary>The part of a response, at its end, that has to show that it has settled.</summary>
    private const double Tail = 0.1;

    private Slice[] _slices = new Slice[1024];
    private int _count;
    private double _sliceEnd = double.NegativeInfinity;

    public void Clear() => (_count, _sliceEnd) = (0, double.NegativeInfinity);

    /// <summary>Times count from the event, and rise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double time, double value)
    {
        if (time <= _sliceEnd)
        {
            ref var slice = ref _slices[_count - 1];
            slice.Low = value < slice.Low ? value : slice.Low;
            slice.High = value > slice.High ? value : slice.High;
            return;
        }

        if (_count == _slices.Length)
        {
            Array.Resize(ref _slices, _count + _count / 2);
        }

        _slices[_count++] = new() { Start = time, Low = value, High = value };
        _sliceEnd = time * Growth;
    }

    /// <summary>Of all values.</summary>
    public (double Low, double High) Range() => Range(0, _count);

    /// <summary>Of the values in the last tenth of a response of this length.</summary>
    public (double Low, double High) TailRange(double length) => Range(SliceAt((1 - Tail) * length), _count);

    /// <summary>
    /// When the response enters the band for good. Null unless it shows that it stays: it must be inside for the last tenth,
    /// for clearly longer than any earlier stay between two excursions (or it may be a limit cycle), and not on its way out.
    /// </summary>
    /// <param name="target">The middle of the band.</param>
    /// <param name="band">Its half-width.</param>
    /// <param name="length">Of the response.</param>
    /// <param name="quietFrom">When ramps end. An excursion up to then is theirs, and no sign of a cycle.</param>
    /// <param name="foresight">How far a drift at the end is followed on, as a part of the length.</param>
    public double? SettlingTime(double target, double band, double length, double quietFrom, double foresight)
    {
        var (entry, longestStay) = (0, 0.0);
        for (var k = 0; k < _count; k++)
        {
            if (!(_slices[k].High <= target + band && _slices[k].Low >= target - band))
            {
                var between = entry > 0 && _slices[entry].Start >= quietFrom;
                longestStay = between ? Math.Max(longestStay, _slices[k].Start - _slices[entry].Start) : longestStay;
                entry = k + 1;
            }
        }

        var stay = entry < _count ? length - _slices[entry].Start : 0;
        var stays = stay >= Tail * length && stay > 1.25 * longestStay
            && Math.Abs(Heading(entry, length, foresight) - target) <= band;
        return stays ? _slices[entry].Start : null;
    }

    /// <summary>
    /// Whether the last half swings by more than a size at least four times, and its last quarter by 90 % or more of the one
    /// before.
    /// </summary>
    public bool Oscillates(double size, double length)
    {
        int half = SliceAt(length / 2), lastQuarter = SliceAt(3 * length / 4), swings = 0, direction = 0;
        double trough = double.PositiveInfinity, crest = double.NegativeInfinity;
        for (var k = half; k < _count; k++)
        {
            (trough, crest) = (Math.Min(trough, _slices[k].Low), Math.Max(crest, _slices[k].High));
            if (direction <= 0 && _slices[k].High - trough > size)
            {
                (swings, direction, crest) = (swings + 1, 1, _slices[k].High);
            }
            else if (direction >= 0 && crest - _slices[k].Low > size)
            {
                (swings, direction, trough) = (swings + 1, -1, _slices[k].Low);
            }
        }

        var (earlier, later) = (Range(half, lastQuarter), Range(lastQuarter, _count));
        return swings >= 4 && later.High - later.Low >= 0.9 * (earlier.High - earlier.Low);
    }

    /// <summary>
    /// Where the end is drifting to. Only ground that the stay has not covered before counts, so that a wobble inside the band
    /// is no drift.
    /// </summary>
    private double Heading(int entry, double length, double foresight)
    {
        int tail = Math.Max(entry, SliceAt((1 - Tail) * length)), half = Math.Max(entry, SliceAt((1 - Tail / 2) * length));
        var late = Mean(half, _count);
        var (low, high) = Range(entry, tail + 1);
        return half == tail || (late >= low && late <= high) ? late : late + (late - Mean(tail, half)) * foresight / (Tail / 2);
    }

    private int SliceAt(double time)
    {
        var k = _count - 1;
        while (k > 0 && _slices[k].Start > time)
        {
            k--;
        }

        return k;
    }

    private (double Low, double High) Range(int from, int to)
    {
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var k = from; k < to; k++)
        {
            (low, high) = (Math.Min(low, _slices[k].Low), Math.Max(high, _slices[k].High));
        }

        return (low, high);
    }

    private double Mean(int from, int to)
    {
        var sum = 0.0;
        for (var k = from; k < to; k++)
        {
            sum += _slices[k].Low + _slices[k].High;
        }

        return sum / (2 * (to - from));
    }

    private struct Slice
    {
        public double Start, Low, High;
    }
}
