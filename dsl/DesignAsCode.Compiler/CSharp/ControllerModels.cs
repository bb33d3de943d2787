using DesignAsCode.Compiler.Results;
using DesignAsCode.Emit.CSharp;
using DesignAsCode.Emit.Model;

namespace DesignAsCode.Compiler.CSharp;

/// <summary>The model of one sampled controller. The names of its figures are public API of every generated class.</summary>
internal static class ControllerModels
{
    /// <param name="result">Null for the bare shape.</param>
    public static ControllerModel Of(Declared.Controller controller, ControllerResult? result, IReadOnlyList<GeneratedFile> files)
    {
        var rate = result?.Digital!.SampleRate ?? controller.SampleRate!.Value;
        var summary = $"The controller {controller.Name} of {Path.GetFileName(controller.Location.File)} " +
            $"({controller.Kind} for {string.Join(", ", controller.Plants)}), in the float32 arithmetic that the build verifies.";
        Figure[] figures =
        [
            new(Figure.SampleRate, rate, "The rate of steps that it was designed for, in Hz."),
            Of("MinDuty", result?.Digital!.OutputMin, "The lowest duty that a step returns"),
            Of("MaxDuty", result?.Digital!.OutputMax, "The highest duty that a step returns"),
            Of("PhaseMarginDeg", result?.PhaseMargin, "The smallest phase margin, in degrees"),
            Of("GainMarginDb", result?.GainMargin, "The smallest gain margin, up or down, in dB"),
            Of("DelayMarginSeconds", result?.DelayMargin, "The smallest added delay that makes the loop unstable, in seconds"),
            Of("CrossoverHz", result?.Crossover, "The crossover that has the smallest phase margin, in Hz"),
            Of("PeakS", result?.PeakS, "The largest peak of the sensitivity"),
            Of("PeakT", result?.PeakT, "The largest peak of the complementary sensitivity"),
            Of("Gamma", result?.Gamma, "The worst of the minimised peaks"),
            Of("IntegralGain", result?.IntegralGain, "The integral gain, in duty per volt-second"),
        ];
        var code = result is null
            ? null
            : CSharpStepPrinter.Print(controller.Name, result.Digital!.Program, TextOf(".h"), TextOf(".c"));
        return new(controller.Name, controller.Location.Line, controller.Location.Column, summary, figures, code);

        string TextOf(string extension) =>
            files.First(file => file.Name == Emit.C.CText.Identifier(controller.Name) + extension).Text;
    }

    private static Figure Of(string name, Worst? worst, string meaning) =>
        Of(name, worst?.Value, worst is null ? meaning : $"{meaning} ({worst.Corner})");

    private static Figure Of(string name, double? value, string meaning) => new(
        name,
        value ?? double.NaN,
        value is null ? $"{meaning}. NaN: there is none, or the design is not built yet." : meaning + ".");
}
