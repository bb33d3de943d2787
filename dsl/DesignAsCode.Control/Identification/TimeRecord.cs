using DesignAsCode.Control.Systems;
using Fit = MathNet.Numerics.Fit;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// A record from the bench. In each row the output is sampled first, and the inputs then hold until the next row. So a duty
/// cannot act on the output of its own row, which keeps the estimate unbiased when the record is taken in closed loop.
/// </summary>
/// <param name="Period">In seconds.</param>
/// <param name="Inputs">Duty first; each as long as the output.</param>
/// <param name="DutyDelay">
/// In seconds: how long a logged duty is known to take to reach the switches. It is no part of the plant.
/// </param>
public sealed record TimeRecord(double Period, double[] Output, IReadOnlyList<double[]> Inputs, double DutyDelay = 0)
{
    /// <summary>In samples: the longest further delay that is looked for. One that is found becomes part of G.</summary>
    public const int LongestUnknownDelay = 16;

    /// <summary>The search for a start and a delay runs on the liveliest stretch of this length.</summary>
    private const int SearchLength = 1 << 15;

    private int KnownLag => (int)(DutyDelay / Period + 1e-3);

    private int Lead => KnownLag + LongestUnknownDelay + 1;

    public static int FewestSamples(int order) => 100 * order;

    public Identified Identify(int order, CancellationToken cancellation)
    {
        var signals = new Signals(Centred(Output), [.. Inputs.Select(Centred)]);
        var split = Split();
        if (split < FewestSamples(order) / 2 || IsOneTone(signals.Inputs[0].Slice(Lead, split)))
        {
            return new(IdentificationFault.TooLittleExcitation);
        }

        for (; order > 0; order--)
        {
            var (timing, start) = Search(signals, split, order, cancellation);
            var aligned = Align(signals, timing);
            var estimation = aligned.Slice(0, split);
            var model = ArmaxEstimator.Refine(start, estimation, cancellation).Model;
            if (ContinuousTime.Exists(model))
            {
                var heldOut = PredictionErrors.Of(model.AsSimulator(), aligned.Slice(split, aligned.Length - split));
                var duty = new Sampling(Period, DutyDelay / Period - KnownLag - (timing.HasLateTap ? 1 : 0));
                var result = new Validation(model, estimation, split)
                    .Conclude(heldOut, [duty, .. Inputs.Skip(1).Select(_ => new Sampling(Period))]);
                return WithDutyDelay(result, timing.Delay * Period);
            }
        }

        return new(IdentificationFault.NoStableModel);
    }

    private static Identified WithDutyDelay(Identified result, double delay)
    {
        if (result.Responses is not [{ } g, ..])
        {
            return result;
        }

        var delayed = g with { Model = new(g.Model.Numerator, g.Model.Denominator, delay) };
        return result with { Responses = [delayed, .. result.Responses.Skip(1)] };
    }

    private static ReadOnlyMemory<double> Centred(double[] values)
    {
        // Rounding in the mean would leave an idle signal a little off zero.
        var mean = values[0] + values.Average(value => value - values[0]);
        return Array.ConvertAll(values, value => value - mean);
    }

    /// <summary>
    /// A sine fixes a model of first order and no more, yet that model fits it perfectly. Only for a sine (or a ramp) is
    /// u[t - m] + u[t + m] a linear function of u[t] at every lag m.
    /// </summary>
    private static bool IsOneTone(ReadOnlyMemory<double> signal)
    {
        var u = signal.ToArray();
        return Array.TrueForAll([1, 1 + u.Length / 37, u.Length / 7], lag =>
        {
            var middle = u[lag..^lag];
            double[] sides = [.. middle.Select((_, t) => u[t] + u[t + 2 * lag])];
            var (intercept, slope) = Fit.Line(middle, sides);
            return !(middle.Zip(sides, (m, s) => Math.Pow(s - intercept - slope * m, 2)).Sum() > 1e-2 * middle.Sum(m => m * m));
        });
    }

    /// <summary>
    /// Holds out the last quarter of the samples, or more if that has less than a quarter of the duty's movement.
    /// </summary>
    private int Split()
    {
        var duty = Inputs[0];
        var remaining = 0.75 * Movement(1, duty.Length - 1);
        var split = 1;
        while (split < duty.Length - duty.Length / 4 && (remaining -= Math.Abs(duty[split] - duty[split - 1])) > 0)
        {
            split++;
        }

        return split - Lead;
    }

    /// <summary>
    /// Estimates, picks the timing that best suits that noise model by the Bayesian information criterion, and goes round
    /// again.
    /// </summary>
    private (Timing, ArmaxModel) Search(Signals signals, int split, int order, CancellationToken cancellation)
    {
        const int mostRounds = 3;
        var length = Math.Min(split, SearchLength);
        var from = length * Enumerable.Range(0, split / length).MaxBy(piece => Movement(Lead + piece * length, length));
        var timings = Enumerable.Range(0, LongestUnknownDelay + 1)
            .SelectMany(delay => (Timing[])[new(delay, false), new(delay, true)]).ToArray();

        var timing = new Timing(0, HasLateTap: true);
        for (var round = 1; ; round++)
        {
            var model = ArmaxEstimator.Run(Window(timing), order, Degrees(timing), cancellation).Model;
            var best = round == mostRounds ? timing : timings.MinBy(trial => Criterion(trial, model.C));
            if (best == timing)
            {
                return (timing, model);
            }

            timing = best;
        }

        Signals Window(Timing trial) => Align(signals, trial).Slice(from, length);

        int[] Degrees(Timing trial) => [trial.HasLateTap ? order : order - 1, .. Inputs.Skip(1).Select(_ => order + 1)];

        double Criterion(Timing trial, Polynomial c) =>
            length * Math.Log(ArmaxEstimator.ForNoise(c, Window(trial), Degrees(trial)).Loss)
            + Math.Log(length) * ((trial.HasLateTap ? 1 : 0) + (trial.Delay > 0 ? 1 : 0));
    }

    private double Movement(int from, int length) =>
        Enumerable.Range(from, length).Sum(t => Math.Abs(Inputs[0][t] - Inputs[0][t - 1]));

    /// <summary>Drops the first rows, for which the duty that acts may be from before the record.</summary>
    private Signals Align(Signals signals, Timing timing)
    {
        var rest = signals.Slice(Lead, signals.Length - Lead);
        var duty = signals.Inputs[0].Slice(Lead - KnownLag - timing.Delay - (timing.HasLateTap ? 1 : 0), rest.Length);
        return rest with { Inputs = [duty, .. rest.Inputs[1..]] };
    }

    /// <param name="Delay">Whole samples beyond the known ones.</param>
    /// <param name="HasLateTap">
    /// One more tap, for a direct term or a delay of part of a sample. The duty is then shifted by one more.
    /// </param>
    private readonly record struct Timing(int Delay, bool HasLateTap);
}
