using DesignAsCode.Control.Loops;
using DesignAsCode.Emit.Steps;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>A value, unless one of the diagnostics is an error.</summary>
public sealed record Resolved<T>(T? Value, IReadOnlyList<Diagnostic> Diagnostics)
    where T : class;

/// <summary>A compensator as float32 code.</summary>
public sealed record DigitalController(StepProgram Program, Compensator AsBuilt, double SampleRate)
{
    public static Resolved<DigitalController> Realise(Compensator design, double sampleRate, double outputMin, double outputMax, Location location) =>
        throw new NotImplementedException();

    public IController Create() => throw new NotImplementedException();
}
