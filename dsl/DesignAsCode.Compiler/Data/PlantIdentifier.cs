using System.Numerics;
using DesignAsCode.Compiler.Data.Records;
using DesignAsCode.Control.Identification;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;
using static DesignAsCode.Language.Text.Engineering;
using Converter = DesignAsCode.Runtime.Converter;
using Corner = DesignAsCode.Compiler.Results.Corner;
using Plant = DesignAsCode.Control.Loops.Plant;

namespace DesignAsCode.Compiler.Data;

/// <summary>Makes the responses of a <c>plant N : armax</c>.</summary>
internal static class PlantIdentifier
{
    private const int DefaultOrder = 2;
    private const double GoodFit = 0.85;
    private const double LeastFit = 0.3;

    /// <param name="source">The source at its nominal point, which it can reach; null for a plant that has a record.</param>
    public static DataResult<Corner> Identify(
        ArmaxPlant plant, Converter? source, IFileReader files, CancellationToken cancellation) =>
        Findings.Collect(findings => source is null
            ? FromRecord(plant, files, findings, cancellation)
            : FromExperiment(plant, source, findings, cancellation));

    private static Corner FromRecord(ArmaxPlant plant, IFileReader files, Findings findings, CancellationToken cancellation)
    {
        var order = plant.Order?.Value ?? DefaultOrder;
        var (record, inputs, columns) = RecordReader.Read(plant, TimeRecord.FewestSamples(order), files, findings);
        var result = record.Identify(order, cancellation);
        findings.Notes.Insert(
            0, $"{plant.Record!.WrittenPath}: {result.Samples} samples at {Format(1 / record.Period, "Hz")}; {columns}.");
        var identified = Judge(plant, result, 1 / record.Period, inputs, findings);
        if (identified.Plant.G is TransferFunction { Delay: > 0 and var delay })
        {
            findings.Notes.Add($"The duty acts {Format(delay, "s")} late, and G holds that delay. If it is the controller's "
                + $"and not the plant's, add delay = {Format(delay + record.DutyDelay, "s")} to record(...).");
        }

        return identified;
    }

    private static Corner FromExperiment(ArmaxPlant plant, Converter source, Findings findings, CancellationToken cancellation)
    {
        var plan = Plan(plant, source);
        var (experiment, result) = plant.Amplitude is null
            ? plan.RunAtBestAmplitude(cancellation)
            : (plan, plan.Run(cancellation));
        findings.Notes.Add($"PRBS on the switching model of {plant.Source}: "
            + $"{experiment.Samples} samples at {Format(experiment.SampleRate, "Hz")}; "
            + $"steps of +/-{Number(experiment.DutyStep, 3)} in duty, "
            + $"{Format(experiment.InputStep, "V", 3)} in input voltage and "
            + $"{Format(experiment.LoadStep, "A", 3)} in load current"
            + (experiment.Noise > 0 ? $"; {Format(experiment.Noise, "V")} rms of sensor noise, except in the held-out data" : "")
            + ".");
        var identified = Judge(
            plant, result, experiment.SampleRate, [Signal.Duty, Signal.InputVoltage, Signal.LoadCurrent], findings);
        CompareWithAveraged(plant, experiment, identified.Plant, findings);
        return identified;
    }

    /// <summary>
    /// The fit weighs the resonance far above the frequencies where a loop crosses over; this check weighs all alike.
    /// </summary>
    private static void CompareWithAveraged(ArmaxPlant plant, PrbsExperiment experiment, Plant identified, Findings findings)
    {
        var (top, averaged) = (Math.Tau * experiment.SampleRate / 20, experiment.Averaged);
        (string Name, Response? Found, Response? Expected)[] responses =
            [("G", identified.G, averaged.G), ("Gv", identified.Gv, averaged.Gv), ("Gi", identified.Gi, averaged.Gi)];
        List<string> all = [], far = [];
        foreach (var (name, found, expected) in responses.Where(response => response.Found is not null))
        {
            var (decibels, degrees) = Distance(found!, expected!, top);
            all.Add($"{Number(decibels, 2)} dB and {Number(degrees, 2)} deg in {name}");
            if (decibels > 1 || degrees > 5)
            {
                far.Add(all[^1]);
            }
        }

        findings.Notes.Add($"Up to {Frequency(top)}, it is off the averaged model by at most {string.Join(", ", all)}.");
        if (far.Count > 0)
        {
            findings.Warnings.Add(IdentificationDiagnostics.Differs(plant, string.Join(", ", far), top));
        }
    }

