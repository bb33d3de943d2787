using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>
/// Interleaved centre-aligned modulators. Phase k's period begins at k/N of the first's, and its pulse is in the middle.
/// Places are counted in periods and worked out from the time, so that they cannot drift against a sampler.
/// </summary>
internal sealed class Pwm(int phases, double frequency, PwmUpdate update)
{
    private readonly double[] _written = new double[phases], _periodIndex = new double[phases];
    private readonly double _stagger = 1.0 / phases;
    private double _frequency = frequency, _period = 1 / frequency, _originTime, _originCycles;

    /// <summary>The duty in each comparator.</summary>
    public double[] Duties { get; } = new double[phases];

    public bool[] Gates { get; } = new bool[phases];

    public double Written(int phase) => _written[phase];

    public void Write(int phase, double duty)
    {
        _written[phase] = duty;
        Duties[phase] = update == PwmUpdate.Immediate ? duty : Duties[phase];
    }

    public void Write(double duty)
    {
        for (var k = 0; k < _written.Length; k++)
        {
            Write(k, duty);
        }
    }

    /// <summary>As if the duty had been written long before a time, and the carriers had run up to just before it.</summary>
    public void Preset(double duty, double time)
    {
        for (var k = 0; k < _written.Length; k++)
        {
            _written[k] = Duties[k] = duty;
            _periodIndex[k] = Math.Floor(CyclesAt(time) - k * _stagger - 1e-7);
        }
    }

    public double CyclesAt(double time) => _originCycles + (time - _originTime) * _frequency;

    public double TimeAt(double cycles) => _originTime + (cycles - _originCycles) * _period;

    /// <summary>The carriers go on from where they are.</summary>
    public void Retune(double time, double newFrequency)
    {
        if (newFrequency != _frequency)
        {
            (_originCycles, _originTime, _frequency, _period) = (CyclesAt(time), time, newFrequency, 1 / newFrequency);
        }
    }

    /// <summary>The fraction of a period since a phase last turned on.</summary>
    public double SinceTurnOn(int phase, double time)
    {
        var since = CyclesAt(time) - phase * _stagger - (1 - Duties[phase]) / 2;
        return since - Math.Floor(since);
    }

    /// <summary>
    /// Sets duties and gates as they are just after a time, and returns when that next changes.
    /// A duty written at the very instant of a counter zero is latched by it.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public double Seek(double time, bool withEdges)
    {
        var latched = update == PwmUpdate.AtCounterZero;
        var cycles = CyclesAt(time);

        // Edges that only rounding separates from now have passed.
        cycles += 1e-10 + 2e-15 * (cycles + time * _frequency);
        var next = double.PositiveInfinity;
        for (var k = 0; k < _written.Length; k++)
        {
            var index = Math.Floor(cycles - k * _stagger);
            if (latched && index != _periodIndex[k])
            {
                (_periodIndex[k], Duties[k]) = (index, _written[k]);
            }

            var zero = index + k * _stagger;
            double rise = zero + (1 - Duties[k]) / 2, fall = zero + (1 + Duties[k]) / 2;
            Gates[k] = cycles >= rise && cycles < fall;
            var edge = withEdges && cycles < fall ? (cycles < rise ? rise : fall)
                : latched ? zero + 1
                : withEdges ? rise + 1
                : next;
            next = edge < next ? edge : next;
        }

        return TimeAt(next);
    }
}
