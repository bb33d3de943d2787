using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Models;

/// <summary>Point-by-point arithmetic where at least one side is a sweep.</summary>
internal static class SweepArithmetic
{
    /// <summary>In nepers and radians: how far a model may bend between two points before one is put between them.</summary>
    private const double MaxBend = 0.02;

    private const int MaxPoints = 1_000_000;

    /// <returns>Null if the sides share fewer than two frequencies, or the result is somewhere zero or infinite.</returns>
    public static Sweep? Combine(Response left, Response right, Func<Complex, Complex, Complex> operation)
    {
        var band = left.Band.Within(right.Band);
        var omegas = PointsOf(left)
            .Concat(PointsOf(right))
            .Where(w => w >= band.From && w <= band.To)
            .Distinct()
            .Order()
            .ToList();
        if (omegas.Count < 2)
        {
            return null;
        }

        if ((left as TransferFunction ?? right as TransferFunction) is { } model)
        {
            omegas = Resolving(model, omegas);
        }

        var values = omegas.ConvertAll(omega => operation(left.At(omega), right.At(omega)));
        return values.TrueForAll(value => Complex.IsFinite(value) && value != 0) ? new Sweep(omegas, values) : null;
    }

    private static IEnumerable<double> PointsOf(Response response) => response switch
    {
        Sweep sweep => sweep.Omegas,
        TransferFunction model => model.Numerator.Roots().Concat(model.Denominator.Roots())
            .Where(root => Math.Abs(root.Real) < 0.1 * root.Imaginary)
            .Select(root => root.Imaginary),
        _ => [],
    };

    /// <summary>Halves each step over which a resonance or a delay of the model would be lost to interpolation.</summary>
    private static List<double> Resolving(TransferFunction model, List<double> omegas)
    {
        List<double> resolved = [omegas[0]];
        var ahead = new Stack<double>(omegas.Skip(1).Reverse());
        while (ahead.TryPeek(out var high))
        {
            var low = resolved[^1];
            var middle = Math.Sqrt(low * high);
            var (first, second) = (Complex.Log(model.At(middle) / model.At(low)), Complex.Log(model.At(high) / model.At(middle)));
            var isCoarse = (first - second).Magnitude > 2 * MaxBend || Math.Abs(model.Delay) * (high - low) > 0.5;
            if (isCoarse && high > low * (1 + 1e-9) && resolved.Count < MaxPoints)
            {
                ahead.Push(middle);
            }
            else
            {
                resolved.Add(ahead.Pop());
            }
        }

        return resolved;
    }
}
