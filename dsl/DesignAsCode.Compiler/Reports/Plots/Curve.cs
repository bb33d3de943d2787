using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>A response to draw, with the band where it is known.</summary>
/// <param name="Anchor">A frequency at which its phase is to lie between -360 and 0 degrees.</param>
internal sealed record Source(Func<double, Complex> At, Band Known, double? Anchor = null);

/// <summary>A frequency response, sampled for drawing. Nothing is verified on it.</summary>
/// <param name="Omegas">Rising, in rad/s.</param>
internal sealed record Curve(double[] Omegas, Complex[] Values)
{
    private const int MostPoints = 1500;

    public double[] Hertz => Array.ConvertAll(Omegas, Vocabulary.Hertz);

    public double[] Magnitudes => Array.ConvertAll(Values, v => v.Magnitude);

    public double[] Decibels => Array.ConvertAll(Values, v => 20 * Math.Log10(v.Magnitude));

    /// <summary>
    /// On the grid alone, so that curves can be compared point by point. Where the response is not known it is NaN.
    /// </summary>
    public static Curve On(double[] grid, Source source) => new(grid, Array.ConvertAll(grid, omega =>
        omega >= source.Known.From && omega <= source.Known.To ? source.At(omega) : Complex.NaN));

    /// <summary>
    /// Halves each step over which the response moves by more than a tenth, so that a narrow resonance is drawn whole.
    /// </summary>
    public static Curve Refined(double[] grid, Source source)
    {
        var coarse = On(grid, source);
        List<double> omegas = [grid[0]];
        List<Complex> values = [coarse.Values[0]];
        for (var k = 1; k < grid.Length; k++)
        {
            Reach(grid[k], coarse.Values[k], depth: 10);
        }

        return new Curve([.. omegas], [.. values]);

        void Reach(double omega, Complex value, int depth)
        {
            var previous = values[^1];
            if (depth > 0 && omegas.Count < MostPoints
                && (value - previous).Magnitude > 0.1 * Math.Max(value.Magnitude, 1e-3) * Looseness(value))
            {
                var middle = Math.Sqrt(omega * omegas[^1]);
                Reach(middle, source.At(middle), depth - 1);
                Reach(omega, value, depth - 1);
                return;
            }

            omegas.Add(omega);
            values.Add(value);
        }
    }

    /// <summary>
    /// Unwrapped, and turned so that it lies in (-360, 0] at <paramref name="anchor"/>, or starts in (-315, 45].
    /// </summary>
    public double[] Degrees(double? anchor = null)
    {
        var degrees = new double[Values.Length];
        var (last, turns) = (double.NaN, 0.0);
        for (var k = 0; k < degrees.Length; k++)
        {
            var wrapped = Values[k].Phase * 180 / Math.PI;
            var near = double.IsNaN(last) ? -135 : last;
            degrees[k] = wrapped + 360 * Math.Round((near - wrapped) / 360);
            if (!double.IsNaN(wrapped))
            {
                last = degrees[k];
                turns = Omegas[k] <= anchor ? Math.Ceiling(last / 360) : turns;
            }
        }

        return Array.ConvertAll(degrees, d => d - 360 * turns);
    }

    /// <summary>The index of the first point at or above a frequency.</summary>
    public int IndexOf(double omega) =>
        Array.BinarySearch(Omegas, omega) is var found && found >= 0 ? found : Math.Min(~found, Omegas.Length - 1);

    // Far from unit gain the curve is off the Nyquist plot, and a Bode plot forgives longer steps.
    private static double Looseness(Complex value) => value.Magnitude is > 0.1 and < 25 ? 1 : 2.5;
}
