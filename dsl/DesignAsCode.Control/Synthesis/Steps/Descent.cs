using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Coefficients;
using DesignAsCode.Control.Synthesis.Scanning;

namespace DesignAsCode.Control.Synthesis.Steps;

/// <summary>
/// The convex-concave procedure: rounds of the K stage and the Q stage in turn while they gain much, then a polish of both
/// together. A round convexifies the bounds, solves the cone program, and moves only to a stable candidate of lower true merit.
/// </summary>
internal sealed class Descent(Scanner scanner, Layout layout, CancellationToken cancellation)
{
    private const int MaxRounds = 300;
    private const int MaxPasses = 4;

    /// <summary>A stage hands over once a round promises less than this share.</summary>
    private const double StageGain = 0.02;

    /// <summary>The polish ends once a round promises less than this share.</summary>
    private const double PolishGain = 3e-5;

    /// <summary>
    /// So many rounds that together gain no more than two worthwhile ones each count as a stall, and end the stage too.
    /// </summary>
    private const int StallRounds = 12;

    /// <summary>No step may overshoot a held limit by more than this share, whatever it gains.</summary>
    private const double Excursion = 0.05;

    private readonly Subproblem _k = new(scanner.Bounds.Table.Forms, layout.FreeInK, polishes: false);
    private readonly Subproblem _q = new(scanner.Bounds.Table.Forms, layout.FreeInQ, polishes: false);
    private readonly Subproblem _joint = new(scanner.Bounds.Table.Forms, [.. layout.FreeInK, .. layout.FreeInQ], polishes: true);

    public List<Round> Rounds { get; } = [];

    /// <summary>Whether the last descent ended because no step promised more, rather than out of rounds.</summary>
    public bool Converged { get; private set; }

    /// <summary>The limits with a multiplier where the last descent ended.</summary>
    public List<Limit> Binding => _joint.Binding;

    /// <summary>If the start meets the held limits, so does the result.</summary>
    public Survey Lower(Survey at, Aim aim)
    {
        var (forK, forQ) = (aim.For(Stage.K), layout.FreeInQ.Count > 0 ? aim.For(Stage.Q) : null);
        for (var pass = 0; pass < MaxPasses; pass++)
        {
            var before = aim.Cost(at);
            at = forK is null ? at : Run(_k, Stage.K, at, forK, StageGain);
            at = forQ is null ? at : Run(_q, Stage.Q, at, forQ, StageGain);
            if (forQ is null || before - aim.Cost(at) < 5 * StageGain)
            {
                break;
            }
        }

        return Polish(at, aim);
    }

    private Survey Polish(Survey at, Aim aim)
    {
        at = Run(_joint, Stage.Joint, at, aim, PolishGain);

        // Two real roots in different sections are stuck where they meet, until they are dealt to the same one.
        for (var pass = 0; pass < MaxPasses && layout.SplitsPolynomials && aim.Cost(at) > aim.Enough; pass++)
        {
            var before = aim.Cost(at);
            if (Placement.Place(layout, at.Candidate) is { } dealt && scanner.Scan(dealt) is { } start)
            {
                at = aim.Better(at, Run(_joint, Stage.Joint, start, aim, PolishGain));
            }

            if (before - aim.Cost(at) < 30 * PolishGain)
            {
                break;
            }
        }

        return at;
    }

    private Survey Run(Subproblem subproblem, Stage stage, Survey at, Aim aim, double worthwhile)
    {
        var (best, weights, merits) = (at, new StepWeights(), new List<double>());
        for (Converged = false; merits.Count < MaxRounds && !Converged;)
        {
            cancellation.ThrowIfCancellationRequested();
            var holds = aim.Holds(at);
            if (holds && aim.Cost(at) <= aim.Enough)
            {
                return at;
            }

            var step = subproblem.Solve(at, aim, weights.Stiffness, weights.Penalty);
            merits.Add(aim.Merit(at, weights.Penalty));
            var stalls = merits.Count > StallRounds
                && Math.Abs(merits[^(StallRounds + 1)] - merits[^1]) < 2 * StallRounds * worthwhile;
            if (!(step.PredictedFall > worthwhile) || stalls || weights.IsStuck)
            {
                Converged = holds || !weights.RaisePenalty();
                continue;
            }

            var (trial, gain) = Try(step, subproblem, at, aim, weights);
            weights.Update(step, gain / step.PredictedFall, holds);
            if (trial is not null && gain > 0)
            {
                (at, best) = (trial, aim.Better(best, trial));
                Record(stage, aim, at);
            }
        }

        return best;
    }

    /// <summary>Where a step leads, and the true fall in merit.</summary>
    private (Survey? Trial, double Gain) Try(Step step, Subproblem subproblem, Survey from, Aim aim, StepWeights weights)
    {
        var trial = scanner.Scan(step.Candidate);
        if (trial is not null && Gain(trial) < step.PredictedFall / 2)
        {
            // It has run straight out of a curved valley, or into a peak without a cone. A short second step comes back.
            subproblem.Remember(trial, aim, aim.Cost(from) - step.PredictedFall / 2);
            var corrected = scanner.Scan(subproblem.Solve(trial, aim, 10 * weights.Stiffness, weights.Penalty).Candidate);
            trial = Gain(corrected) > Gain(trial) ? corrected : trial;
        }

        return (trial, Gain(trial));

        double Gain(Survey? survey) => survey is null || aim.Violation(survey) > Math.Max(Excursion, aim.Violation(from))
            ? double.NegativeInfinity
            : aim.Merit(from, weights.Penalty) - aim.Merit(survey, weights.Penalty);
    }

    private void Record(Stage stage, Aim aim, Survey at) => Rounds.Add(double.IsFinite(aim.Enough)
        ? new Round(Stage.Feasibility, Math.Max(0, Math.Exp(aim.Cost(at)) - 1))
        : new Round(stage, aim.RaisesGain ? at.Candidate.IntegralGain : Math.Exp(Aim.Excess(scanner.Bounds.Minimised, at))));
}
