using System.Runtime.CompilerServices;

namespace DesignAsCode.Runtime;

/// <summary>One smooth piece of a load's curve: it draws Conductance * v + Current + Power / v.</summary>
internal readonly record struct LoadPiece(double Conductance, double Current, double Power)
{
    public double At(double volts) => Conductance * volts + Current + (Power == 0 ? 0 : Power / volts);

    public double SlopeAt(double volts) => Conductance - (Power == 0 ? 0 : Power / (volts * volts));
}

/// <summary>
/// A load and an extra current, behind the capacitor's ESR. No real load draws its full current or power at 0 V,
/// so below a knee those kinds are the resistor that meets them there.
/// </summary>
internal readonly struct LoadCurve
{
    private readonly LoadPiece _below, _above;
    private readonly double _esr, _divider;

    public LoadCurve(Load load, double extraCurrent, double ratedVolts, double esr)
    {
        Knee = load.Kind switch { LoadKind.Resistive => 0, LoadKind.ConstantCurrent => ratedVolts / 20, _ => ratedVolts / 2 };
        (_below, _above) = load.Kind switch
        {
            LoadKind.Resistive => (new(1 / load.Value, extraCurrent, 0), new(1 / load.Value, extraCurrent, 0)),
            LoadKind.ConstantCurrent => (new(load.Value / Knee, extraCurrent, 0), new(0, load.Value + extraCurrent, 0)),
            _ => (new LoadPiece(load.Value / (Knee * Knee), extraCurrent, 0), new LoadPiece(0, extraCurrent, load.Value)),
        };
        (_esr, _divider) = (esr, 1 / (1 + esr * _below.Conductance));
    }

    /// <summary>Zero for a resistor.</summary>
    public double Knee { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LoadPiece PieceAt(double volts) => volts < Knee ? _below : _above;

    public double At(double volts) => PieceAt(volts).At(volts);

    public double SlopeAt(double volts) => PieceAt(volts).SlopeAt(volts);

    /// <summary>Solves v = capacitor + ESR (fed - load(v)).</summary>
    [MethodImpl(Hot.Path)]
    public double Output(double capacitorVolts, double fedCurrent)
    {
        var open = capacitorVolts + _esr * fedCurrent;
        if (Knee > 0)
        {
            var source = open - _esr * _above.Current;
            var volts = _above.Power == 0 ? source : (source + Math.Sqrt(source * source - 4 * _esr * _above.Power)) / 2;
            if (volts >= Knee)
            {
                return volts;
            }
        }

        return (open - _esr * _below.Current) * _divider;
    }
}
