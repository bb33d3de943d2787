using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// The prediction-error method (Ljung, System Identification, chapters 7 and 10) by Gauss-Newton with variable projection:
/// for a given C the rest is linear least squares, so only C needs a start and a line search. The minimum found is local.
/// </summary>
internal static class ArmaxEstimator
{
    private const int MostRounds = 30;
    private const int MostHalvings = 8;

    /// <summary>A step that gains less than this many variances of one error is far within the estimate's own scatter.</summary>
    private const double NegligibleGain = 0.1;

    public static Estimate Run(Signals signals, int order, int[] degrees, CancellationToken cancellation) =>
        Refine(Start(signals, order, degrees, cancellation).Model, signals, cancellation);

    /// <summary>The best model that has this C. With C = z^n it is plain least squares.</summary>
    public static Estimate ForNoise(Polynomial c, Signals signals, int[] degrees) =>
        Project(PredictionErrors.Of(ArmaxModel.Blank(c, degrees), signals));

    public static Estimate Refine(ArmaxModel start, Signals signals, CancellationToken cancellation)
    {
        var best = Project(PredictionErrors.Of(start, signals));
        for (var round = 0; round < MostRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            var errors = PredictionErrors.Of(best.Model, signals);
            best = Project(errors);
            var (step, expected) = errors.Solve(Range.All);
            var negligible = Math.Max(NegligibleGain * best.Loss / signals.Length, 1e-20 * errors.OutputSpread);
            if (!(best.Loss - expected > negligible)
                || Descend(errors.Model, step, best.Loss - negligible, signals) is not { } better)
            {
                break;
            }

            best = better;
        }

        return best;
    }

    /// <summary>
    /// Least squares is far off when slow poles meet sensor noise. So C starts as the best of a row of low-pass prefilters,
    /// and then follows A for as long as that helps (the Steiglitz-McBride iteration).
    /// </summary>
    private static Estimate Start(Signals signals, int order, int[] degrees, CancellationToken cancellation)
    {
        List<Estimate> starts = [];
        for (var corner = 1.0; corner == 1 || corner * signals.Length > 20; corner /= 5)
        {
            cancellation.ThrowIfCancellationRequested();
            starts.Add(
                ForNoise(Enumerable.Repeat(new Polynomial(corner, 1), order).Aggregate((a, b) => a * b), signals, degrees));
        }

        var best = starts.MinBy(start => double.IsNaN(start.Loss) ? double.MaxValue : start.Loss)!;
        for (var round = 0; round < MostRounds && ArmaxModel.IsStable(best.Model.A); round++)
        {
            var next = Project(PredictionErrors.Of(best.Model.AsSimulator(), signals));
            if (!(next.Loss < 0.999 * best.Loss))
            {
                break;
            }

            best = next;
        }

        return best;
    }

    /// <summary>The predictor is stable only while C is.</summary>
    private static Estimate? Descend(ArmaxModel model, double[] step, double below, Signals signals) =>
        Enumerable.Range(0, MostHalvings)
        .Select(halvings => model.Moved(step, Math.ScaleB(1, -halvings)))
        .Where(trial => ArmaxModel.IsStable(trial.C))
        .Select(trial => Project(PredictionErrors.Of(trial, signals)))
        .FirstOrDefault(trial => trial.Loss < below);

    private static Estimate Project(PredictionErrors errors)
    {
        var (step, loss) = errors.Solve(errors.Model.Linear);
        return new(errors.Model.Moved(step), loss);
    }
}

/// <param name="Loss">The sum of the squared prediction errors.</param>
internal sealed record Estimate(ArmaxModel Model, double Loss);
