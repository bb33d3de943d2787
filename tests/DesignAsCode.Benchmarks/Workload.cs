using System.Globalization;
using System.Numerics;
using System.Text;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Benchmarks;

/// <summary>The designs that are timed. Each is a file beside those of tests/designs that exists only in memory.</summary>
internal sealed class Workload(string text, string data = "") : IFileReader
{
    private readonly byte[] _text = Encoding.UTF8.GetBytes(text);
    private readonly byte[] _data = Encoding.UTF8.GetBytes(data);

    public static string Path { get; } = Repository.Design("workload.ctl");

    public string Text => text;

    /// <summary>One controller of four-bounds.ctl, alone.</summary>
    public static Workload FourBounds(string controller)
    {
        var all = File.ReadAllText(Repository.Design("four-bounds.ctl"));
        var start = all.IndexOf($"controller {controller} ", StringComparison.Ordinal);
        return new($"import \"ibc.ctl\"\n{all[start..(all.IndexOf("\n}", start, StringComparison.Ordinal) + 2)]}\n");
    }

    /// <summary>The weighted problem of corners.ctl, over the same ranges, with 3 lines and a third as many loads.</summary>
    public static Workload Corners(int count) => new($$"""
        import "ibc.ctl"
        converter Stage : Ibc {
          vary vin over [40 V, 46 V, 56 V]
          vary load over [{{string.Join(", ", Spread(20, 240, count / 3).Select(ohms => $"{ohms:F4} ohm"))}}]
        }
        controller Weighted : type3 for Stage {
          delay = 150 us
          minimize peak(W1 * S), peak(W3 * T), peak(W2 * KS), peak((Wv*Gv + Wi*Gi) * S)
        }
        """);

    /// <summary>A synthesis on a sweep of a buck, read from its CSV.</summary>
    public static Workload Sweep(int points) => new(
        """
        plant Bench { G = measured("workload.csv") }
        controller Loop : type3 for Bench { sample_rate = 200 kHz; require phase_margin >= 50 deg }
        """,
        "Frequency (Hz),Real,Imaginary\n" + string.Concat(Spread(10, 90e3, points).Select(hertz =>
        {
            var s = new Complex(0, Math.Tau * hertz);
            var g = 12 * (1 + s / 2e5) / (1 + s / 3e4 + s * s / 2e8);
            return string.Create(CultureInfo.InvariantCulture, $"{hertz:R},{g.Real:R},{g.Imaginary:R}\n");
        })));

    /// <summary>The continuous case of open-loop.ctl.</summary>
    public static Workload OpenLoop(double seconds) =>
        new($"import \"ibc.ctl\"\nscenario Continuous on Ibc {{ duration = {seconds} s; at 0 s: duty = 0.55355 }}");

    public DesignResult Compile()
    {
        var result = DesignCompiler.Compile(Path, this, new CompileOptions());
        return result.Outcome == Outcome.Passed ? result : throw new InvalidOperationException(result.Diagnostics[0].FullMessage);
    }

    public Stream? Open(string path) => System.IO.Path.GetFileName(path) switch
    {
        "workload.ctl" => new MemoryStream(_text),
        "workload.csv" => new MemoryStream(_data),
        _ => File.Exists(path) ? File.OpenRead(path) : null,
    };

    private static IEnumerable<double> Spread(double from, double to, int count) =>
        Enumerable.Range(0, count).Select(k => from * Math.Pow(to / from, k / (count - 1.0)));
}
