using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Scanning;

namespace DesignAsCode.Control.Synthesis.Steps;

/// <summary>
/// The few frequencies that get a cone: the present peaks, and those that bound or were overstepped in the last rounds.
/// The old ones show how a peak shifts, and where a new one is about to rise.
/// </summary>
internal sealed class WorkingSet
{
    private const int RoundsRemembered = 3;

    /// <summary>A peak under this share of its level is out of one step's reach.</summary>
    private const double Remote = 1 / 30.0;

    /// <summary>Cones closer than this share of their frequency say the same.</summary>
    private const double Alike = 2e-3;

    private readonly List<Memory> _memories = [];
    private readonly List<Maximum> _chosen = [];
    private int _round;

    public void NextRound()
    {
        _round++;
        _memories.RemoveAll(memory => memory.Round < _round - RoundsRemembered);
    }

    public void Remember(Maximum maximum) => _memories.Add(new Memory(maximum, _round));

    /// <summary>Remembers the peaks that exceed a multiple of their limit.</summary>
    public void RememberAbove(Survey survey, List<Limit> limits, double multiple)
    {
        foreach (var limit in limits)
        {
            survey.Maxima(limit.Bound).FindAll(maximum => maximum.Value > multiple * limit.Level).ForEach(Remember);
        }
    }

    /// <summary>Valid until the next call.</summary>
    public List<Maximum> Choose(Survey at, Bound bound, double level)
    {
        _chosen.Clear();
        foreach (var maximum in at.Maxima(bound))
        {
            if (maximum.Value > Remote * level)
            {
                _chosen.Add(maximum);
            }
        }

        for (var k = _memories.Count - 1; k >= 0 && bound.HoldsAwayFromPeaks; k--)
        {
            if (_memories[k].Maximum is var old && old.Bound == bound && !IsCovered(old))
            {
                _chosen.Add(old);
            }
        }

        return _chosen;
    }

    private bool IsCovered(Maximum maximum)
    {
        foreach (var other in _chosen)
        {
            if (other.Corner == maximum.Corner && other.Instant == maximum.Instant
                && Math.Abs(other.Station.Position - maximum.Station.Position) < Alike)
            {
                return true;
            }
        }

        return false;
    }

    private sealed record Memory(Maximum Maximum, int Round);
}
