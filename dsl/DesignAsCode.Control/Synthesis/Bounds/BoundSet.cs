using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Bounds;

/// <summary>A problem's objective and requirements, as bounds.</summary>
internal sealed class BoundSet
{
    /// <summary>Keeps the search off the edge of stability when nothing else does.</summary>
    private const double LargestSensitivity = 30;

    private readonly bool _hasObserver;

    /// <param name="reach">The highest frequency that the search is to consider.</param>
    public BoundSet(SynthesisProblem problem, double reach)
    {
        _hasObserver = problem.Observer is not null;
        Table = new FormTable(problem.Observer);
        foreach (var peak in problem.Minimize)
        {
            Minimised.Add(new Limit(Add(new PeakBound(peak, Table)), 1));
        }

        Preferred.Add([AddPeak(new Peak(Signal.S), LargestSensitivity, -1)]);
        KeepCrossoverInsideSweeps(problem.Corners);
        List<(TransientLimit, List<Limit>, int)> transients = [];
        for (var index = 0; index < problem.Requirements.Count; index++)
        {
            var limits = LimitsOf(problem.Requirements[index], index);
            transients.AddRange(problem.Requirements[index].Transients.Select(transient => (transient, limits, index)));
            if (problem.Requirements[index].IsPreference)
            {
                Preferred.Add(limits);
            }
            else
            {
                Required.AddRange(limits);
            }
        }

        if (problem.Timing is { SampleRate: null, Delay: 0 })
        {
            // Without a delay the gain might run off for ever, and leave the grid behind.
            Preferred.Add([AddCrossover(reach, isUpper: true, 1, -1)]);
        }

        foreach (var (transient, limits, index) in transients)
        {
            Transients.Add(new TransientBound(transient, this, problem) { Index = Curves.Count + Transients.Count });
            limits.Add(new Limit(Transients[^1], transient.Level, index));
        }
    }

    public FormTable Table { get; }

    public List<CurveBound> Curves { get; } = [];

    public List<TransientBound> Transients { get; } = [];

    public List<Limit> Minimised { get; } = [];

    public List<Limit> Required { get; } = [];

    /// <summary>The limits of each preference, the most wanted first.</summary>
    public List<List<Limit>> Preferred { get; } = [];

    /// <summary>Lowers a required limit to a share of its stated level.</summary>
    public void Tighten(Limit limit, double share)
    {
        if (share > 0 && share * limit.Stated < limit.Level)
        {
            Required[Required.IndexOf(limit)] = limit with { Level = share * limit.Stated };
        }
    }

    private List<Limit> LimitsOf(Requirement requirement, int index)
    {
        List<Limit> limits = [];
        var (figure, min, max) = (requirement.Figure, requirement.Min, requirement.Max);
        if (double.IsFinite(max) && max > 0)
        {
            limits.AddRange(figure switch
            {
                Figure.Peak => [AddPeak(requirement.Peak!, max, index)],
                Figure.Gamma => Minimised.ConvertAll(peak => new Limit(peak.Bound, max, index)),
                Figure.Crossover => [AddCrossover(max, isUpper: true, 1, index)],
                _ => [new Limit(Add(new MarginBound(figure, max, _hasObserver) { IsReversed = true }), 1, index)],
            });
        }

        // Gamma is being lowered, so a lower limit on it is only for the verifier to judge.
        if (double.IsFinite(min) && min > 0 && figure != Figure.Gamma)
        {
            limits.Add(figure switch
            {
                Figure.Peak => new Limit(Add(new PeakBound(requirement.Peak!, Table) { IsReversed = true }), 1 / min, index),
                Figure.Crossover => AddCrossover(min, isUpper: false, 1, index),
                _ => new Limit(Add(new MarginBound(figure, min, _hasObserver)), 1, index),
            });
            if (figure == Figure.DelayMargin)
            {
                // Higher up, the delay would sweep more than the half circle that the margin's bound watches.
                limits.Add(AddCrossover(MarginBound.LongestArc / min, isUpper: true, 1, index));
            }
        }

        return limits;
    }

    /// <summary>Stability can be proved on a sweep only if the loop gain has fallen below 1 where it ends.</summary>
    private void KeepCrossoverInsideSweeps(IReadOnlyList<Plant> corners)
    {
        var known = Band.All;
        foreach (var corner in corners)
        {
            known = known.Within(corner.G.Band);
        }

        if (double.IsFinite(known.To))
        {
            Required.Add(AddCrossover(known.To, isUpper: true, 0.7, -1));
            Preferred.Add([AddCrossover(known.From, isUpper: false, 0.9, -1)]);
        }
    }

    private Limit AddPeak(Peak peak, double level, int requirement) => new(Add(new PeakBound(peak, Table)), level, requirement);

    private Limit AddCrossover(double omega, bool isUpper, double level, int requirement) =>
        new(Add(new CrossoverBound(omega, isUpper, Table)), level, requirement);

    private CurveBound Add(CurveBound bound)
    {
        bound.Index = Curves.Count;
        Curves.Add(bound);
        return bound;
    }
}
