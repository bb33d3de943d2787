using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Scenarios;

namespace DesignAsCode.Compiler.Search;

/// <summary>How far a candidate is from its design, the gravest part first. The default is no shortfall at all.</summary>
/// <param name="Hazards">Scenarios that diverge, hunt or trip, whatever they require.</param>
/// <param name="Required">The sum of the logarithms of achieved over allowed, over the missed time requirements.</param>
internal readonly record struct Shortfall(bool LoopFails, int Hazards, double Required, double Preferred)
{
    public bool Passes => this is (false, 0, 0, _);

    public static IEnumerable<TimeReading> Readings(Candidate candidate) =>
        candidate.Scenarios.SelectMany(scenario => scenario.Readings).Where(reading => TimeSteering.Steers(reading.Requirement));

    public static Shortfall Of(Candidate candidate)
    {
        var misses = Readings(candidate)
            .Where(r => r.Ratio > 1)
            .ToLookup(r => r.Requirement.IsPreference, r => Math.Log(r.Ratio));
        var hazards = candidate.Scenarios.Count(scenario => scenario.IsTooWild);
        return new(!candidate.Result.LoopHolds, hazards, misses[false].Sum(), misses[true].Sum());
    }

    /// <summary>Whether it is less than a share of another, in the first part in which they differ.</summary>
    public bool IsUnder(Shortfall other, double share = 1) =>
        (LoopFails, Hazards, Required, Preferred)
            .CompareTo((other.LoopFails, other.Hazards, share * other.Required, share * other.Preferred)) < 0;
}
