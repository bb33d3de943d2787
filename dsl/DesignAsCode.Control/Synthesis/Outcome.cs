using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Steps;

namespace DesignAsCode.Control.Synthesis;

/// <summary>Where the search from one start ended.</summary>
/// <param name="Conflicting">The limits that bind or are missed, if the requirements were not met.</param>
internal sealed record Outcome(
    SynthesisStatus Status, Survey Survey, BoundSet Bounds, List<Round> Rounds, List<Limit> Conflicting)
{
    /// <summary>Two misses of a preference that differ by less than this share count as equal.</summary>
    private const double NearlyAsNear = 0.02;

    public bool MeetsEverything => Status == SynthesisStatus.Solved && Bounds.Preferred.TrueForAll(limits => Miss(limits) == 0);

    /// <summary>The logarithm of the cost, or of the worst miss if there is one.</summary>
    public double Figure =>
        Status == SynthesisStatus.Solved ? new Aim(Bounds.Minimised, []).Cost(Survey) : Aim.Excess(Bounds.Required, Survey);

    public static Outcome Met(Survey at, BoundSet bounds, Descent descent) =>
        new(SynthesisStatus.Solved, at, bounds, descent.Rounds, []);

    public static Outcome Missed(Survey at, BoundSet bounds, Descent descent) => new(
        descent.Converged ? SynthesisStatus.Conflict : SynthesisStatus.GaveUp,
        at,
        bounds,
        descent.Rounds,
        bounds.Required.FindAll(limit => descent.Binding.Contains(limit) || at.Value(limit.Bound) > limit.Level));

    /// <summary>
    /// By requirements, then preferences in their order, then the <see cref="Figure"/>, which must be lower by the given share.
    /// </summary>
    public bool Beats(Outcome other, double by)
    {
        var (solved, otherSolved) = (Status == SynthesisStatus.Solved, other.Status == SynthesisStatus.Solved);
        if (solved != otherSolved)
        {
            return solved;
        }

        for (var k = 0; solved && k < Bounds.Preferred.Count; k++)
        {
            var (miss, otherMiss) = (Miss(Bounds.Preferred[k]), other.Miss(other.Bounds.Preferred[k]));
            if (miss == 0 != (otherMiss == 0) || Math.Abs(miss - otherMiss) > NearlyAsNear)
            {
                return miss < otherMiss;
            }
        }

        return Figure < other.Figure - by;
    }

    /// <summary>With the rounds of the search that this one continued.</summary>
    public Outcome After(Outcome earlier) => this with { Rounds = [.. earlier.Rounds, .. Rounds] };

    public SynthesisResult ToResult(ObserverStructure? observer)
    {
        List<int> conflicting = [];
        foreach (var limit in Conflicting)
        {
            if (limit.Requirement >= 0 && !conflicting.Contains(limit.Requirement))
            {
                conflicting.Add(limit.Requirement);
            }
        }

        var compensator = Survey.Candidate.ToCompensator(observer);
        return new SynthesisResult(Status, compensator, Rounds, conflicting, Gamma(Stage.K), Gamma(Stage.Q));
    }

    private double? Gamma(Stage stage) =>
        new Aim(Bounds.Minimised, []).For(stage) is { RaisesGain: false } aim ? Math.Exp(aim.Cost(Survey)) : null;

    private double Miss(List<Limit> limits) => Aim.Meets(limits, Survey) ? 0 : Aim.Excess(limits, Survey);
}
