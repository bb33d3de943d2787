using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Steps;

namespace DesignAsCode.Control.Synthesis;

/// <summary>
/// From one start: reach the requirements, then the preferences, then lower the cost. None is pursued at the expense of an
/// earlier one.
/// </summary>
internal sealed class Priorities(Scanner scanner, Descent descent)
{
    /// <summary>
    /// A preference out of reach is held this much above the best it came to, which leaves the cost room to move.
    /// </summary>
    private const double Concession = 1.01;

    private readonly BoundSet _bounds = scanner.Bounds;

    public Outcome Pursue(Survey at)
    {
        at = Reach(at, _bounds.Required, []);
        if (!Aim.Meets(_bounds.Required, at))
        {
            return Outcome.Missed(at, _bounds, descent);
        }

        var (feasible, held) = (at, Holding(_bounds.Required, at, 1));
        at = MeetPreferences(at, held);
        at = descent.Lower(at, new Aim(_bounds.Minimised, held));
        at = LowerTheRest(at, [.. held]);
        return Outcome.Met(BackInside(at, feasible), _bounds, descent);
    }

    /// <summary>
    /// A limit that leaves no room for the back-off may end a little exceeded. Then the search retreats towards where it held.
    /// </summary>
    private Survey BackInside(Survey at, Survey feasible)
    {
        var (from, to, retreat) = (at.Candidate.Vector, feasible.Candidate.Vector, (Survey?)at);
        for (var share = 1e-3; retreat is null || !Aim.Meets(_bounds.Required, retreat); share *= 2)
        {
            var between = new double[from.Length];
            for (var k = 0; k < between.Length; k++)
            {
                between[k] = from[k] + share * (to[k] - from[k]);
            }

            retreat = share < 1 ? scanner.Scan(at.Candidate.Layout.Confine(between)) : feasible;
        }

        return retreat;
    }

    private Survey Reach(Survey at, List<Limit> limits, List<Limit> held) =>
        Aim.Excess(limits, at) <= -Aim.Backoff ? at : descent.Lower(at, new Aim(limits, held, Enough: -Aim.Backoff));

    /// <summary>
    /// All at once if that works, or else each as nearly as those before it allow. Adds them to <paramref name="held"/>.
    /// </summary>
    private Survey MeetPreferences(Survey at, List<Limit> held)
    {
        List<Limit> all = [];
        _bounds.Preferred.ForEach(all.AddRange);
        if (Reach(at, all, held) is var together && Aim.Meets(all, together))
        {
            held.AddRange(Holding(all, together, 1));
            return together;
        }

        foreach (var preference in _bounds.Preferred)
        {
            at = Reach(at, preference, held);
            held.AddRange(Holding(preference, at, Concession));
        }

        return at;
    }

    /// <summary>Where bounds that one stage cannot move set gamma, that stage goes on to lower those that it can.</summary>
    private Survey LowerTheRest(Survey at, List<Limit> held)
    {
        var whole = new Aim(_bounds.Minimised, held);
        foreach (var stage in (ReadOnlySpan<Stage>)[Stage.K, Stage.Q])
        {
            if (whole.For(stage)?.Lowered is { Count: > 0 } movable && movable.Count < whole.Lowered.Count
                && (stage == Stage.K || at.Candidate.Layout.Numerator is not null))
            {
                held.AddRange(AtPresentLevel(whole.Lowered, at));
                at = descent.Lower(at, new Aim(movable, held));
                held.AddRange(AtPresentLevel(movable, at));
            }
        }

        return at;
    }

    private static List<Limit> AtPresentLevel(List<Limit> limits, Survey at) =>
        limits.ConvertAll(limit => limit with { Level = Math.Exp(Aim.Excess(limits, at) + Aim.Backoff) });

    /// <summary>
    /// The limits, each raised if need be so that it holds with the back-off: peak(T) &lt;= 1 can be met, but only exactly.
    /// </summary>
    private static List<Limit> Holding(List<Limit> limits, Survey at, double concession) => limits.ConvertAll(limit =>
    {
        var value = at.Value(limit.Bound);
        var room = Math.Exp(Aim.Backoff) * (value > limit.Level * (1 + Aim.Rounding) ? concession : 1);
        return limit with { Level = Math.Max(limit.Level, room * value) };
    });
}
