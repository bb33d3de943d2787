using System.Numerics;
using System.Text;
using DesignAsCode.Runtime;
using static System.FormattableString;

namespace DesignAsCode.Compiler.Tests.Data;

/// <summary>
/// The board of samples/Measured on the switching simulator, under its slow integrator, with something injected into the duty.
/// </summary>
internal sealed class Bench
{
    private const double Period = 10e-6;
    private const double IntegralGain = 60;

    private static readonly Converter Board = new()
    {
        Topology = Topology.Buck,
        Phases = [new(new(33e-6), new(0.03))],
        InputVoltage = new(24),
        OutputVoltage = new(5),
        Load = Load.Resistive(new(1.25)),
        Capacitance = new(220e-6),
        CapacitorEsr = new(0.02),
        SwitchingFrequency = new(1 / Period),
    };

    private readonly Simulator _simulator = new(Board);
    private double _command;
    private double _lastError;

    private Bench() => _command = _simulator.Duty.Value;

    /// <summary>
    /// Injects a sine at each frequency, and divides what the controller returns by what goes on to the modulator.
    /// </summary>
    public static string LoopSweep()
    {
        var text = new StringBuilder("Frequency (Hz),Gain (dB),Phase (deg)\n");
        for (var point = 0; point <= 80; point++)
        {
            // A whole number of cycles in the window, so that nothing leaks.
            const int settling = 1500, window = 10_000;
            var cycles = Math.Round(5 * Math.Pow(800, point / 80.0)) + point;
            var bench = new Bench();
            Complex returned = 0, applied = 0;
            for (var k = -settling; k < window; k++)
            {
                var turn = Complex.FromPolarCoordinates(k < 0 ? 0 : 1, -Math.Tau * cycles * k / window);
                var duty = bench.Step(0.002 * Math.Sin(Math.Tau * cycles * k / window), bench._simulator.Output.Value);
                (returned, applied) = (returned + bench._command * turn, applied + duty * turn);
            }

            var reading = new Reading(point, cycles / (window * Period), returned / applied);
            text.Append(Invariant($"{reading.Hz:F0},{reading.Db:F2},{reading.Deg:F1}\n"));
        }

        return text.ToString();
    }

    /// <summary>Logs one period of a 10-bit PRBS, with the output as a 12-bit converter of 8.192 V full scale reads it.</summary>
    public static string PrbsRecord()
    {
        var text = new StringBuilder("time (us),duty,vout (V)\n");
        var bench = new Bench();
        for (int k = 0, register = 0x2A5; k < 1023; k++, register = (register >> 1) ^ ((register & 1) * 0x240))
        {
            var measured = Math.Round(bench._simulator.Output.Value / 0.002) * 0.002;
            text.Append(Invariant($"{10 * k},{bench.Step((register & 1) == 1 ? 0.02 : -0.02, measured):F4},{measured:F3}\n"));
        }

        return text.ToString();
    }

    /// <summary>One sample. The duty that it returns acts from the next one on.</summary>
    private double Step(double injection, double measured)
    {
        var error = Board.OutputVoltage.Value - measured;
        (_command, _lastError) = (_command + IntegralGain * Period / 2 * (error + _lastError), error);
        _simulator.Advance(new(Period));
        _simulator.Duty = new(_command + injection);
        return _simulator.Duty.Value;
    }
}
