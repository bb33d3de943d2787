using System.Globalization;
using DesignAsCode.Compiler.Firmware.Exports;

namespace DesignAsCode.Firmware.Tests.GeneratedC;

public class ExportTests
{
    private const int Samples = 100;

    /// <summary>Each library's structure and recurrence, as its manual gives them.</summary>
    private const string Recurrences = """
        #include <stdio.h>
        #include "k_coefficients.h"

        #ifdef K_DCL_DF22
        static struct { float b0, b1, b2, a1, a2, x1, x2; void *sps, *css; } p = K_DCL_DF22;
        static float df22(float e)
        {
            float u = p.b0 * e + p.x1;
            p.x1 = p.b1 * e + p.x2 - p.a1 * u;
            p.x2 = p.b2 * e - p.a2 * u;
            return u;
        }
        #endif

        #ifdef K_DCL_DF23
        static struct { float b0, b1, b2, b3, a1, a2, a3, x1, x2, x3; void *sps, *css; } q = K_DCL_DF23;
        static float df23(float e)
        {
            float u = q.b0 * e + q.x1;
            q.x1 = q.b1 * e + q.x2 - q.a1 * u;
            q.x2 = q.b2 * e + q.x3 - q.a2 * u;
            q.x3 = q.b3 * e - q.a3 * u;
            return u;
        }
        #endif

        static float cmsis(float x)
        {
            static const float coefficients[5 * K_CMSIS_STAGES] = K_CMSIS_COEFFICIENTS;
            static float past[4 * K_CMSIS_STAGES];
            int stage;
            for (stage = 0; stage < K_CMSIS_STAGES; stage++)
            {
                const float *c = coefficients + 5 * stage;
                float *s = past + 4 * stage;
                float y = c[0] * x + c[1] * s[0] + c[2] * s[1] + c[3] * s[2] + c[4] * s[3];
                s[1] = s[0]; s[0] = x; s[3] = s[2]; s[2] = y;
                x = y;
            }
            return x;
        }

        #define RUN(f) printf(#f); for (k = 0; k < SAMPLES; k++) printf(" %.9g", f(k % 16 < 9 ? 1.0f : -0.5f)); printf("\n");

        int main(void)
        {
            int k;
        #ifdef K_DCL_DF22
            RUN(df22)
        #endif
        #ifdef K_DCL_DF23
            RUN(df23)
        #endif
            RUN(cmsis)
            return 0;
        }

        """;

    [TheoryWith("gcc")]
    [InlineData("Gain", "df22 df23 cmsis")]
    [InlineData("RaisedFloor", "df22 df23 cmsis")]
    [InlineData("LaggedIntegrator", "df22 df23 cmsis")]
    [InlineData("OneDof", "df23 cmsis")]
    [InlineData("KFactor", "df23 cmsis")]
    [InlineData("Resonator", "df23 cmsis")]
    [InlineData("RepeatedPoles", "cmsis")]
    public void Each_convention_s_recurrence_gives_the_controller_s_response(string name, string exports)
    {
        var example = Examples.Named(name).Unclamped() with { Name = "K" };
        var controller = example.Realise().Create();
        var wanted = Enumerable.Range(0, Samples).Select(k => controller.Step(k % 16 < 9 ? 1 : -0.5, 0)).ToArray();
        using var folder = new CFolder(example.Files());
        folder.Write("main.c", Recurrences);
        folder.Run("gcc", "-std=c89", "-Wall", "-Wextra", "-pedantic", "-Werror", $"-DSAMPLES={Samples}", "main.c", "-o", "main");
        var rows = folder.Run(folder.PathOf("main")).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ')).ToList();
        Assert.Equal(exports.Split(' '), rows.Select(row => row[0]));
        Assert.All(rows, row => Assert.Equal(
            wanted, row[1..].Select(u => double.Parse(u, CultureInfo.InvariantCulture)), (a, b) =>
                Math.Abs(a - b) < 1e-3 * wanted.Max()));
    }

    [Fact]
    public void Rounding_leaves_an_exported_integrator_at_one()
    {
        foreach (var example in Examples.RandomOnes.Where(e => e.Design.K.Denominator[0] == 0))
        {
            var k = example.Design.K;
            Assert.Contains(DirectForm.Cascade(k, example.Rate), stage => stage.A.Sum(a => (double)a) == 0);
            Assert.True(k.Denominator.Degree > 3 || DirectForm.Of(k, example.Rate, 3).A.Sum(a => (double)a) == 0);
        }
    }

    [Theory]
    [InlineData("TwoDof", "this controller has a disturbance observer")]
    [InlineData("OneDof", "No DCL_DF22: it holds 2 poles, and K has 3.")]
    [InlineData("Megahertz", "WARNING: its response is off")]
    public void What_does_not_fit_is_said_plainly(string name, string sentence) =>
        Assert.Contains(sentence, Examples.Named(name).Files()[3].Text, StringComparison.Ordinal);
}
