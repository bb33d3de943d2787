using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Emit.C;
using DesignAsCode.Emit.Steps;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Firmware.Exports;

/// <summary>K for TI's DCL and for CMSIS-DSP, each in its own order and sign convention.</summary>
internal sealed class CoefficientHeader(CModule module, Compensator design, double sampleRate)
{
    public const string Suffix = "_coefficients";

    /// <summary>Beyond this, margins no longer carry over from the verified loop.</summary>
    private const double LargestError = 0.01;

    private int Order => design.K.Denominator.Degree;

    public string Print()
    {
        if (design.Observer is not null)
        {
            return module.Header(
                Suffix,
                ["No coefficients for TI's DCL (DF22, DF23) or CMSIS-DSP: this controller has a disturbance observer."],
                $"/* They take the error alone, and the observer needs the output and the applied duty. Use {module.Stem}.c. */");
        }

        string[] comment =
        [
            $"K as direct forms for other libraries, at {Engineering.Format(sampleRate, "Hz", 7)}.",
            "Each takes the error, reference - measured, in volts, and gives the duty.",
            "",
            $"The build verified {module.Stem}.c, not these. They have no clamp, no anti-windup, no guard against wild samples",
            "and no compensated integrator. Each states how far rounding moves its response from the design's.",
        ];
        return module.Header(Suffix, comment, string.Join("\n\n", Dcl(2), Dcl(3), Cmsis()));
    }

    private string Dcl(int order)
    {
        var type = $"DCL_DF2{order}";
        if (Order > order)
        {
            return $"/* No {type}: it holds {order} poles, and K has {Order}. */";
        }

        var form = DirectForm.Of(design.K, sampleRate, order);
        var names = string.Join(
            ", ", Enumerable.Range(0, order + 1).Select(k => $"b{k}").Concat(Enumerable.Range(1, order).Select(k => $"a{k}")));
        return Macro(
            [form],
            $"Initialiser for TI's {type}: {names}, the state and two null pointers. The a terms are SUBTRACTED.",
            $"#define {module.Macro}_{type}",
            [Literals(form.B), Literals(form.A.Skip(1)), Literals(new float[order]) + ", 0, 0"]);
    }

    private string Cmsis()
    {
        var stages = DirectForm.Cascade(design.K, sampleRate);
        return Macro(
            stages,
            "For CMSIS-DSP's arm_biquad_cascade_df1_f32 or df2T_f32: b0, b1, b2, a1, a2 of each stage. The a terms are ADDED.",
            $"#define {module.Macro}_CMSIS_STAGES {stages.Count}\n#define {module.Macro}_CMSIS_COEFFICIENTS",
            stages.Select(stage => Literals(stage.B.Concat(stage.A.Skip(1).Select(a => -a)))));
    }

    private string Macro(List<DirectForm> stages, string convention, string definition, IEnumerable<string> rows)
    {
        if (!stages.TrueForAll(stage => stage.B.Concat(stage.A).All(float.IsFinite)))
        {
            return CModule.Comment([convention, "Left out: a coefficient is beyond float32."]);
        }

        var error = ResponseError(stages);
        var accuracy = error <= LargestError
            ? $"Its response is within {Engineering.Percent(Math.Max(error, 1e-5), 1)} of the design's."
            : $"WARNING: its response is off by up to {Engineering.Percent(error, 2)}. This form does not suit this K and rate.";
        return $"{CModule.Comment([convention, accuracy])}\n{definition} {{ \\\n    {string.Join(", \\\n    ", rows)} }}";
    }

    /// <summary>The largest relative error, from a millionth of the Nyquist frequency to a half of it.</summary>
    private double ResponseError(List<DirectForm> stages)
    {
        var largest = 0.0;
        for (var k = 0; k <= 60; k++)
        {
            var angle = Math.PI / 2 * Math.Pow(2e-6, k / 60.0);
            var wanted = design.K.At(2 * sampleRate * Math.Tan(angle / 2));
            var built = stages.Aggregate(Complex.One, (product, stage) => product * stage.At(angle));
            largest = Math.Max(largest, built == wanted ? 0 : (built / wanted - 1).Magnitude);
        }

        return largest;
    }

    private static string Literals(IEnumerable<float> values) => string.Join(", ", values.Select(StepPrinter.Literal));
}
