using DesignAsCode.Control.Systems;
using Fit = MathNet.Numerics.Fit;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// A record from the bench. In each row the output is sampled first, and the inputs then hold until the next row. So a duty
/// cannot act on the output of its own row, which keeps the estimate unbiased when the record is taken in closed loop.
/// </summary>
/// <remarks>
/// Memory does not depend on its length. The timing, the order and the noise model come from the piece in which the duty moves
/// most. Given those, the rest of the model is linear least squares, through which the whole record is streamed.
/// </remarks>
/// <param name="Period">In seconds.</param>
/// <param name="Pieces">In order of time; at least one, and none empty. They are enumerated twice.</param>
/// <param name="DutyDelay">
/// In seconds: how long a logged duty is known to take to reach the switches. It is no part of the plant.
/// </param>
public sealed record TimeRecord(double Period, IEnumerable<RecordPiece> Pieces, double DutyDelay = 0)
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
        var (liveliest, samples, movement) = Survey(cancellation);
        var means = liveliest.Means();
        var signals = liveliest.Centred(means);
        var duty = signals.Inputs[0];
        var split = new Split(duty.Length, Split.Movement(duty.Span)).Take(duty.Span) - Lead;
        if (split < FewestSamples(order) / 2 || IsOneTone(duty.Slice(Lead, split)))
        {
            return new(IdentificationFault.TooLittleExcitation);
        }

        for (; order > 0; order--)
        {
            var (timing, start) = Search(signals, split, order, cancellation);
            var model = ArmaxEstimator.Refine(start, Align(signals, timing).Slice(0, split), cancellation).Model;
            if (ContinuousTime.Exists(model))
            {
                var result = Finish(model, timing, Aligned(means, timing, cancellation), new(samples - Lead, movement));
                return WithDutyDelay(result with { Samples = samples }, timing.Delay * Period);
            }
        }

        return new(IdentificationFault.NoStableModel);
    }

    private (RecordPiece Liveliest, int Samples, double Movement) Survey(CancellationToken cancellation)
    {
        RecordPiece? liveliest = null;
        var (samples, total, most) = (0, 0.0, -1.0);
        foreach (var piece in Pieces)
        {
            cancellation.ThrowIfCancellationRequested();
            var movement = Split.Movement(piece.Inputs[0]);
            (samples, total) = (samples + piece.Output.Length, total + movement);
            (liveliest, most) = movement > most ? (piece, movement) : (liveliest, most);
        }

        return (liveliest!, samples, total);
    }

    private IEnumerable<Signals> Aligned(double[] means, Timing timing, CancellationToken cancellation)
    {
        Signals? lead = null;
        foreach (var piece in Pieces)
        {
            cancellation.ThrowIfCancellationRequested();
            lead = piece.Centred(means, lead);
            if (lead.Length > Lead)
            {
                yield return Align(lead, timing);
                lead = lead.Slice(lead.Length - Lead, Lead);
            }
        }
    }

    /// <summary>Estimates on the first part of the whole record, and judges on the rest.</summary>
    private Identified Finish(ArmaxModel start, Timing timing, IEnumerable<Signals> pieces, Split split)
    {
        PredictionErrors predicted = new(start), simulated = new(start.AsSimulator());
        PredictionErrors? heldOut = null;
        foreach (var piece in pieces)
        {
            var count = heldOut is null ? split.Take(piece.Inputs[0].Span) : 0;
            predicted.Add(piece.Slice(0, count));
            simulated.Add(piece.Slice(0, count));
            if (count < piece.Length)
            {
                heldOut ??= new(Estimate().AsSimulator());
                heldOut.Add(piece.Slice(count, piece.Length - count));
            }
        }

        var duty = new Sampling(Period, DutyDelay / Period - KnownLag - (timing.HasLateTap ? 1 : 0));
        return heldOut is null || simulated.Count == 0
            ? new(IdentificationFault.TooLittleExcitation)
            : new Validation(simulated, simulated.Count)
                .Conclude(heldOut, [duty, .. start.Degrees.Skip(1).Select(_ => new Sampling(Period))]);

        ArmaxModel Estimate() =>
            start.Moved(predicted.Solve(start.Linear).Step) is var model && ContinuousTime.Exists(model) ? model : start;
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
    /// Estimates, picks the timing that best suits that noise model by the Bayesian information criterion, and goes round
    /// again.
    /// </summary>
    private (Timing, ArmaxModel) Search(Signals signals, int split, int order, CancellationToken cancellation)
    {
        const int mostRounds = 3;
        var length = Math.Min(split, SearchLength);
        var from = length * Enumerable.Range(0, split / length)
            .MaxBy(piece => Split.Movement(signals.Inputs[0].Span.Slice(Lead + piece * length, length)));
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

        int[] Degrees(Timing trial) => [trial.HasLateTap ? order : order - 1, .. signals.Inputs.Skip(1).Select(_ => order + 1)];

        double Criterion(Timing trial, Polynomial c) =>
            length * Math.Log(ArmaxEstimator.ForNoise(c, Window(trial), Degrees(trial)).Loss)
            + Math.Log(length) * ((trial.HasLateTap ? 1 : 0) + (trial.Delay > 0 ? 1 : 0));
    }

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
