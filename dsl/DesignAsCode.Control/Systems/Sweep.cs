using System.Numerics;

namespace DesignAsCode.Control.Systems;

/// <summary>
/// A measured frequency response. Between points, log magnitude and unwrapped phase are linear in log frequency.
/// It says nothing outside its band. Unwrapping assumes steps of under half a turn.
/// </summary>
public sealed class Sweep : Response
{
    private readonly double[] _omegas;
    private readonly Complex[] _logs;

    /// <param name="omegas">At least two, positive and strictly rising, in rad/s.</param>
    /// <param name="values">Finite and not zero.</param>
    public Sweep(IReadOnlyList<double> omegas, IReadOnlyList<Complex> values)
    {
        _omegas = [.. omegas];
        _logs = new Complex[values.Count];
        _logs[0] = Complex.Log(values[0]);
        for (var k = 1; k < _logs.Length; k++)
        {
            _logs[k] = new Complex(Math.Log(values[k].Magnitude), _logs[k - 1].Imaginary + (values[k] / values[k - 1]).Phase);
        }
    }

    private Sweep(double[] lowerOmegas, Complex[] lowerLogs, Sweep rest)
    {
        _omegas = [.. lowerOmegas, .. rest._omegas];
        _logs = [.. lowerLogs, .. rest._logs];
    }

    public IReadOnlyList<double> Omegas => _omegas;

    /// <summary>The natural logarithm at each point: nepers, and unwrapped radians.</summary>
    public IReadOnlyList<Complex> Logs => _logs;

    public override Band Band => new(_omegas[0], _omegas[^1]);

    public override Complex At(double omega) => Complex.Exp(LogAt(omega).Log);

    /// <summary>The logarithm, and its derivative by log frequency.</summary>
    internal (Complex Log, Complex Slope) LogAt(double omega)
    {
        var found = Array.BinarySearch(_omegas, omega);
        var k = Math.Clamp(found >= 0 ? found : ~found - 1, 0, _omegas.Length - 2);
        var slope = (_logs[k + 1] - _logs[k]) / Math.Log(_omegas[k + 1] / _omegas[k]);
        return (_logs[k] + Math.Log(omega / _omegas[k]) * slope, slope);
    }

    /// <summary>With more points below the first, given as unwrapped logarithms.</summary>
    internal Sweep Prepend(double[] omegas, Complex[] logs) => new(omegas, logs, this);
}
