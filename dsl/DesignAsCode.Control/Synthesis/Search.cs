using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Coefficients;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Starts;
using DesignAsCode.Control.Synthesis.Steps;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis;

/// <summary>
/// The search for a controller whose dynamics lie under a given frequency: its starts, and the verifier's word on the best.
/// </summary>
internal sealed class Search
{
    private const int MaxExchanges = 6;

    /// <summary>A later start must lower the cost by this share to replace an earlier one.</summary>
    private const double LeastImprovement = 2e-3;

    private readonly SynthesisProblem _problem;
    private readonly PlantOutline[] _plants;
    private readonly double _reach;
    private readonly CancellationToken _cancellation;
    private readonly Scanner _scanner;
    private readonly Layout _layout;
    private Outcome? _unproved;

    public Search(
        SynthesisProblem problem, PlantOutline[] plants, Spectrum spectrum, double reach, CancellationToken cancellation)
    {
        (_problem, _plants, _reach, _cancellation) = (problem, plants, reach, cancellation);
        var bounds = new BoundSet(problem, reach);
        _scanner = new Scanner(bounds, Array.ConvertAll(
            plants, plant => new Corner(plant, bounds, problem.Timing, Grid.For(plant, problem, spectrum, reach))));
        var fastest = Math.Min(problem.PoleLimit * (1 - Aim.Backoff), reach);

        // A slow pole raises the integral gain for nothing, so it gets less room when that is the cost.
        var slowest = Math.Min(spectrum.Slowest, fastest) / (problem.Minimize.Count == 0 ? 30 : 1e4);
        _layout = new Layout(problem, plants[0].Sign, new Band(slowest, fastest));
        Shapes = new LoopShapes(problem, _scanner, _layout);
    }

    public LoopShapes Shapes { get; }

    /// <summary>
    /// The best outcome that the verifier proves stable. Failing that, one that it could not judge, given up on:
    /// the verifier's reason tells the user what a sweep lacks.
    /// </summary>
    public Outcome? Run()
    {
        List<Outcome> outcomes = [];
        foreach (var start in Starts())
        {
            var outcome = Pursue(start);
            var place = outcomes.FindIndex(other => outcome.Beats(other, LeastImprovement));
            outcomes.Insert(place < 0 ? outcomes.Count : place, outcome);
            if (outcomes.Count >= StartsNeeded(outcomes[0]))
            {
                break;
            }
        }

        return outcomes.Count > 0 && new RegionRevision(_problem, this).Improve(outcomes[0]) is { } revised
            && Confirm(revised) is { Status: SynthesisStatus.Solved } confirmed
            ? confirmed
            : BestConfirmed(outcomes);
    }

    public Outcome Pursue(Survey start) =>
        new Priorities(_scanner, new Descent(_scanner, start.Candidate.Layout, _cancellation)).Pursue(start);

    /// <summary>Null unless the compensator fits the structure and is stable.</summary>
    public Survey? Scan(Compensator compensator) => Scan(Placement.Place(_layout, compensator));

    public Survey? Scan(Candidate? candidate) => candidate is null ? null : _scanner.Scan(candidate);

    /// <summary>The integral gain has more local optima than gamma has, and a miss may be one too.</summary>
    private int StartsNeeded(Outcome best) =>
        best.Status != SynthesisStatus.Solved ? _problem.MaxStarts
        : best.MeetsEverything && (_problem.Start is not null || _problem.Minimize.Count > 0) ? 1
        : 3;

    /// <summary>Each is worked out only if those before it did not do.</summary>
    private IEnumerable<Survey> Starts()
    {
        if (_problem.Start is not null && Scan(_problem.Start) is { } given)
        {
            yield return given;
        }

        foreach (var shape in Shapes.Ranked())
        {
            if (_scanner.Scan(shape) is { } shaped)
            {
                yield return shaped;
            }
        }

        if (Shapes.SlowIntegrator() is { } slow)
        {
            yield return slow;
        }

        if (Homotopy.Stabilise(_problem, _plants, _reach, _cancellation) is { } k && Shapes.WithSlowObserver(k) is { } stabilised)
        {
            yield return stabilised;
        }
    }

    private Outcome? BestConfirmed(List<Outcome> outcomes)
    {
        Outcome? best = null;
        for (var k = 0; k < outcomes.Count && (best is null || outcomes[k].Beats(best, LeastImprovement)); k++)
        {
            best = Confirm(outcomes[k]) is { } confirmed && (best is null || confirmed.Beats(best, 0)) ? confirmed : best;
        }

        return best ?? (_unproved is null ? null : _unproved with { Status = SynthesisStatus.GaveUp });
    }

    /// <summary>
    /// The exchange: while the verifier finds peaks that the grid hid, they join it and the search goes on. Where that does not
    /// explain a miss, as with a delay margin behind a hold, the limit is tightened by what the scan understates.
    /// </summary>
    private Outcome? Confirm(Outcome outcome)
    {
        Outcome? stable = null;
        for (var exchange = 0; exchange < MaxExchanges; exchange++)
        {
            var confirmation = Confirmation.Of(outcome, _scanner.Corners, _problem, _cancellation);
            if (confirmation.Verdict != Stability.Stable)
            {
                _unproved ??= confirmation.Verdict == Stability.Unproved ? outcome : null;
                break;
            }

            List<Limit> missed = [.. confirmation.Missed.Keys];
            stable = missed.Count == 0 ? outcome : outcome with { Status = SynthesisStatus.GaveUp, Conflicting = missed };
            var tightens = missed.Count > 0 && (exchange > 0 || !confirmation.GridGrew);
            if (!(confirmation.GridGrew || tightens) || _scanner.Scan(outcome.Survey.Candidate) is not { } closer)
            {
                break;
            }

            foreach (var limit in tightens ? missed : [])
            {
                _scanner.Bounds.Tighten(limit, closer.Value(limit.Bound) / confirmation.Missed[limit]);
            }

            outcome = Pursue(closer).After(outcome);
        }

        return stable;
    }
}
