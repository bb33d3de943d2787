using System.Numerics;
using DesignAsCode.Compiler.Firmware.Realisation;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Firmware.Exports;

/// <summary>(B[0] + B[1] z^-1 + ...) / (1 + A[1] z^-1 + ...) in float32, as other libraries take it.</summary>
internal sealed record DirectForm(float[] B, float[] A)
{
    /// <summary>The Tustin image of a proper transfer function, padded with zeros to <paramref name="order"/>.</summary>
    public static DirectForm Of(TransferFunction f, double sampleRate, int order)
    {
        var degree = f.Denominator.Degree;
        var (top, bottom) = (new Polynomial(2 * sampleRate, -2 * sampleRate), new Polynomial(1.0, 1.0));
        var (b, a) = (Delta.Substitute(f.Numerator, top, bottom, degree), Delta.Substitute(f.Denominator, top, bottom, degree));
        var form = new DirectForm(new float[order + 1], new float[order + 1]);
        for (var k = 0; k <= order; k++)
        {
            (form.B[k], form.A[k]) = (Chain.Round(b[k] / a[0]), Chain.Round(a[k] / a[0]));
        }

        if (f.Denominator[0] == 0)
        {
            KeepIntegrator(form.A.AsSpan(0, degree + 1));
        }

        return form;
    }

    /// <summary>K as second-order stages, slowest poles first, each with the slowest zeros that are left.</summary>
    public static List<DirectForm> Cascade(TransferFunction k, double sampleRate)
    {
        var (poles, zeros) = (Quadratics(k.Denominator), Quadratics(k.Numerator));
        var gain = k.Numerator.Leading / k.Denominator.Leading;
        var stages = new List<DirectForm>();
        foreach (var denominator in poles.Count > 0 ? poles : [Polynomial.One])
        {
            // The gain goes into the last stage, and the earlier ones are scaled to pass as much as they take at high frequency.
            var numerator = stages.Count < zeros.Count ? zeros[stages.Count] : Polynomial.One;
            var scale = stages.Count < poles.Count - 1 ? Math.Pow(2 * sampleRate, denominator.Degree - numerator.Degree) : gain;
            stages.Add(Of(new TransferFunction(scale * numerator, denominator), sampleRate, 2));
            gain /= scale;
        }

        return stages;
    }

    /// <param name="angle">Radians a sample.</param>
    public Complex At(double angle)
    {
        Complex top = 0, bottom = 0;
        for (var k = 0; k < B.Length; k++)
        {
            var delay = Complex.FromPolarCoordinates(1, -k * angle);
            (top, bottom) = (top + B[k] * delay, bottom + A[k] * delay);
        }

        return top / bottom;
    }

    /// <summary>Puts the coefficients on one grid and makes their sum zero, so that rounding leaves the pole at z = 1.</summary>
    private static void KeepIntegrator(Span<float> a)
    {
        var largest = a.ToArray().Max(Math.Abs);
        var grid = Math.ScaleB(1, Math.ILogB(largest) - 23);
        var sum = 0.0;
        for (var k = 0; k < a.Length - 1; k++)
        {
            a[k] = (float)(Math.Round(a[k] / grid) * grid);
            sum += a[k];
        }

        a[^1] = (float)-sum;
    }

    /// <summary>Monic factors of second degree, slowest first, and at the end perhaps one of first degree.</summary>
    private static List<Polynomial> Quadratics(Polynomial p)
    {
        var factors = new List<Polynomial>();
        Polynomial? single = null;
        foreach (var mode in Mode.Of(p))
        {
            if (mode.IsPair)
            {
                factors.Add(new Polynomial(mode.Omega * mode.Omega, -2 * mode.Root.Real, 1.0));
            }
            else if (single is null)
            {
                single = new Polynomial(-mode.Root.Real, 1.0);
            }
            else
            {
                factors.Add(single * new Polynomial(-mode.Root.Real, 1.0));
                single = null;
            }
        }

        return single is null ? factors : [.. factors, single];
    }
}
