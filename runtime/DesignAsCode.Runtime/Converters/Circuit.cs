using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>An inductor's loop in one state of its switch: L di/dt = Drive - Output * v - Resistance * i.</summary>
/// <param name="Input">The part of its current that the supply gives.</param>
/// <param name="Output">The part that the output takes.</param>
/// <param name="Drive">In volts: the supply, less the diode's drop.</param>
/// <param name="Resistance">In ohms.</param>
/// <param name="PerHenry">1 / L.</param>
internal readonly record struct Branch(double Input, double Output, double Drive, double Resistance, double PerHenry)
{
    /// <summary>The voltage across the inductor at zero current.</summary>
    public double Across(double output) => Drive - Output * output;
}

/// <summary>A converter as the simulators use it: checked plain numbers, which can be changed without allocating.</summary>
internal sealed class Circuit
{
    private readonly Topology _topology;
    private readonly double[] _inductance, _inductorResistance, _switchResistance;
    private double _diodeDrop, _turnsRatio, _extraLoad, _ratedOutput, _rateWithoutLoad;

    /// <exception cref="ArgumentException">A value is not physical.</exception>
    public Circuit(Converter converter)
    {
        Phases = (converter ?? throw new ArgumentNullException(nameof(converter))).Phases.Count;
        Require.That(Phases is >= 1 and <= Converter.MaxPhases, "A converter must have from 1 to 6 phases.");
        (_inductance, _inductorResistance, _switchResistance) = (new double[Phases], new double[Phases], new double[Phases]);
        (On, Off) = (new Branch[Phases], new Branch[Phases]);
        (_topology, Synchronous) = (converter.Topology, converter.Rectifier == Rectifier.Synchronous);
        _ratedOutput = Require.Positive(converter.OutputVoltage.Value, "output voltage");
        for (var k = 0; k < Phases; k++)
        {
            Store(Setting.Inductance, converter.Phases[k].Inductance.Value, k);
            Store(Setting.InductorResistance, converter.Phases[k].InductorResistance.Value, k);
            Store(Setting.SwitchResistance, converter.Phases[k].SwitchResistance.Value, k);
        }

        Store(Setting.InputVoltage, converter.InputVoltage.Value);
        Store(converter.Load.Setting, converter.Load.Value);
        Store(Setting.Capacitance, converter.Capacitance.Value);
        Store(Setting.CapacitorEsr, converter.CapacitorEsr.Value);
        Store(Setting.SwitchingFrequency, converter.SwitchingFrequency.Value);
        Store(Setting.DiodeDrop, converter.DiodeDrop.Value);
        Set(Setting.TurnsRatio, converter.TurnsRatio);
    }

    public int Phases { get; }

    public bool Synchronous { get; }

    public Branch[] On { get; }

    public Branch[] Off { get; }

    public double Input { get; private set; }

    public Load Load { get; private set; }

    public LoadCurve Curve { get; private set; }

    public double Capacitance { get; private set; }

    public double PerFarad { get; private set; }

    public double Esr { get; private set; }

    public double Frequency { get; private set; }

    public double Period { get; private set; }

    /// <summary>sqrt(L / C) with all phases in parallel: what makes a current comparable with a voltage.</summary>
    public double Impedance { get; private set; }

    /// <summary>The size of the circuit's voltages, for tolerances.</summary>
    public double Scale => Input + _ratedOutput;

    /// <summary>Where a load's knee is measured from.</summary>
    public double RatedOutput
    {
        get => _ratedOutput;
        set
        {
            _ratedOutput = value;
            Derive();
        }
    }

    public double ExtraLoad
    {
        get => _extraLoad;
        set
        {
            _extraLoad = Require.Finite(value, "extra load current");
            Derive();
        }
    }

    /// <summary>A bound on the magnitude of every natural frequency, in rad/s, given the load's slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rate(double loadConductance) =>
        _rateWithoutLoad + (loadConductance * Esr > 1 ? 1 / Esr : Math.Abs(loadConductance)) * PerFarad;

