using DesignAsCode.Emit.Steps;

namespace DesignAsCode.Emit.C;

/// <summary>What a controller's header states as macros.</summary>
/// <param name="SampleRate">In Hz.</param>
/// <param name="SampleLimit">In volts.</param>
public sealed record ControllerLimits(float SampleRate, float DutyMin, float DutyMax, float SampleLimit);

/// <summary>Prints a step program as C89.</summary>
public sealed class ControllerPrinter(CModule module, StepProgram program) : StepPrinter
{
    /// <param name="description">The lines of the opening comment.</param>
    public string Header(IEnumerable<string> description, ControllerLimits limits)
    {
        var (name, macro) = (module.Stem, module.Macro);
        var width = program.States.Max(s => s.Variable.Name.Length) + 1;
        var fields = program.States.Select(s => $"    float {(s.Variable.Name + ";").PadRight(width)} {Comment(s.Meaning)}");
        var declarations = $$"""
            /* One for each loop. Read it freely, and change it only through the functions below. */
            typedef struct {{name}}_state
            {
            {{string.Join("\n", fields)}}
            } {{name}}_state;

            /* Puts the controller at rest. Call this or {{name}}_start before the first step. */
            void {{name}}_init({{name}}_state *state);

            /* Starts or restarts without a bump: while the output stays at measured with no error, the duty stays at duty. */
            void {{name}}_start({{name}}_state *state, float measured, float duty);

            /*
             * Takes one sample, in volts of output, and returns the clamped duty. If either argument is NaN, infinite or
             * beyond {{macro}}_SAMPLE_LIMIT, it returns the last duty again and counts the sample in state->rejected.
             */
            float {{name}}_step({{name}}_state *state, float reference, float measured);

            /* In {{name}}_selftest.c. Returns 0 if this compiler and chip compute what was verified, else the failing row. */
            int {{name}}_selftest(void);
            """;
        return module.Header("", description, $"""
            #define {macro}_SAMPLE_RATE_HZ {Bracketed(limits.SampleRate)}
            #define {macro}_DUTY_MIN {Bracketed(limits.DutyMin)}
            #define {macro}_DUTY_MAX {Bracketed(limits.DutyMax)}
            #define {macro}_SAMPLE_LIMIT {Bracketed(limits.SampleLimit)}

            {CModule.WithCLinkage(declarations)}
            """);
    }

    /// <param name="description">The lines of the opening comment.</param>
    /// <param name="inRam">Whether an interrupt handler on a C2000 calls it.</param>
    public string Source(IEnumerable<string> description, bool inRam)
    {
        var name = module.Stem;
        var placement = inRam ? $"\n{CModule.InRam($"{name}_start", $"{name}_step")}\n" : "";
        return module.Source($"""
            {CModule.Comment(description)}
            #include "{name}.h"

            #if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
            #error "Compile this file without -ffast-math, which removes the compensated sums and the guard against NaN."
            #endif
            {placement}
            {Function("void", "init", program.Reset)}

            {Function("void", "start", program.Start)}

            {Function("float", "step", program.Step)}
            """);
    }

    protected override string Name(Variable variable) =>
        variable.Storage == Storage.State ? $"state->{variable.Name}" : variable.Name;

    protected override string Name(Constant constant) => constant.Name ?? Literal(constant.Value);

    protected override string Comment(string text) => $"/* {text} */";

    private string Function(string result, string verb, Routine routine)
    {
        var constants = routine.Terms.OfType<Constant>().Where(c => c.Name is not null).Distinct()
            .Select(c => (Text: $"const float {c.Name} = {Literal(c.Value)};", c.Meaning)).ToList();
        var width = constants.Select(c => c.Text.Length).DefaultIfEmpty().Max();
        var lines = constants.Select(c => c.Meaning is null ? c.Text : $"{c.Text.PadRight(width)} {Comment(c.Meaning)}")
            .Concat(constants.Count > 0 && !routine.Locals.Any() ? [""] : []).Concat(Body(routine))
            .Select(line => line.Length == 0 ? line : "    " + line);
        var parameters = string.Concat(routine.Parameters.Select(p => $", float {p.Name}"));
        return $"{result} {module.Stem}_{verb}({module.Stem}_state *state{parameters})\n{{\n{string.Join("\n", lines)}\n}}";
    }
}
