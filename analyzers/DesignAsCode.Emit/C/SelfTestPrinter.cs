using DesignAsCode.Emit.Steps;

namespace DesignAsCode.Emit.C;

public enum TestCall
{
    Init,
    Start,
    Step,
}

/// <summary>One call, made so many times, and the last duty after it.</summary>
/// <param name="First">The first argument after the state, if the call has any.</param>
public sealed record TestVector(TestCall Call, int Times, float First, float Second, float Duty);

/// <summary>Prints test vectors and the loop that replays them.</summary>
public static class SelfTestPrinter
{
    public static string Source(CModule module, IReadOnlyList<TestVector> vectors)
    {
        var name = module.Stem;
        var rows = vectors.Select((v, k) => FormattableString.Invariant(
            $"        {{ {NameOf(v.Call)}, {v.Times}, {Literals(v.First, v.Second, v.Duty)} }}, /* {k + 1} */"));
        return module.Source($$"""
            /*
             * Replays test vectors through {{name}}.c, and compares each duty exactly with the one that the build computed.
             * A difference means that the compiler fuses or reorders float operations, or that the FPU does not round to nearest.
             * It touches no hardware. Define {{module.Macro}}_SELFTEST_MAIN to make a program of it.
             */
            #include "{{name}}.h"

            int {{name}}_selftest(void)
            {
                enum { INIT, START, STEP };
                static const struct
                {
                    int call, times;
                    float first, second, duty;
                } rows[] =
                {
            {{string.Join("\n", rows)}}
                };
                {{name}}_state state;
                int row, n;

                {{name}}_init(&state);
                for (row = 0; row < {{vectors.Count}}; row++)
                {
                    for (n = 0; n < rows[row].times; n++)
                    {
                        if (rows[row].call == INIT)
                        {
                            {{name}}_init(&state);
                        }
                        else if (rows[row].call == START)
                        {
                            {{name}}_start(&state, rows[row].first, rows[row].second);
                        }
                        else
                        {
                            (void){{name}}_step(&state, rows[row].first, rows[row].second);
                        }
                    }
                    if (!(state.last_duty >= rows[row].duty && state.last_duty <= rows[row].duty))
                    {
                        return row + 1;
                    }
                }
                return 0;
            }

            #ifdef {{module.Macro}}_SELFTEST_MAIN
            int main(void)
            {
                return {{name}}_selftest();
            }
            #endif
            """);
    }

    private static string NameOf(TestCall call) => call switch
    {
        TestCall.Init => "INIT",
        TestCall.Start => "START",
        _ => "STEP",
    };

    private static string Literals(params float[] values) => string.Join(", ", values.Select(StepPrinter.Literal));
}