    public void Set(Setting setting, double value, int phase = 0)
    {
        Store(setting, value, phase);
        Derive();
    }

    /// <summary>For a load of another kind, the value that draws the same current at <paramref name="output"/>.</summary>
    public double Get(Setting setting, int phase, double output)
    {
        if (setting == Load.Setting)
        {
            return Load.Value;
        }

        var volts = Math.Max(output, _ratedOutput / 2);
        var drawn = Math.Max(Curve.At(volts) - _extraLoad, 1e-9);
        return setting switch
        {
            Setting.LoadResistance => volts / drawn,
            Setting.LoadCurrent => drawn,
            Setting.LoadPower => volts * drawn,
            Setting.InputVoltage => Input,
            Setting.Inductance => _inductance[phase],
            Setting.InductorResistance => _inductorResistance[phase],
            Setting.SwitchResistance => _switchResistance[phase],
            Setting.Capacitance => Capacitance,
            Setting.CapacitorEsr => Esr,
            Setting.SwitchingFrequency => Frequency,
            Setting.DiodeDrop => _diodeDrop,
            _ => _turnsRatio,
        };
    }

    private void Store(Setting setting, double value, int phase = 0) => _ = setting switch
    {
        Setting.LoadResistance => (Load = new(LoadKind.Resistive, Require.Positive(value, "load resistance"))).Value,
        Setting.LoadCurrent => (Load = new(LoadKind.ConstantCurrent, Require.NotNegative(value, "load current"))).Value,
        Setting.LoadPower => (Load = new(LoadKind.ConstantPower, Require.NotNegative(value, "load power"))).Value,
        Setting.InputVoltage => Input = Require.NotNegative(value, "input voltage"),
        Setting.Inductance => _inductance[phase] = Require.Positive(value, "inductance"),
        Setting.InductorResistance => _inductorResistance[phase] = Require.NotNegative(value, "inductor resistance"),
        Setting.SwitchResistance => _switchResistance[phase] = Require.NotNegative(value, "switch resistance"),
        Setting.Capacitance => Capacitance = Require.Positive(value, "capacitance"),
        Setting.CapacitorEsr => Esr = Require.NotNegative(value, "capacitor ESR"),
        Setting.SwitchingFrequency => Frequency = Require.Positive(value, "switching frequency"),
        Setting.DiodeDrop => _diodeDrop = Require.NotNegative(value, "diode drop"),
        Setting.TurnsRatio => _turnsRatio = Require.Positive(value, "turns ratio"),
        _ => throw new ArgumentException($"{setting} is not a value of the circuit."),
    };

    private void Derive()
    {
        var (on, off) = SwitchedCircuit.Of(_topology, _turnsRatio);
        var drop = Synchronous ? 0 : _diodeDrop;
        var coupling = Math.Max(on.Output, off.Output);
        double parallel = 0, decay = 0;
        for (var k = 0; k < Phases; k++)
        {
            var perHenry = 1 / _inductance[k];
            var closed = _inductorResistance[k] + _switchResistance[k];
            var open = Synchronous ? closed : _inductorResistance[k];
            On[k] = new(on.Input, on.Output, on.Input * Input, closed, perHenry);
            Off[k] = new(off.Input, off.Output, off.Input * Input - off.Output * drop, open, perHenry);
            parallel += coupling * coupling * perHenry;
            decay = Math.Max(decay, closed * perHenry);
        }

        (PerFarad, Period) = (1 / Capacitance, 1 / Frequency);
        Curve = new(Load, _extraLoad, _ratedOutput, Esr);
        Impedance = coupling * Math.Sqrt(PerFarad / parallel);
        _rateWithoutLoad = Math.Sqrt(parallel * PerFarad) + Esr * parallel + decay;
    }
}
