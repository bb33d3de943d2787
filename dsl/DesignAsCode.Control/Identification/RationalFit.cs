using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Identification;

/// <summary>How far a model is from a sweep, in magnitude and in phase.</summary>
public readonly record struct Misfit(double Decibels, double Degrees);

/// <summary>A stable, proper transfer function that follows a sweep. It says nothing outside the sweep's band.</summary>
public sealed record RationalFit(TransferFunction Model, Misfit Rms, Misfit Worst)
{
    private const int HighestAutomaticOrder = 8;

    /// <summary>As a relative error: 0.17 dB or 1.1 degrees.</summary>
    private const double GoodEnough = 0.02;

    /// <summary>The rms error, in nepers and radians.</summary>
    public double RelativeError => double.Hypot(Rms.Decibels / Neper.InDecibels, double.DegreesToRadians(Rms.Degrees));

    /// <summary>
    /// Strictly proper, unless a direct term fits clearly better. Null if there are too few points for the order.
    /// </summary>
    public static RationalFit? OfOrder(Sweep sweep, int order)
    {
        if (sweep.Omegas.Count <= order + 1)
        {
            return null;
        }

        var strictlyProper = Best(sweep, new VectorFitting(sweep, hasDirectTerm: false).Iterate(order));
        var biproper = Best(sweep, new VectorFitting(sweep, hasDirectTerm: true).Iterate(order));
        return strictlyProper is null || biproper?.RelativeError < 0.8 * strictlyProper.RelativeError - 1e-6
            ? biproper
            : strictlyProper;
    }

    /// <summary>The lowest order that fits well, or else nearly as well as any: more poles would only follow the noise.</summary>
    public static RationalFit? OfBestOrder(Sweep sweep)
    {
        List<RationalFit> fits = [];
        for (var order = 1; order <= HighestAutomaticOrder; order++)
        {
            if (OfOrder(sweep, order) is not { } fit)
            {
                continue;
            }

            if (fit.RelativeError <= GoodEnough)
            {
                return fit;
            }

            fits.Add(fit);
        }

        return fits.Find(fit => fit.RelativeError <= 1.3 * fits.Min(other => other.RelativeError));
    }

    /// <summary>Vector fitting need not improve with every round.</summary>
    private static RationalFit? Best(Sweep sweep, IEnumerable<TransferFunction> models)
    {
        var stride = Math.Max(1, sweep.Omegas.Count / 500);
        return models.Select(model => Measure(sweep, model, stride))
            .Where(fit => double.IsFinite(fit.RelativeError)).MinBy(fit => fit.RelativeError)
            is { } best ? Measure(sweep, best.Model, stride: 1) : null;
    }

    private static RationalFit Measure(Sweep sweep, TransferFunction model, int stride)
    {
        double decibels = 0, degrees = 0, worstDecibels = 0, worstDegrees = 0, count = 0;
        for (var k = 0; k < sweep.Omegas.Count; k += stride)
        {
            var error = Complex.Log(model.At(sweep.Omegas[k]) / Complex.Exp(sweep.Logs[k]));
            var (gain, phase) = (Math.Abs(error.Real) * Neper.InDecibels, double.RadiansToDegrees(Math.Abs(error.Imaginary)));
            (decibels, degrees, count) = (decibels + gain * gain, degrees + phase * phase, count + 1);
            (worstDecibels, worstDegrees) = (Math.Max(worstDecibels, gain), Math.Max(worstDegrees, phase));
        }

        return new(model, new(Math.Sqrt(decibels / count), Math.Sqrt(degrees / count)), new(worstDecibels, worstDegrees));
    }
}
