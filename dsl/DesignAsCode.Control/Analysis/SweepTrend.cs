using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Analysis;

/// <summary>What a sweep does in its first or last octave. Medians, so that a wild point or two decide nothing.</summary>
/// <param name="Slope">Of log magnitude by log frequency: -1 for an integrator.</param>
/// <param name="Phase">Unwrapped, in radians.</param>
/// <param name="PhaseSlope">By log frequency. For a delay it equals the whole lag.</param>
internal sealed record SweepTrend(double Slope, double Phase, double PhaseSlope)
{
    /// <summary>The integrators that the slope suggests.</summary>
    public int Integrators => Math.Max(0, (int)Math.Round(-Slope));

    /// <summary>
    /// Half turns between the phase and the lag that goes with the slope, by Bode's relation. Odd for a negative gain.
    /// </summary>
    public int HalfTurns => (int)Math.Round((Phase - ExpectedPhase) / Math.PI);

    public bool IsInverted => HalfTurns % 2 != 0;

    /// <summary>Slope and phase fit together well enough to tell the sign. Not so in a resonance, or behind much delay.</summary>
    public bool ShowsSign =>
        Slope is > -3.2 and < 1.5 && Math.Abs(PhaseSlope) < 1.2
            && Math.Abs(Phase - ExpectedPhase - Math.PI * HalfTurns) < Math.PI / 3;

    public bool IsFlat => Math.Abs(Slope) < 0.3 && Math.Abs(Phase - LimitPhase) < Math.PI / 6;

    /// <summary>About as fast as an integrator, or faster.</summary>
    public bool IsFalling => Slope < -0.9;

    /// <summary>The phase that the sweep tends to at zero frequency.</summary>
    private double LimitPhase => Math.PI * (HalfTurns - Integrators / 2.0);

    /// <summary>A gain that rises towards a resonance has no phase lead to go with it.</summary>
    private double ExpectedPhase => Math.Min(Slope, 0) * Math.PI / 2;

    public static SweepTrend AtStart(Sweep sweep)
    {
        var last = 1;
        while (last + 1 < sweep.Omegas.Count && sweep.Omegas[last + 1] <= 2 * sweep.Omegas[0])
        {
            last++;
        }

        return Between(sweep, 0, last);
    }

    public static SweepTrend AtEnd(Sweep sweep)
    {
        var last = sweep.Omegas.Count - 1;
        var first = last - 1;
        while (first > 0 && 2 * sweep.Omegas[first - 1] >= sweep.Omegas[last])
        {
            first--;
        }

        return Between(sweep, first, last);
    }

    /// <summary>The sweep continued downwards on this trend, its phase easing to the limit within a decade.</summary>
    public Sweep Continue(Sweep sweep)
    {
        double[] ratios = [1e-30, 0.1];
        return sweep.Prepend(
            Array.ConvertAll(ratios, ratio => ratio * sweep.Band.From),
            Array.ConvertAll(ratios, ratio => new Complex(sweep.Logs[0].Real - Integrators * Math.Log(ratio), LimitPhase)));
    }

    private static SweepTrend Between(Sweep sweep, int first, int last)
    {
        var apart = (last - first + 1) / 2;
        List<double> slopes = [], phases = [], phaseSlopes = [];
        for (var k = first; k <= last; k++)
        {
            phases.Add(sweep.Logs[k].Imaginary);
            if (k + apart <= last)
            {
                var slope = (sweep.Logs[k + apart] - sweep.Logs[k]) / Math.Log(sweep.Omegas[k + apart] / sweep.Omegas[k]);
                slopes.Add(slope.Real);
                phaseSlopes.Add(slope.Imaginary);
            }
        }

        return new(Median(slopes), Median(phases), Median(phaseSlopes));
    }

    private static double Median(List<double> values)
    {
        values.Sort();
        return (values[values.Count / 2] + values[(values.Count - 1) / 2]) / 2;
    }
}
