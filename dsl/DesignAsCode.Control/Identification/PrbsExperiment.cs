using DesignAsCode.Control.Converters;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Runtime;
using MathNet.Numerics.Distributions;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// Identifies a converter's switching model in open loop. Duty, input voltage and load current each get a PRBS of their own
/// length, all at once, and the output is read as its mean over each sample, which has no ripple.
/// </summary>
/// <remarks>
/// Only the first piece of the run is stored and iterated on. The rest is streamed through one more Gauss-Newton step, which from
/// so good a start is as accurate as iterating on it all (Le Cam's one-step estimator).
/// </remarks>
public sealed record PrbsExperiment
{
    public const int DefaultSamples = 100_000;
    public const double DefaultAmplitude = 0.02;

    private const int PieceLength = 1 << 16;

    private readonly Converter _converter;
    private readonly OperatingPoint _point;

    /// <summary>The averaged model only sizes the experiment; it takes no part in the estimate.</summary>
    public PrbsExperiment(Converter converter, OperatingPoint point) =>
        (_converter, _point, Averaged) = (converter, point, SmallSignal.Linearise(converter, point));

    public Plant Averaged { get; }

    public int Order { get; init; } = 2;

    /// <summary>The last quarter is held out.</summary>
    public int Samples { get; init; } = DefaultSamples;

    public int Seed { get; init; } = 1;

    /// <summary>White sensor noise, in volts rms. The fit is judged on the output without it.</summary>
    public double Noise { get; init; }

    /// <summary>As a fraction of each input's scale.</summary>
    public double Amplitude { get; init; } = DefaultAmplitude;

    /// <summary>Switching periods in a sample. One, unless the slowest mode needs a longer run to show itself.</summary>
    public int PeriodsPerSample
    {
        get => field > 0 ? field : (int)Math.Clamp(
            Math.Min(
                Math.Ceiling(20 * SwitchingFrequency / (Poles.Min(pole => -pole.Real) * FirstPiece)),
                0.1 * SwitchingFrequency / SlowestCorner),
            1,
            int.MaxValue);
        init;
    }

    /// <summary>An unstable converter would run away.</summary>
    public bool IsPossible => Array.TrueForAll(Poles, pole => pole.Real < 0);

    public double SampleRate => SwitchingFrequency / PeriodsPerSample;

    public double DutyStep => Amplitude * Math.Min(_point.Duty.Value, 1 - _point.Duty.Value);

    public double InputStep => Amplitude * _converter.InputVoltage.Value;

    /// <summary>Sized by the output impedance, because the load itself may draw nothing.</summary>
    public double LoadStep => Amplitude * _point.Output.Value / Averaged.Gi!.At(SlowestCorner).Magnitude;

    private double SwitchingFrequency => _converter.SwitchingFrequency.Value;

    private System.Numerics.Complex[] Poles => field ??= ((TransferFunction)Averaged.G).Denominator.Roots();

    private double SlowestCorner => Poles.Min(pole => pole.Magnitude);

    private int EstimationSamples => Samples - Samples / 4;

    private int FirstPiece => Math.Min(EstimationSamples, PieceLength);

    /// <summary>
    /// Quarters the amplitude, up to three times, until the fit is good. A sharp resonance, or a point near the edge of
    /// continuous conduction, can swing the converter out of its linear range even at the default.
    /// </summary>
    public (PrbsExperiment Experiment, Identified Result) RunAtBestAmplitude(CancellationToken cancellation)
    {
        const double linearFit = 0.97;
        var (experiment, result) = (this, Run(cancellation));
        for (var divisor = 4; divisor <= 64 && result.Fit < linearFit; divisor *= 4)
        {
            var gentler = this with { Amplitude = Amplitude / divisor };
            var next = gentler.Run(cancellation);
            if (next.Fault is null && (result.Fault is not null || next.Fit > result.Fit))
            {
                (experiment, result) = (gentler, next);
            }
            else if (Noise > 0)
            {
                break;
            }
        }

        return (experiment, result);
    }

