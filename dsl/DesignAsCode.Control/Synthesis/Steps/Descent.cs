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
    private const int MaxAlternations = 4;
    private const int MaxDeals = 4;

    /// <summary>A stage hands over once a round gains less than this share.</summary>
    private const double StageGain = 0.02;

    /// <summary>The polish ends once a round promises less than this share.</summary>
    private const double PolishGain = 3e-5;

    private readonly Subproblem _k = new(scanner.Bounds.Table.Forms, layout.FreeInK, polishes: false);
    private readonly Subproblem? _q = layout.FreeInQ.Count == 0 ? null : new(scanner.Bounds.Table.Forms, layout.FreeInQ, polishes: false);
    private readonly Subproblem _joint = new(scanner.Bounds.Table.Forms, [.. layout.FreeInK, .. layout.FreeInQ], polishes: true);

    public List<Round> Rounds { get; } = [];

    /// <summary>Whether the last descent ended because no step promised more, rather than out of rounds.</summary>
    public bool Converged { get; private set; }

    /// <summary>The limits with a multiplier where the last descent ended.</summary>
    public List<Limit> Binding => _joint.Binding;

    /// <summary>If the start meets the held limits, so does the result.</summary>
    public Survey Lower(Survey at, Aim aim)
    {
        for (var alternation = 0; alternation < MaxAlternations; alternation++)
        {
            var before = aim.Cost(at);
            at = aim.For(Stage.K) is { } forK ? Run(_k, Stage.K, at, forK, StageGain) : at;
            at = _q is not null && aim.For(Stage.Q) is { } forQ ? Run(_q, Stage.Q, at, forQ, StageGain) : at;
            if (_q is null || before - aim.Cost(at) < 5 * StageGain)
            {
                break;
            }
        }

        at = Run(_joint, Stage.Joint, at, aim, PolishGain);

        // Two real roots in different sections are stuck where they meet, until they are dealt to the same one.
        for (var deal = 0; deal < MaxDeals && layout.SplitsPolynomials && aim.Cost(at) > aim.Enough; deal++)
        {
            var before = aim.Cost(at);
            if (Placement.Place(layout, at.Candidate) is { } dealt && scanner.Scan(dealt) is { } start)
            {
                var further = Run(_joint, Stage.Joint, start, aim, PolishGain);
                at = IsBetter(aim, further, at) ? further : at;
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
        var (best, stiffness, penalty) = (at, 0.03, 10.0);
        Span<double> history = stackalloc double[MaxRounds];
        Converged = false;
        for (var round = 0; round < MaxRounds && !Converged; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            var holds = aim.Violation(at) <= Aim.Leeway;
            if (holds && aim.Cost(at) <= aim.Enough)
            {
                return at;
            }

            var step = subproblem.Solve(at, aim, stiffness, penalty);
            var merit = history[round] = aim.Merit(at, penalty);
            if (!(step.Promise > worthwhile) || stiffness > 1e6 || (round >= 12 && Math.Abs(history[round - 12] - merit) < 20 * worthwhile))
            {
                // What is left of a violation must be worth removing.
                Converged = holds || penalty > 1e4;
                (penalty, stiffness) = (10 * penalty, Math.Min(stiffness, 1));
                continue;
            }

            var trial = scanner.Scan(step.Candidate);
            if (trial is not null && Gain(trial) < step.Promise / 2)
            {
                // The step has run straight out of a curved valley; a short second one, from there, comes back into it.
                subproblem.Remember(trial, aim, aim.Cost(at) - step.Promise / 2);
                var corrected = scanner.Scan(subproblem.Solve(trial, aim, 10 * stiffness, penalty).Candidate);
                trial = Gain(corrected) > Gain(trial) ? corrected : trial;
            }

            var quality = Gain(trial) / step.Promise;
            stiffness = NextStiffness(stiffness, step, quality);
            if (quality > 0)
            {
                at = trial!;
                best = IsBetter(aim, at, best) ? at : best;
                Record(stage, aim, at);
            }

            penalty = holds ? Math.Clamp(2 * step.Price, Math.Max(0.1, penalty / 2), 1e4) : Math.Max(penalty, Math.Min(2 * step.Price, 1e4));

            double Gain(Survey? survey) => survey is null ? double.NegativeInfinity : merit - aim.Merit(survey, penalty);
        }

        return best;
    }

    /// <summary>As in Levenberg and Marquardt's method. After a failure it rises at least to where it begins to shorten the step.</summary>
    private static double NextStiffness(double stiffness, Step step, double quality) => quality switch
    {
        > 0.7 => Math.Max(stiffness / 4, 1e-5),
        > 0.3 => stiffness * 0.8,
        > 0 => stiffness * 2,
        _ => Math.Max(stiffness * 4, Math.Min(step.Promise / step.SquaredLength, 1e3 * stiffness)),
    };

    private static bool IsBetter(Aim aim, Survey survey, Survey than) => aim.Violation(than) > Aim.Leeway
        ? aim.Violation(survey) < aim.Violation(than)
        : aim.Violation(survey) <= Aim.Leeway && aim.Cost(survey) < aim.Cost(than);

    private void Record(Stage stage, Aim aim, Survey at) => Rounds.Add(double.IsFinite(aim.Enough)
        ? new Round(Stage.Feasibility, Math.Max(0, Math.Exp(aim.Cost(at)) - 1))
        : new Round(stage, aim.RaisesGain ? at.Candidate.IntegralGain : Math.Exp(Aim.Excess(scanner.Bounds.Minimised, at))));
}
