using DesignAsCode.Compiler.Firmware.Realisation;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Emit.Steps;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>A compensator as float32 code, by Tustin's rule without prewarping.</summary>
public sealed class DigitalController
{
    /// <summary>Stands in for a missing clamp, so that even a diverging loop stays finite.</summary>
    internal const float NoClamp = 1e15f;

    private readonly Interpreter _interpreter;

    private DigitalController(StepProgram program) => (Program, _interpreter) = (program, new Interpreter(program));

    public StepProgram Program { get; }

    /// <summary>
    /// What the program does between the rails, worked out from its float32 constants. Functions of the Tustin variable.
    /// </summary>
    public required Compensator AsBuilt { get; init; }

    /// <summary>In Hz.</summary>
    public required double SampleRate { get; init; }

    public required float OutputMin { get; init; }

    public required float OutputMax { get; init; }

    /// <summary>A reference or measurement of greater magnitude, in volts, is refused as wild.</summary>
    public required float SampleLimit { get; init; }

    /// <param name="design">Every part proper and without delay.</param>
    /// <param name="outputMin">May be infinite, as may <paramref name="outputMax"/>.</param>
    /// <param name="location">Where to report what cannot be built.</param>
    /// <param name="highestVolts">The highest reference, where it is known. It sets <see cref="SampleLimit"/>.</param>
    internal static Resolved<DigitalController> Realise(
        Compensator design, double sampleRate, double outputMin, double outputMax, Location location, double? highestVolts = null)
    {
        if (Obstacle(design, sampleRate, location) is { } obstacle)
        {
            return new(null, [obstacle]);
        }

        var observer = design.Observer is null ? null : ObserverFilters.Of(design.Observer, sampleRate);
        var gain = 1.0 + (observer?.Direct ?? 0);
        var k = SplitCompensator.Of(gain * design.K, sampleRate);
        if (!k.Integral.IsInRange || !k.Filter.IsInRange || observer is { IsInRange: false })
        {
            return new(null, [FirmwareDiagnostics.OutOfRange(location, sampleRate)]);
        }

        if (!k.Filter.Change.LooksStable || observer is { Smoother.LooksStable: false } or { Model.Change.LooksStable: false })
        {
            return new(null, [FirmwareDiagnostics.PoleLostToRounding(location, sampleRate)]);
        }

        var (integral, filter) = (k.Integral.Response(), k.Filter.Response());
        var numerator = integral.Numerator * filter.Denominator + filter.Numerator * integral.Denominator;
        var denominator = integral.Denominator * filter.Denominator;
        if (numerator.IsZero != design.K.Numerator.IsZero || denominator.Degree != design.K.Denominator.Degree)
        {
            return new(null, [FirmwareDiagnostics.OutOfRange(location, sampleRate)]);
        }

        var (min, max) = (Rail(outputMin), Rail(outputMax));
        var limit = (float)Math.Clamp(10 * highestVolts ?? 1e5, 1e3, 1e12);
        var controller = new DigitalController(new ProgramWriter(k, observer, min, max, limit).Write())
        {
            AsBuilt = new Compensator(Delta.InS(1 / gain * numerator, denominator, sampleRate), observer?.AsBuilt(sampleRate)),
            SampleRate = sampleRate,
            OutputMin = min,
            OutputMax = max,
            SampleLimit = limit,
        };
        return new(controller, []);
    }

    /// <summary>A new controller at rest that interprets <see cref="Program"/>. Any thread may ask for one.</summary>
    public IController Create() => _interpreter.Create(SampleRate);

    private static float Rail(double value) => Chain.Round(Math.Clamp(value, -NoClamp, NoClamp));

    /// <summary>False on overflow, and for a pole at s = 2 fs, which Tustin's rule sends to infinity.</summary>
    private static bool HasImage(TransferFunction part, double sampleRate) =>
        Delta.Of(part, sampleRate) is { Numerator.IsFinite: true, Denominator.IsFinite: true } image
        && image.Denominator.Degree == part.Denominator.Degree;

    private static Diagnostic? Obstacle(Compensator design, double sampleRate, Location location)
    {
        TransferFunction[] parts = design.Observer is { } both ? [design.K, both.Q, both.InverseModel] : [design.K];
        if (Array.Exists(parts, part => part.Delay != 0 || part.RelativeDegree < 0))
        {
            return FirmwareDiagnostics.NotRational(location);
        }

        if (!Array.TrueForAll(parts, part => HasImage(part, sampleRate)))
        {
            return FirmwareDiagnostics.OutOfRange(location, sampleRate);
        }

        if (design.Observer is not { } observer)
        {
            return null;
        }

        if (!Mode.Of(observer.Q.Denominator).TrueForAll(p => p.IsStable))
        {
            return FirmwareDiagnostics.UnstableObserver(location, "Q");
        }

        if (!Mode.Of(observer.InverseModel.Denominator).TrueForAll(p => p.IsStable))
        {
            return FirmwareDiagnostics.UnstableObserver(location, "inverse model");
        }

        var feedthrough = ObserverFilters.Feedthrough(observer.Q, sampleRate);
        return feedthrough < 1 - 1e-6 ? null : FirmwareDiagnostics.ObserverTooFast(location, feedthrough);
    }
}
