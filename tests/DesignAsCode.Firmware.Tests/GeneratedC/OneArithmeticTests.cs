using System.Text;
using DesignAsCode.Emit.C;
using DesignAsCode.Runtime;

namespace DesignAsCode.Firmware.Tests.GeneratedC;

/// <summary>
/// Every example runs in closed loop around the same float32 plant, in C and in the interpreter. The reference goes beyond
/// what either rail can give. A hash of the bits of every duty must agree, and the emitted self-test must pass.
/// </summary>
public class OneArithmeticTests
{
    private const int Samples = 1600;

    private static readonly float[] References = [100, 90, 400, 100, -50, 100, 101, 100];

    [TheoryWith("gcc")]
    [InlineData("-O2")]
    [InlineData("-fsanitize=undefined,float-cast-overflow -fno-sanitize-recover=all")]
    public void Gcc_agrees_with_the_interpreter_bit_for_bit(string options)
    {
        using var folder = Program(
            Examples.All, "#include <stdio.h>\n#define OPEN()\n#define PUT(c) putchar(c)\n#define CLOSE()");
        folder.Run("gcc", ["-std=c89", "-ffp-contract=off", .. options.Split(' '), "main.c", "-o", "loops"]);
        AssertAgrees(Examples.All, folder.Run(folder.PathOf("loops")).Output);
    }

    /// <summary>Like the C28x, an AVR has a 16-bit int and a 32-bit double.</summary>
    [TheoryWith("avr-gcc", "simavr")]
    [InlineData("OneDof", "KFactor", "TwoDof", "Megahertz")]
    [InlineData("ThirdOrderObserver", "DoubleIntegrator", "UnstablePole")]
    public void Avr_gcc_agrees_with_the_interpreter_bit_for_bit(params string[] names)
    {
        List<Example> examples = [.. names.Select(Examples.Named)];
        using var folder = Program(examples, """
            #include <avr/interrupt.h>
            #include <avr/sleep.h>
            typedef char int_has_16_bits[sizeof(int) == 2 && sizeof(double) == 4 ? 1 : -1];
            #define OPEN() (UCSR0B = 1 << TXEN0)
            #define PUT(c) do { while (!(UCSR0A & 1 << UDRE0)) {} UDR0 = (c); } while (0)
            #define CLOSE() do { cli(); sleep_mode(); } while (0)
            """);
        folder.Run("avr-gcc", "-mmcu=atmega1284p", "-std=gnu89", "-Os", "main.c", "-o", "loops.elf", "-lm");
        AssertAgrees(examples, folder.Run("simavr", "-m", "atmega1284p", "-f", "16000000", "loops.elf").All);
    }

    [TheoryWith("gcc")]
    [InlineData("state->integral1_carry = integral1_move - (sum - state->integral1);", "state->integral1_carry = 0.0f;")]
    [InlineData("FILTER_DC * error + state->filter1", "(float)((double)FILTER_DC * error + state->filter1)")]
    [InlineData("measured <= 100000.0f", "1")]
    public void The_self_test_notices_a_compiler_that_takes_liberties(string written, string compiled)
    {
        var files = Examples.Named("OneDof").Files();
        Assert.Contains(written, files[1].Text, StringComparison.Ordinal);
        using var folder = new CFolder(
            files.Select(file => file with { Text = file.Text.Replace(written, compiled, StringComparison.Ordinal) }));
        folder.Run("gcc", ["-ffp-contract=off", "-DONE_DOF_SELFTEST_MAIN", .. folder.Sources, "-o", "selftest"]);
        Assert.InRange(folder.Try(folder.PathOf("selftest")).ExitCode, 1, 100);
    }

    private static void AssertAgrees(IEnumerable<Example> examples, string output) =>
        Assert.All(
            examples,
            example => Assert.Contains($"{example.Name} {Hash(example):x8} 00000000", output, StringComparison.Ordinal));

    private static uint Hash(Example example)
    {
        var digital = example.Realise();
        var controller = digital.Create();
        var (hash, current, output) = (0u, 0f, 50f);
        var duties = new HashSet<float>();
        for (var k = 0; k < Samples; k++)
        {
            if (k == 1300)
            {
                controller.Start(new Volts(output), new Duty(0.25f));
            }

            var measured = k % 97 == 96 ? float.NaN : output;
            var duty = (float)controller.Step(References[k / 200], measured);
            current += 0.03f * (50f + 200f * duty - output - current);
            output += 0.03f * current;
            hash = 31 * hash + BitConverter.SingleToUInt32Bits(duty);
            duties.Add(duty);
        }

        Assert.True(
            duties.Count > 100 && (duties.Contains(digital.OutputMin) || duties.Contains(digital.OutputMax)), example.Name);
        return hash;
    }

    private static CFolder Program(IReadOnlyList<Example> examples, string platform)
    {
        var folder = new CFolder(examples.SelectMany(e => e.Files()));
        var calls = new StringBuilder();
        foreach (var example in examples)
        {
            calls.Append("LOOP(").Append(CText.Identifier(example.Name)).Append(", \"").Append(example.Name).Append("\")\n");
        }

        folder.Write("main.c", $$"""
            #include <stdint.h>
            {{platform}}
            {{string.Join("\n", folder.Sources.Select(source => $"#include \"{source}\""))}}

            static const float references[] = { {{string.Join(", ", References.Select(r => (int)r))}} };
            static union { float value; uint32_t bits; } duty, not_a_number;

            static void put_hex(uint32_t value)
            {
                int shift;
                PUT(' ');
                for (shift = 28; shift >= 0; shift -= 4) PUT("0123456789abcdef"[value >> shift & 15]);
            }

            #define LOOP(stem, name) { \
                stem##_state state; uint32_t hash = 0; float current = 0.0f, output = 50.0f; int k; const char *c; \
                stem##_init(&state); \
                for (k = 0; k < {{Samples}}; k++) { \
                    if (k == 1300) stem##_start(&state, output, 0.25f); \
                    duty.value = stem##_step(&state, references[k / 200], k % 97 == 96 ? not_a_number.value : output); \
                    current += 0.03f * (50.0f + 200.0f * duty.value - output - current); \
                    output += 0.03f * current; \
                    hash = 31 * hash + duty.bits; \
                } \
                for (c = name; *c; c++) PUT(*c); \
                put_hex(hash); put_hex((uint32_t)stem##_selftest()); PUT('\n'); }

            int main(void)
            {
                not_a_number.bits = 0x7fc00000ul;
                OPEN();
                {{calls}}
                CLOSE();
                return 0;
            }

            """);
        return folder;
    }
}
