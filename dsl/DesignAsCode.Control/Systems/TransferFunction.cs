using System.Numerics;

namespace DesignAsCode.Control.Systems;

/// <summary>
/// Numerator / denominator * exp(-s delay). Arithmetic never cancels a pole against a zero,
/// because a cancelled unstable pole is still unstable.
/// </summary>
public sealed class TransferFunction(Polynomial numerator, Polynomial denominator, double delay = 0) : Response
{
    public static TransferFunction S { get; } = new(Polynomial.S, Polynomial.One);

    public Polynomial Numerator { get; } = numerator;

    public Polynomial Denominator { get; } = denominator;

    /// <summary>In seconds.</summary>
    public double Delay { get; } = delay;

    public int RelativeDegree => Denominator.Degree - Numerator.Degree;

    public static TransferFunction Constant(double gain) => new(new Polynomial(gain), Polynomial.One);

    public static TransferFunction FromFalling(double[] numerator, double[] denominator, double delay = 0) =>
        new(Polynomial.FromFalling(numerator), Polynomial.FromFalling(denominator), delay);

    public override Complex At(double omega)
    {
        var rational = RationalAt(omega);
        return Delay == 0 ? rational : rational * Complex.FromPolarCoordinates(1, -omega * Delay);
    }

    /// <summary>
    /// Without the delay. High frequencies, such as Nyquist once warped, are taken in 1 / s so that nothing overflows.
    /// </summary>
    internal Complex RationalAt(double omega)
    {
        if (!(omega > 1e9))
        {
            return Numerator.At(new(0, omega)) / Denominator.At(new(0, omega));
        }

        var inverse = new Complex(0, -1 / omega);
        Complex top = 0, bottom = 0;
        for (var k = 0; k <= Math.Max(Numerator.Degree, Denominator.Degree); k++)
        {
            top = top * inverse + Numerator[k];
            bottom = bottom * inverse + Denominator[k];
        }

        return top / bottom;
    }

    /// <summary>The same system with a denominator whose leading coefficient is 1.</summary>
    public TransferFunction Monic() => new(1 / Denominator.Leading * Numerator, 1 / Denominator.Leading * Denominator, Delay);

    /// <summary>The same magnitude and low-frequency sign, with right-half-plane zeros mirrored and no delay.</summary>
    public TransferFunction MinimumPhase() => new(Numerator.Mirrored(), Denominator);

    public static TransferFunction operator *(TransferFunction a, TransferFunction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator, a.Delay + b.Delay);

    public static TransferFunction operator *(double gain, TransferFunction a) => new(gain * a.Numerator, a.Denominator, a.Delay);

    public static TransferFunction operator /(TransferFunction a, TransferFunction b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator, a.Delay - b.Delay);

    /// <summary>Terms over the very same denominator share it, so that 1/s + 2/s has one integrator.</summary>
    /// <exception cref="ArgumentException">The delays differ, so the sum has no such form.</exception>
    public static TransferFunction operator +(TransferFunction a, TransferFunction b)
    {
        if (a.Delay != b.Delay)
        {
            throw new ArgumentException("Terms with different delays cannot be added.");
        }

        return a.Denominator.Rising.SequenceEqual(b.Denominator.Rising)
            ? new(a.Numerator + b.Numerator, a.Denominator, a.Delay)
            : new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator, a.Delay);
    }

    public static TransferFunction operator -(TransferFunction a, TransferFunction b) => a + -1 * b;
}
