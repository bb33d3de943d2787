using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Tests.Breadth;

/// <summary>
/// A second opinion on a loop around a second-order plant, by brute force and with none of the verifier's code:
/// partial fractions for the hold, and a Nyquist count and margins read off 60,000 points.
/// </summary>
internal sealed record DenseSweep(bool IsStable, double PhaseMargin, double GainMargin, double LowestCrossover)
{
    private const int Points = 60_000;

    /// <param name="sampleRate">Null for an analogue loop. A sampled one has a hold and one sample of delay.</param>
    public static DenseSweep Of(TransferFunction g, TransferFunction k, double? sampleRate)
    {
        Assert.Equal(2, g.Denominator.Degree);
        var (a1, a0) = (g.Denominator[1] / g.Denominator[2], g.Denominator[0] / g.Denominator[2]);
        var fast = -(a1 + Math.CopySign(1, a1) * Complex.Sqrt(a1 * a1 - 4 * a0)) / 2;
        Complex[] poles = [fast, a0 / fast];
        var (from, to) = (fast.Magnitude * 1e-9, sampleRate * Math.PI ?? fast.Magnitude * 1e7);

        var (phase, gain, lowest, turned) = (180.0, double.PositiveInfinity, double.PositiveInfinity, 0.0);
        var before = Loop(from);
        for (var point = 1; point <= Points; point++)
        {
            var omega = from * Math.Pow(to / from, (double)point / Points) * (1 - 1e-12);
            var now = Loop(omega);
            turned += ((1 + now) / (1 + before) * Factors(omega) / Factors(omega / Math.Pow(to / from, 1.0 / Points))).Phase;
            if (before.Magnitude > 1 != now.Magnitude > 1)
            {
                var share = (1 - before.Magnitude) / (now.Magnitude - before.Magnitude);
                phase = Math.Min(phase, double.RadiansToDegrees(Math.Abs((-(before + share * (now - before))).Phase)));
                lowest = Math.Min(lowest, omega);
            }

            if (before.Imaginary > 0 != now.Imaginary > 0 && now.Real < 0)
            {
                var share = before.Imaginary / (before.Imaginary - now.Imaginary);
                gain = Math.Min(gain, Math.Abs(20 * Math.Log10((before + share * (now - before)).Magnitude)));
            }

            before = now;
        }

        // Times its three factors, 1 + L has three more roots than poles. Each stable one turns it a quarter in s, and a half
        // in z.
        var expected = sampleRate is null ? 3 * Math.PI / 2 : 3 * Math.PI;
        return new DenseSweep(Math.Abs(turned - expected) < 1, phase, gain, lowest);

        Complex Loop(double omega)
        {
            if (sampleRate is not { } rate)
            {
                return g.At(omega) * k.At(omega);
            }

            var z = Complex.FromPolarCoordinates(1, omega / rate);
            Complex held = g.Numerator[2] / g.Denominator[2];
            for (var i = 0; i < 2; i++)
            {
                var (step, residue) = (poles[i] / rate, g.Numerator.At(poles[i]) / g.Denominator[2] / (poles[i] - poles[1 - i]));
                held += residue / rate * (step == 0 ? 1 : ExpMinusOne(step) / step) / Distance(omega, poles[i]);
            }

            return held / z * k.At(2 * rate * Math.Tan(omega / rate / 2));
        }

        Complex Factors(double omega) => Distance(omega, 0) * Distance(omega, poles[0]) * Distance(omega, poles[1]);

        // From a pole to the point of the frequency axis, in s or in z.
        Complex Distance(double omega, Complex pole) => sampleRate is { } rate
            ? ExpMinusOne(new Complex(0, omega / rate)) - ExpMinusOne(pole / rate)
            : new Complex(0, omega) - pole;
    }

    private static Complex ExpMinusOne(Complex x) => 2 * Complex.Exp(x / 2) * Complex.Sinh(x / 2);
}
