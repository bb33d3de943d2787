using System.Numerics;
using DesignAsCode.Compiler.Results;
using static DesignAsCode.Compiler.Tests.Data.SweepFile;

namespace DesignAsCode.Compiler.Tests.Data;

public class SupportTests
{
    /// <summary>The sweep is of 100 / (1 + s / 1000) from 10 Hz to 100 kHz, and the loop is an integrator.</summary>
    [Theory]
    [InlineData("1 kHz", "", "", Outcome.Passed)]
    [InlineData("1 kHz", "delay = 10 us; require gain_margin >= 6 dB", "", Outcome.Passed)]
    [InlineData("1 kHz", "delay = 1 us; require gain_margin >= 6 dB", "CTL3302", Outcome.Passed)]
    [InlineData("1 Hz", "", "CTL3302", Outcome.Passed)]
    [InlineData("300 kHz", "", "CTL3301", Outcome.Failed)]
    public void A_loop_on_a_fit_must_cross_within_the_sweep(string crossover, string more, string ids, Outcome outcome)
    {
        var result = new Workbench
        {
            [Workbench.Main] = $$"""
                plant Fitted { G = fit(measured("sweep.csv")) }
                plant Scaled { G = Fitted.G / 100 }
                controller C : given for Scaled { K = {{crossover}} / s * (1 + s / 1000); {{more}} }
                """,
            ["sweep.csv"] = Header + Rows(r => PlainRow(r with { Value = 100 / new Complex(1, Math.Tau * r.Hz / 1000) })),
        }.Run();

        Assert.Equal((ids, outcome), (string.Join(' ', result.Diagnostics.Select(d => d.Id)), result.Outcome));
    }

    /// <summary>K cancels the model, so the loop is stable wherever it crosses.</summary>
    [Theory]
    [InlineData("100 Hz", "")]
    [InlineData("4 kHz", "CTL3302")]
    [InlineData("8 kHz", "CTL3301")]
    public void A_loop_on_an_identified_plant_must_cross_where_that_is_known(string crossover, string id)
    {
        var result = Workbench.Compile($$"""
            import "ibc.ctl"
            plant P : armax { source = Ibc; samples = 20000; noise = 20 mV }
            plant Mirrored { G = minimum_phase(P.G) }
            controller C : given for Mirrored { K = {{crossover}} / s / Mirrored.G }
            """);

        Assert.Equal(id, string.Join(' ', result.Diagnostics.Select(d => d.Id).Intersect(["CTL3301", "CTL3302"])));
    }
}
