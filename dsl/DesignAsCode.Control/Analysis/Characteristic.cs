using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Loops.Curves;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Analysis;

/// <summary>
/// The function Open + Feedback whose zeros are the closed-loop poles: the product of every part's denominator, plus that of the
/// numerators with their delays. Nothing is cancelled, so each state of the plant, K, Q and the inverse model has its zero.
/// </summary>
internal sealed class Characteristic
{
    /// <summary>Past this many samples of delay the poles are too ill-conditioned to be worth listing.</summary>
    private const int MostSamplesListed = 16;

    private readonly LoopTiming _timing;

    /// <param name="sweep">Stands in for the plant's own sweep.</param>
    public Characteristic(ControlLoop loop, Sweep? sweep = null)
    {
        _timing = loop.Timing;
        var (k, observer) = loop.Compensator;
        var (numerator, denominator) = Parts(k);
        Order = OrderOf(k);
        if (observer is not null)
        {
            var (qTop, qBottom) = Parts(observer.Q);
            var (inverseTop, inverseBottom) = Parts(observer.InverseModel);
            numerator = numerator * qBottom * inverseBottom + qTop * inverseTop * denominator;
            denominator *= inverseBottom * (qBottom - qTop);
            Order += OrderOf(observer.Q) + OrderOf(observer.InverseModel);
        }

        var seen = loop.Seen;
        if (seen.Rational is { } rational)
        {
            Open = denominator * QuasiPolynomial.Of(rational.Denominator);
            Feedback = numerator * QuasiPolynomial.Of(rational.Numerator, seen.Delay);
            Order += OrderOf(rational);
        }
        else if (seen.Unwarped is TransferFunction model)
        {
            Open = denominator * QuasiPolynomial.OfTrueFrequency(model.Denominator);
            Feedback = numerator * QuasiPolynomial.OfTrueFrequency(model.Numerator, seen.Delay);
        }
        else
        {
            Open = denominator;
            var carrier = new Carrier(0, seen.Delay, [sweep ?? (Sweep)seen.Unwarped!]);
            Feedback = numerator * QuasiPolynomial.Of(Polynomial.One, carrier);
        }

        Sum = Open + Feedback;
    }

    public QuasiPolynomial Open { get; }

    public QuasiPolynomial Feedback { get; }

    public QuasiPolynomial Sum { get; }

    /// <summary>The number of states of the parts that are functions of the loop variable, delays aside.</summary>
    public int Order { get; }

    /// <summary>
    /// The closed-loop poles in the s plane, slowest first; none unless the function is rational in the loop variable.
    /// </summary>
    public Complex[] Poles()
    {
        if (_timing.SampleRate is not { } rate)
        {
            return Sum.Terms is [{ Carrier.IsNone: true } only] ? only.Polynomial.Roots() : [];
        }

        var longest = 0.0;
        foreach (var term in Sum.Terms)
        {
            var samples = term.Carrier.Delay * rate;
            if (term.Carrier.TruePower != 0 || samples > MostSamplesListed + 0.5
                || Math.Abs(samples - Math.Round(samples)) > 1e-9)
            {
                return [];
            }

            longest = Math.Max(longest, Math.Round(samples));
        }

        // A sample of delay is (1 - wT/2) / (1 + wT/2).
        var cleared = new Polynomial(0.0);
        foreach (var term in Sum.Terms)
        {
            var product = term.Polynomial;
            for (var k = 0; k < longest; k++)
            {
                product *= new Polynomial(1, (k + 0.5 < term.Carrier.Delay * rate ? -0.5 : 0.5) / rate);
            }

            cleared += product;
        }

        return Array.ConvertAll(cleared.Roots(), w => rate * LogOfZ(w / (2 * rate)));
    }

    /// <summary>ln((1 + v) / (1 - v)), without losing a small v, and finite at z = 0 and at infinity.</summary>
    private static Complex LogOfZ(Complex v)
    {
        if (v.Magnitude < 1e-4)
        {
            return 2 * v * (1 + v * v / 3);
        }

        Complex top = 1 + v, bottom = 1 - v;
        return new(Math.Log((top.Magnitude + 1e-300) / (bottom.Magnitude + 1e-300)), (top * Complex.Conjugate(bottom)).Phase);
    }

    private static (QuasiPolynomial Numerator, QuasiPolynomial Denominator) Parts(TransferFunction part) =>
        (QuasiPolynomial.Of(part.Numerator, part.Delay), QuasiPolynomial.Of(part.Denominator));

    private static int OrderOf(TransferFunction part) => Math.Max(part.Numerator.Degree, part.Denominator.Degree);
}
