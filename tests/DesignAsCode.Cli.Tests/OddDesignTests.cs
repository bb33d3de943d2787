namespace DesignAsCode.Cli.Tests;

/// <summary>A fault in a table or a plot would fail a good build, so every output is tried on loops at the edges.</summary>
public sealed class OddDesignTests : IDisposable
{
    private const string Plants = """
        plant One { G = 1 }
        plant Lag { G = 10 / (s/1000 + 1) }
        plant Swept { G = measured("a.csv"); Gv = measured("b.csv") }
        plant Elsewhere { G = measured("c.csv") }
        converter Buck : buck {
          vin = 12 V; vout = 5 V; load = 2 ohm; inductance = 22 uH; capacitance = 100 uF; switching_frequency = 200 kHz
        }

        """;

    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Theory]
    [InlineData("controller C : given for One { K = 0.5 }")]
    [InlineData("controller C : given for One { K = -0.5 }")]
    [InlineData("controller C : given for One { K = -1 }")]
    [InlineData("controller C : given for One { K = 1 / s^2 }")]
    [InlineData("controller C : given for One { K = s / (s^2 + 1) }")]
    [InlineData("controller C : given for One { K = 1e-20 / s }")]
    [InlineData("controller C : given for One { K = 1e20 / (s + 1e18) }")]
    [InlineData("controller C : given for One { K = 1e-9 * (s + 1e9)^2 / (s + 1e-6)^3 }")]
    [InlineData("controller C : given for One { K = 0.9; delay = 1 s }")]
    [InlineData("controller C : given for Lag { K = 1e4 / s; delay = 1 s }")]
    [InlineData("controller C : given for Lag { K = 0.05; sample_rate = 1 Hz }")]
    [InlineData("controller C : given for Lag { K = 1 / s; minimize peak(S / s^2), peak(s^3 * T); require peak(S / s^2) <= 1 }")]
    [InlineData("controller C : given for Lag { K = 1 / s; require peak(S, from = 1 GHz) <= 0.1; require peak(T, to = 1 uHz) <= 2 }")]
    [InlineData("controller C : given for Swept { K = 10 / s; require peak(Gv * S) <= 0.001 }")]
    [InlineData("controller C : given for Swept, Elsewhere, Lag { K = 100 / s }")]
    [InlineData("controller C : given for Swept { K = 100 / s; sample_rate = 3 Hz }")]
    [InlineData("controller C : pi for Lag { delay = 1 ms; require crossover >= 1 MHz }")]
    [InlineData("controller C : type3 for Buck { min_damping = 1; min_zero_damping = 1; require phase_margin >= 45 deg }")]
    [InlineData("scenario Brief on Buck { duration = 10 us; at 0 s: duty = 0 }")]
    [InlineData("controller C : given for Buck { K = -1e5 / s; sample_rate = 200 kHz }\nscenario Run for C { duration = 1 ms }")]
    public void Every_output_is_written_without_a_fault(string declarations)
    {
        _shell.Write("a.csv", Sweep(1, 1e4));
        _shell.Write("b.csv", Sweep(10, 100));
        _shell.Write("c.csv", Sweep(1e5, 1e7));
        _shell.Write("a.ctl", Plants + declarations);
        var run = _shell.Ctl("build", "a.ctl", "--out", "out", "--traces", "--junit", "a.xml", "--sarif", "a.sarif");

        Assert.True(run.ExitCode < 2, run.All);
        Assert.Contains("<svg", _shell.Read("out/a.html"), StringComparison.Ordinal);
        Assert.DoesNotContain("NaN", run.Output + _shell.Read("out/a.html"), StringComparison.Ordinal);
    }

    /// <summary>Of 10 / (1 + j f / 100 Hz).</summary>
    private static string Sweep(double from, double to) => "Frequency (Hz),Real,Imaginary\n" + string.Concat(
        Enumerable.Range(0, 81).Select(k => from * Math.Pow(to / from, k / 80.0)).Select(f =>
            FormattableString.Invariant($"{f},{10 / (1 + f * f / 1e4)},{-0.1 * f / (1 + f * f / 1e4)}\n")));
}
