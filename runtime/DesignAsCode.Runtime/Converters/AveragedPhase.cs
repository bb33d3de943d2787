using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>The ranges of a phase's mean current, from the lowest up. Its averaged equations are linear in each.</summary>
internal enum Region
{
    /// <summary>Negative, so the switch or its body diode conducts throughout.</summary>
    Reverse,

    /// <summary>Less than the on time alone would give. The current only passes through here.</summary>
    Rising,

    /// <summary>Triangles that start and end at zero.</summary>
    Discontinuous,

    Continuous,

    /// <summary>Held at zero by the diode, with no pulses.</summary>
    Blocked,
}

/// <summary>
/// In one region, L di/dt = Drive - Resistance * i, and the mean current of the on time is OnFixed + OnShare * i.
/// </summary>
internal readonly record struct RegionLaw(double Drive, double Resistance, double OnFixed, double OnShare);

/// <summary>
/// One phase averaged over a period, at a fixed duty and output voltage. This is the full-order model of Sun, Mitchell, Greuel,
/// Krein and Bass (2001): the mean current stays a state in discontinuous conduction, and the diode's share of the
/// period is what makes a triangle of the on time's peak have that mean.
/// </summary>
internal readonly struct AveragedPhase
{
    private readonly Branch _on;
    private readonly double _duty, _acrossOn, _acrossOff, _offResistance, _offInput, _offOutput, _onTime;

    /// <summary>Half the peak of a triangle that starts at zero.</summary>
    private readonly double _halfPeak;

    /// <summary>The least current of continuous conduction.</summary>
    private readonly double _boundary;

    [MethodImpl(Hot.Path)]
    public AveragedPhase(Circuit circuit, int phase, double duty, double output)
    {
        ref readonly var off = ref circuit.Off[phase];
        _on = circuit.On[phase];
        (_duty, _onTime, _offInput, _offOutput) = (duty, duty * circuit.Period, off.Input, off.Output);
        (_acrossOn, _acrossOff) = (_on.Across(output), off.Across(output));
        _halfPeak = _acrossOn * _onTime * _on.PerHenry / (2 + _on.Resistance * _onTime * _on.PerHenry);
        _boundary = circuit.Synchronous ? double.NegativeInfinity : _halfPeak > 0 && _acrossOff < 0 ? _halfPeak : 0;

        // A pulsed output current lifts the output through the ESR just while it flows, which costs its variance times the ESR.
        // With N interleaved pulses, only the fractional part of their overlap varies.
        var offTime = _boundary > 0 && duty * _acrossOn < (duty - 1) * _acrossOff ? -duty * _acrossOn / _acrossOff : 1 - duty;
        var overlap = circuit.Phases * offTime;
        var part = overlap - Math.Floor(overlap);
        var pulse = off.Output - _on.Output;
        _offResistance = off.Resistance + circuit.Esr * pulse * pulse * (1 - part) * (overlap < 1 ? 1 : part / overlap);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Region RegionOf(double current) =>
        current >= _boundary ? Region.Continuous
        : current < 0 ? Region.Reverse
        : current < _duty * _boundary ? Region.Rising
        : Region.Discontinuous;

    [MethodImpl(Hot.Path)]
    public RegionLaw LawOf(Region region)
    {
        if (region == Region.Continuous)
        {
            var rest = 1 - _duty;
            return new(_duty * _acrossOn + rest * _acrossOff, _duty * _on.Resistance + rest * _offResistance, 0, _duty);
        }

        double rise = _acrossOn - _on.Resistance * _halfPeak, fall = _offResistance * _halfPeak - _acrossOff;
        return region switch
        {
            Region.Discontinuous => new(_duty * (rise + fall), fall / _halfPeak, _duty * _halfPeak, 0),
            Region.Rising => new(_duty * rise, 0, 0, 1),
            Region.Reverse => new(_acrossOn, _on.Resistance, 0, 1),
            _ => default,
        };
    }

    /// <summary>The mean current into the output.</summary>
    public double Fed(in RegionLaw law, double current) =>
        _offOutput * current + (_on.Output - _offOutput) * (law.OnFixed + law.OnShare * current);

    public double Fed(double current) => Fed(LawOf(RegionOf(current)), current);

    /// <summary>The mean current from the supply.</summary>
    public double Drawn(double current)
    {
        var law = LawOf(RegionOf(current));
        return _offInput * current + (_on.Input - _offInput) * (law.OnFixed + law.OnShare * current);
    }

    /// <summary>The largest magnitude within a period.</summary>
    public double Peak(double current) =>
        RegionOf(current) is Region.Rising or Region.Discontinuous
            ? 2 * _halfPeak
            : Math.Abs(current) + Math.Abs(HalfRipple(current));

    /// <summary>The current at a fraction of a period after turn-on, if its edges were straight.</summary>
    public double Triangle(Region region, double mean, double sinceTurnOn)
    {
        var pulsed = region == Region.Discontinuous;
        var (middle, half, flowing) = pulsed ? (_halfPeak, _halfPeak, mean / _halfPeak) : (mean, HalfRipple(mean), 1);
        return sinceTurnOn >= flowing ? 0
            : sinceTurnOn < _duty ? middle + half * (2 * sinceTurnOn / _duty - 1)
            : middle + half * (1 - 2 * (sinceTurnOn - _duty) / (flowing - _duty));
    }

    /// <summary>
    /// The steady current. A lossless phase has none or any, so it is given a trace of resistance in proportion to its
    /// inductance.
    /// </summary>
    public (Region Region, double Current) Rest(double frequency)
    {
        var trace = 1e-9 * frequency / _on.PerHenry;
        var law = LawOf(Region.Continuous);
        var current = law.Drive / Math.Max(law.Resistance, trace);
        if (current >= _boundary)
        {
            return (Region.Continuous, current);
        }

        var region = _boundary > 0 ? Region.Discontinuous : _acrossOn < 0 ? Region.Reverse : Region.Blocked;
        law = LawOf(region);
        return (region, law.Drive / Math.Max(law.Resistance, trace));
    }

    /// <summary>
    /// Moves the current on by the exact solution, region after region, and returns the charge fed to the output.
    /// So the pole of discontinuous conduction, which goes to infinity with the load, does not limit the step.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public double Advance(ref double current, double time)
    {
        double charge = 0, heading = 0;
        for (var region = RegionOf(current); ; region = Beyond(region, heading > 0))
        {
            var law = LawOf(region);
            var slope = (law.Drive - law.Resistance * current) * _on.PerHenry;
            if (slope * heading < 0)
            {
                return charge + Fed(law, current) * time;
            }

            var decay = law.Resistance * _on.PerHenry;
            var edge = EdgeOf(region, slope > 0);
            var lag = Lag(decay * time);
            var end = current + slope * time * (1 - decay * time * lag);
            if (!((end - edge) * slope > 0))
            {
                charge += Fed(law, current + slope * time * lag) * time;
                current = end;
                return charge;
            }

            var straight = (edge - current) / slope;
            var bend = Math.Min(decay * straight, 1 - 1e-15);
            var taken = Math.Min(time, bend < 1e-6 ? straight * (1 + bend / 2) : -Math.Log(1 - bend) / decay);
            charge += Fed(law, current + slope * taken * Lag(decay * taken)) * taken;
            (current, time, heading) = (edge, time - taken, slope);
        }
    }

    /// <summary>
    /// (exp(-x) - 1 + x) / x^2: the mean of an exponential approach, in units of its first slope times its length.
    /// </summary>
    private static double Lag(double x) => x < 0.02
        ? 1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x * (1.0 / 720))))
        : (Math.Exp(-x) - 1 + x) / (x * x);

    private double HalfRipple(double current) => (_acrossOn - _on.Resistance * current) * _onTime * _on.PerHenry / 2;

    private double EdgeOf(Region region, bool upper) => region switch
    {
        Region.Continuous => upper ? double.PositiveInfinity : _boundary,
        Region.Discontinuous => upper ? _boundary : _duty * _boundary,
        Region.Rising => upper ? _duty * _boundary : 0,
        _ => upper ? 0 : double.NegativeInfinity,
    };

    private Region Beyond(Region region, bool upwards) =>
        _boundary > 0 ? region + (upwards ? 1 : -1) : upwards ? Region.Continuous : Region.Reverse;
}