    public Identified Run(CancellationToken cancellation)
    {
        var bench = new Bench(this, cancellation);
        var first = bench.Take(FirstPiece, Noise);

        // In discontinuous mode a mode too fast to be a pole still reaches into the next sample, and needs a tap there.
        var lateTaps = _point.Conduction == Conduction.Continuous ? 0 : 1;
        var model = Enumerable.Range(1, Order).Reverse()
            .Select(order => ArmaxEstimator.Run(first, order, [.. Enumerable.Repeat(order + lateTaps, 3)], cancellation).Model)
            .FirstOrDefault(ContinuousTime.Exists);
        if (model is null)
        {
            return new(IdentificationFault.NoStableModel);
        }

        var validation = new Validation(PredictionErrors.Of(model.AsSimulator(), first), EstimationSamples);
        var errors = bench.Feed(PredictionErrors.Of(model, first), EstimationSamples - FirstPiece, Noise);
        model = new[] { Range.All, model.Linear }.Select(free => model.Moved(errors.Solve(free).Step))
            .FirstOrDefault(ContinuousTime.Exists) ?? model;

        var heldOut = bench.Feed(new(model.AsSimulator()), Samples - EstimationSamples, noise: 0);

        // Each pulse is centred in its period and a new duty acts at once, so the modulator adds no lag to the hold.
        var sampling = new Sampling(1 / SampleRate, IsOutputAveraged: true);
        return validation.Conclude(heldOut, [sampling, sampling, sampling]);
    }

    private sealed class Bench
    {
        private readonly PrbsExperiment _experiment;
        private readonly CancellationToken _cancellation;
        private readonly Simulator _simulator;
        private readonly Random _random;
        private readonly Prbs[] _sequences;
        private readonly double[] _output;
        private readonly double[][] _inputs;

        public Bench(PrbsExperiment experiment, CancellationToken cancellation)
        {
            (_experiment, _cancellation, _random) = (experiment, cancellation, new(experiment.Seed));
            _simulator = new(experiment._converter, SimulationModel.Switching, StartFrom.Steady, PwmUpdate.Immediate);

            // Not shifts of one sequence: the product of two shifts is a third, and a converter multiplies duty by input voltage.
            _sequences = [.. Enumerable.Range(Prbs.DegreeFor(experiment.Samples), 3).Select(degree => new Prbs(degree, _random))];
            _output = new double[experiment.FirstPiece];
            _inputs = Array.ConvertAll(_sequences, _ => new double[_output.Length]);
        }

        public PredictionErrors Feed(PredictionErrors errors, int samples, double noise)
        {
            for (; samples > 0; samples -= _output.Length)
            {
                errors.Add(Take(Math.Min(samples, _output.Length), noise));
            }

            return errors;
        }

        /// <summary>The next samples, in buffers that the next call overwrites.</summary>
        public Signals Take(int count, double noise)
        {
            var (point, vin) = (_experiment._point, _experiment._converter.InputVoltage.Value);
            double[] steps = [_experiment.DutyStep, _experiment.InputStep, _experiment.LoadStep];
            var period = new Seconds(1 / _experiment.SampleRate);
            for (var t = 0; t < count; t++)
            {
                _cancellation.ThrowIfCancellationRequested();
                for (var input = 0; input < steps.Length; input++)
                {
                    _inputs[input][t] = steps[input] * _sequences[input].Next();
                }

                _simulator.Duty = new(point.Duty.Value + _inputs[0][t]);
                _simulator.InputVoltage = new(vin + _inputs[1][t]);
                _simulator.ExtraLoad = new(_inputs[2][t]);
                _simulator.Advance(period);
                _output[t] =
                    _simulator.MeanOutput.Value - point.Output.Value + (noise > 0 ? Normal.Sample(_random, 0, noise) : 0);
            }

            return new Signals(_output, [.. _inputs.Select(input => (ReadOnlyMemory<double>)input)]).Slice(0, count);
        }
    }
}
