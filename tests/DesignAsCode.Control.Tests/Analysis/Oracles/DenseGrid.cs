using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Tests.Analysis.Oracles;

/// <summary>Brute force on plain complex arithmetic. Unlike the verifier, it is told where the resonances are.</summary>
internal static class DenseGrid
{
    public static double[] For(RandomLoop sample)
    {
        double from = 1e-7 * sample.Resonances[0], to = Math.Min(1e6 * sample.Resonances[0], sample.Loop.Timing.Nyquist);
        var wide = Enumerable.Range(0, 800).Select(k => from * Math.Pow(to / from, k / 800.0));
        var close = sample.Resonances.SelectMany(omega =>
            Enumerable.Range(-40, 81).Select(k => omega * (1 + 1e-4 * Math.Sinh(k / 5.0))));
        return [.. wide.Concat(close).Where(omega => omega < to).Append(to).Order()];
    }

    /// <summary>Nyquist's criterion as taught, for a continuous loop with a delay.</summary>
    public static bool IsStable(ControlLoop loop, double[] grid)
    {
        if (loop.GainAt(1e6 * grid[^1]).Magnitude >= 1)
        {
            return false;
        }

        List<Polynomial> open = [((TransferFunction)loop.Plant.G).Denominator, loop.Compensator.K.Denominator];
        if (loop.Compensator.Observer is { } observer)
        {
            open.Add(observer.Q.Denominator - observer.Q.Numerator);
        }

        var turn = -open.Sum(poles => poles.LowestPower) * Math.PI / 2;
        for (var k = 1; k < grid.Length; k++)
        {
            turn += Turn(loop, grid[k - 1], grid[k], loop.GainAt(grid[k - 1]), loop.GainAt(grid[k]));
        }

        return open.Sum(Routh.RightRoots) == Math.Round((turn - (1 + loop.GainAt(grid[^1])).Phase) / Math.PI);
    }

    /// <summary>The highest point of the grid, refined by ternary search. It can only understate.</summary>
    public static double Peak(ControlLoop loop, Formula formula, double[] grid)
    {
        var best = Enumerable.Range(0, grid.Length).MaxBy(k => loop.At(formula, grid[k]).Magnitude);
        double from = grid[Math.Max(best - 1, 0)], to = grid[Math.Min(best + 1, grid.Length - 1)];
        for (var step = 0; step < 40; step++)
        {
            double left = from + (to - from) / 3, right = to - (to - from) / 3;
            (from, to) = loop.At(formula, left).Magnitude < loop.At(formula, right).Magnitude ? (left, to) : (from, right);
        }

        return Math.Max(loop.At(formula, from).Magnitude, loop.At(formula, grid[best]).Magnitude);
    }

    private static double Turn(ControlLoop loop, double from, double to, Complex first, Complex last)
    {
        var turn = ((1 + last) / (1 + first)).Phase;
        var isInside = Math.Max(first.Magnitude, last.Magnitude) < 1 - 2 * Math.Abs(first.Magnitude - last.Magnitude);
        if (isInside || to - from < 1e-12 * to || (Math.Abs(turn) < 0.3 && (to - from) * loop.Seen.Delay < 0.3))
        {
            return turn;
        }

        var middle = (from + to) / 2;
        var between = loop.GainAt(middle);
        return Turn(loop, from, middle, first, between) + Turn(loop, middle, to, between, last);
    }
}
