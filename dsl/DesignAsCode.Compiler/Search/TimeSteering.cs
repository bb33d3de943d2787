using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;

namespace DesignAsCode.Compiler.Search;

/// <summary>
/// Turns what the scenarios showed of one candidate into bounds for the next. Each time requirement becomes a limit on its
/// event's linear response. What that cannot cure is taken for an effect of the clamp or a diode, and the loop is made
/// gentler. All are preferences, so that no requirement of the design is given up for one; the scenario judges each result.
/// </summary>
internal sealed class TimeSteering(ControllerSetup setup)
{
    /// <summary>The worst so many readings are steered by; the rest join when they become the worst.</summary>
    private const int MaxLimits = 12;

    /// <summary>A candidate that keeps more than this share of the least miss so far has gained nothing.</summary>
    private const double Progress = 0.9;

    /// <summary>A gentle loop that misses by less than this share is more likely too slow than too wild.</summary>
    private const double NearMiss = 0.15;

    private const int MaxStalls = 2;
    private const double CrossoverCut = 0.5;
    private const double GentlePeakT = 1.05;

    /// <summary>These show only while they cause a miss, so they are kept once the miss has gone.</summary>
    private readonly Dictionary<(Declared.Requirement, Declared.ScenarioEvent), TransientLimit> _ofClamp = [];

    private Shortfall? _least;
    private int _stalls;
    private double? _crossover;

    public IReadOnlyList<Requirement> Bounds { get; private set; } = [];

    public static bool Steers(Declared.Requirement requirement) =>
        requirement.Figure is Declared.Figure.Overshoot or Declared.Figure.Deviation or Declared.Figure.SettlingTime;

    /// <returns>Whether the new bounds are worth a try.</returns>
    public bool Tighten(Candidate candidate)
    {
        var now = Shortfall.Of(candidate);
        if (now == default)
        {
            return false;
        }

        var readings = Shortfall.Readings(candidate)
            .OrderBy(r => r.Requirement.IsPreference)
            .ThenByDescending(r => r.Ratio)
            .ToList();
        var (hasGained, hasLost) = _least is { } least
            ? (now.IsUnder(least, Progress), least.IsUnder(now, Progress))
            : (true, false);
        _least = _least?.IsUnder(now) == true ? _least : now;
        _stalls = hasGained ? 0 : _stalls + 1;

        // What comes from the clamp hardly moves until the duty stays off it, so a gentler loop is given up only when it loses.
        var wasGentle = _crossover is not null;
        if (wasGentle && now is { Hazards: 0, Required: > 0 and < NearMiss } && _stalls < MaxStalls)
        {
            _crossover *= Math.Exp(NearMiss);
        }
        else if (now.Hazards > 0 || _stalls >= MaxStalls)
        {
            var mayHelp = now.Hazards > 0 || readings.Exists(r => r is { Ratio: > 1, Response.Metrics.Overshoot: not null });
            var crossover = HighestCrossover(candidate);
            if (!mayHelp || crossover > 1.5 * _crossover || (wasGentle && hasLost && _stalls > MaxStalls + 2))
            {
                return false;
            }

            _crossover = CrossoverCut * crossover;
            _ofClamp.Clear();
        }

        var limits = readings
            .Take(MaxLimits)
            .SelectMany(reading => LimitsFor(reading, candidate).Select(limit => (reading, limit)));
        Bounds =
        [
            .. Gentleness(),
            .. limits.GroupBy(pair => pair.reading.Requirement.IsPreference, pair => pair.limit)
                .Select(group => Requirement.Prefer([.. group])),
        ];
        return Bounds.Count > 0;
    }

    private IEnumerable<TransientLimit> LimitsFor(TimeReading reading, Candidate candidate)
    {
        var (own, ofClamp) = LinearEvent.Limits(reading, candidate.Result.Designed!, setup.Timing);
        var key = (reading.Requirement, reading.Response.Event);
        if (ofClamp is not null && _crossover is null)
        {
            _ofClamp[key] = ofClamp;
        }

        return new[] { own, _ofClamp.GetValueOrDefault(key) }.OfType<TransientLimit>();
    }

    private IEnumerable<Requirement> Gentleness() => _crossover is { } omega
        ?
        [
            new(Figure.Peak, double.NegativeInfinity, GentlePeakT, new Peak(Signal.T), IsPreference: true),
            new(Figure.Crossover, double.NegativeInfinity, omega, IsPreference: true),
        ]
        : [];

    private static double HighestCrossover(Candidate candidate) =>
        candidate.Result.Corners.SelectMany(corner => corner.Margins!.Crossovers).DefaultIfEmpty(double.PositiveInfinity).Max();
}