    /// <summary>
    /// The largest over four decades. Gi may vanish towards zero frequency, so there the error is taken against 1 % of its peak.
    /// </summary>
    private static (double Decibels, double Degrees) Distance(Response found, Response expected, double top)
    {
        double nepers = 0, radians = 0, peak = 0;
        for (var k = 0; k < 400; k++)
        {
            var omega = top * Math.Pow(10, -k / 100.0);
            var value = expected.At(omega);
            peak = Math.Max(peak, value.Magnitude);
            var error = Complex.Log(1 + (found.At(omega) / value - 1) * Math.Min(1, 100 * value.Magnitude / peak));
            (nepers, radians) = (Math.Max(nepers, Math.Abs(error.Real)), Math.Max(radians, Math.Abs(error.Imaginary)));
        }

        return (nepers * 20 / Math.Log(10), double.RadiansToDegrees(radians));
    }

    private static PrbsExperiment Plan(ArmaxPlant plant, Converter source)
    {
        var experiment = new PrbsExperiment(source, Runtime.OperatingPoint.Of(source))
        {
            Order = plant.Order?.Value ?? DefaultOrder,
            Samples = plant.Samples?.Value ?? PrbsExperiment.DefaultSamples,
            Seed = plant.Seed ?? 1,
            Noise = plant.Noise?.Value ?? 0,
            Amplitude = plant.Amplitude?.Value ?? PrbsExperiment.DefaultAmplitude,
            PeriodsPerSample = plant.SampleRate is { } rate ? PeriodsPerSample(source.SwitchingFrequency.Value, rate) : 0,
        };
        var samplesAt = plant.Samples?.Location ?? plant.Location;
        if (!experiment.IsPossible)
        {
            throw new RefusedException(IdentificationDiagnostics.CannotRun(
                plant.Location,
                $"'{plant.Source}' is not stable in open loop, so a PRBS would drive it away",
                "Design on the converter itself."));
        }

        if (experiment.Samples < TimeRecord.FewestSamples(experiment.Order))
        {
            throw new RefusedException(IdentificationDiagnostics.CannotRun(
                samplesAt,
                $"{experiment.Samples} samples are too few for order {experiment.Order}",
                $"Take {TimeRecord.FewestSamples(experiment.Order)} or more."));
        }

        var periods = (double)experiment.Samples * experiment.PeriodsPerSample;
        return periods <= Limits.SimulatedSteps ? experiment : throw new RefusedException(IdentificationDiagnostics.CannotRun(
            samplesAt,
            $"The run would take {Number(periods)} switching periods, and the limit is {Number(Limits.SimulatedSteps)}",
            "Lower 'samples', or raise 'sample_rate'."));
    }

    private static int PeriodsPerSample(double switchingFrequency, Located<double> rate)
    {
        var periods = Math.Clamp(Math.Round(switchingFrequency / rate.Value), 1, int.MaxValue);
        var isWhole = Math.Abs(periods * rate.Value / switchingFrequency - 1) < 1e-3;
        return isWhole ? (int)periods : throw new RefusedException(IdentificationDiagnostics.CannotRun(
            rate.Location,
            $"A sample at {Format(rate.Value, "Hz")} is not a whole number of switching periods at "
            + $"{Format(switchingFrequency, "Hz")}",
            $"Write sample_rate = {Format(switchingFrequency / periods, "Hz")}, or leave it out."));
    }

    private static Corner Judge(
        ArmaxPlant plant, Identified result, double sampleRate, IReadOnlyList<Signal> inputs, Findings findings)
    {
        var asked = plant.Order?.Value ?? DefaultOrder;
        var error = result.Fault switch
        {
            IdentificationFault.TooLittleExcitation => IdentificationDiagnostics.Unexcited(plant, asked),
            IdentificationFault.NoStableModel => IdentificationDiagnostics.Unstable(plant, asked),
            _ when result.Fit >= LeastFit => null,
            _ => IdentificationDiagnostics.Misfits(IdentificationDiagnostics.NoModel, plant, result.Order, result.Fit),
        };
        if (error is not null)
        {
            throw new RefusedException(error);
        }

        if (result.Fit < GoodFit)
        {
            findings.Warnings.Add(
                IdentificationDiagnostics.Misfits(IdentificationDiagnostics.PoorFit, plant, result.Order, result.Fit));
        }

        var g = result.Responses[0]!;
        var lowered = result.Order < asked ? $" (the data do not show {asked} stable modes)" : "";
        findings.Notes.Add($"ARMAX of order {result.Order}{lowered}: "
            + $"fit {Percent(result.Fit, 3)} on {result.HeldOutSamples} held-out samples. "
            + $"The standard error of G is within 10 % up to {Frequency(g.KnownUpTo, 2)}.");
        return new(plant.Name, new(g.Model, Disturbance(Signal.InputVoltage, "Gv"), Disturbance(Signal.LoadCurrent, "Gi")))
        {
            Support = new(new(0, Math.PI * sampleRate), g.KnownUpTo),
        };

        TransferFunction? Disturbance(Signal input, string response)
        {
            var index = inputs.ToList().IndexOf(input);
            if (index >= 0 && result.Responses[index] is null)
            {
                findings.Warnings.Add(IdentificationDiagnostics.Idle(plant, input.Meaning, response));
            }

            return index < 0 ? null : result.Responses[index]?.Model;
        }
    }
}
