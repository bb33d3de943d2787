using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>
/// Thins the waveforms as an oscilloscope's peak detector does. Each equal slice of the run gives two points, at the times
/// of its first and last reading, which hold every channel's lowest and highest value in the order in which they came.
/// </summary>
internal sealed class WaveformRecorder
{
    private const int OutputChannel = 0, ReferenceChannel = 1, DutyChannel = 2, FirstCurrentChannel = 3;

    /// <summary>The most readings that draw the curve of one long step.</summary>
    private const int MaxPerStep = 8;

    private readonly PowerStage _stage;
    private readonly List<double> _times = [];
    private readonly Channel[] _channels;
    private readonly int _slices;
    private readonly double _slicesPerSecond;
    private int _slice = -1;
    private double _first, _last;

    public WaveformRecorder(PowerStage stage, double duration, int points)
    {
        (_stage, _slices) = (stage, points / 2);
        _slicesPerSecond = _slices / duration;
        _channels = new Channel[FirstCurrentChannel + stage.Currents.Length];
        for (var k = 0; k < _channels.Length; k++)
        {
            _channels[k].Points = [];
        }
    }

    /// <summary>Takes in the stage's last step.</summary>
    [MethodImpl(Hot.Path)]
    public void Record(double origin, in Ramp reference)
    {
        if (SliceAt(_stage.Time - origin) != _slice)
        {
            Draw(origin, reference);
            return;
        }

        // Most steps lie inside a slice, where only their extremes count. Currents start where they last ended.
        var output = _stage.StepOutput;
        _last = _stage.Time - origin;
        _channels[OutputChannel].Add(output.Start);
        _channels[OutputChannel].AddTurn(output, 0, 1);
        _channels[OutputChannel].Add(output.End);
        _channels[ReferenceChannel].Add(reference.At(_stage.Time));
        _channels[DutyChannel].Add(_stage.Pwm.Duties[0]);
        for (var k = FirstCurrentChannel; k < _channels.Length; k++)
        {
            _channels[k].AddTurn(_stage.StepCurrent(k - FirstCurrentChannel), 0, 1);
            _channels[k].Add(_stage.Currents[k - FirstCurrentChannel]);
        }
    }

    public Waveforms Finish(bool withReference)
    {
        Flush();
        var currents = new IReadOnlyList<double>[_channels.Length - FirstCurrentChannel];
        for (var k = 0; k < currents.Length; k++)
        {
            currents[k] = _channels[FirstCurrentChannel + k].Points;
        }

        return new()
        {
            Time = _times,
            Output = _channels[OutputChannel].Points,
            Reference = withReference ? _channels[ReferenceChannel].Points : null,
            Duty = _channels[DutyChannel].Points,
            PhaseCurrents = currents,
        };
    }

    private int SliceAt(double time) => Math.Min((int)(time * _slicesPerSecond), _slices - 1);

    private void Draw(double origin, in Ramp reference)
    {
        var pieces = (int)Math.Min(MaxPerStep, 1 + _stage.StepLength * _slicesPerSecond);
        Read(0, origin, reference);
        for (var piece = 1; piece <= pieces; piece++)
        {
            double from = (piece - 1.0) / pieces, to = (double)piece / pieces;
            _channels[OutputChannel].AddTurn(_stage.StepOutput, from, to);
            for (var k = FirstCurrentChannel; k < _channels.Length; k++)
            {
                _channels[k].AddTurn(_stage.StepCurrent(k - FirstCurrentChannel), from, to);
            }

            Read(to, origin, reference);
        }
    }

    private void Read(double fraction, double origin, in Ramp reference)
    {
        var clock = _stage.StepStart + fraction * _stage.StepLength;
        var time = Math.Max(_last, clock - origin);
        var slice = SliceAt(time);
        if (slice != _slice)
        {
            Flush();
            (_slice, _first) = (slice, time);
        }

        _last = time;
        _channels[OutputChannel].Add(_stage.StepOutput.At(fraction));
        _channels[ReferenceChannel].Add(reference.At(clock));
        _channels[DutyChannel].Add(_stage.Pwm.Duties[0]);
        for (var k = FirstCurrentChannel; k < _channels.Length; k++)
        {
            _channels[k].Add(_stage.StepCurrent(k - FirstCurrentChannel).At(fraction));
        }
    }

    private void Flush()
    {
        if (_slice >= 0)
        {
            _times.Add(_first);
            _times.Add(_last);
        }

        for (var k = 0; k < _channels.Length; k++)
        {
            _channels[k].Flush(keep: _slice >= 0);
        }
    }

    private struct Channel
    {
        public List<double> Points;
        private double _low, _high;
        private bool _highIsLater;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double value)
        {
            if (value < _low)
            {
                (_low, _highIsLater) = (value, false);
            }

            if (value > _high)
            {
                (_high, _highIsLater) = (value, true);
            }
        }

        /// <summary>An extreme between two readings is counted with the first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTurn(Series series, double from, double to)
        {
            var turn = series.Turn();
            if (turn >= from && turn < to)
            {
                Add(series.At(turn));
            }
        }

        public void Flush(bool keep)
        {
            if (keep)
            {
                Points.Add(_highIsLater ? _low : _high);
                Points.Add(_highIsLater ? _high : _low);
            }

            (_low, _high) = (double.PositiveInfinity, double.NegativeInfinity);
        }
    }
}
