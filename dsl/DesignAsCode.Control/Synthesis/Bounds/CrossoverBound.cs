using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Bounds;

/// <summary>An upper limit on the crossover is a peak of L above it, and a lower limit a peak of 1 / L below it.</summary>
internal sealed class CrossoverBound(double limit, bool isUpper, FormTable table) : PeakBound(
    isUpper ? new Peak(LoopGain, new Band(limit, double.PositiveInfinity)) : new Peak(1 / LoopGain, new Band(0, limit)), table)
{
    private static Formula LoopGain => (Formula)Signal.G * Signal.KS / Signal.S;

    /// <summary>By how much a crossover is past the limit, and a frequency at which |L| is on the wrong side of 1.</summary>
    public override Reading? Verify(ControlLoop loop, Lazy<Margins> margins) => (isUpper, margins.Value.Crossovers) switch
    {
        (true, [.., var before, var last]) when before > limit => new Reading(last / limit, (before + last) / 2),
        (true, [.., var last]) when last > limit => new Reading(last / limit, (limit + last) / 2),
        (false, [var first, var after, ..]) when after < limit => new Reading(limit / first, (first + after) / 2),
        (false, [var first, ..]) when first < limit => new Reading(limit / first, (first + limit) / 2),
        _ => null,
    };
}
