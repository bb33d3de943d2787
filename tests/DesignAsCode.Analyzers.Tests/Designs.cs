using System.Text;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.CSharp;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Emit.Model;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Analyzers.Tests;

/// <summary>Small designs, run through the real compiler.</summary>
internal static class Designs
{
    public static DesignResult Boost { get; } = Compile("boost-stage.ctl", """
        converter Stage : boost {
          phases = 2; vin = 46 V; vout = 100 V; load = 50 ohm
          inductance = [5.069 mH, 5.085 mH]; inductor_resistance = 0.585 ohm; switch_resistance = 36 mohm
          capacitance = 996 uF; capacitor_esr = 10 mohm; switching_frequency = 10 kHz
          vary load over [40 ohm, 60 ohm]
        }
        plant Identified { G = (-74.79*s + 1.811e7) / (s^2 + 284*s + 9.129e4) }

        controller Voltage : given for Stage {
          sample_rate = 10 kHz; output = 0 .. 0.85
          K = (1692*s^2 + 4.1e5*s + 1.47e8) / (s^3 + 1.4e4*s^2 + 1e8*s)
          observer { Q = 98.77 / (s + 99.6); model = Identified; rolloff = 5000 rad/s }
        }
        controller Plain : given for Stage {
          sample_rate = 5 kHz; output = 0.1 .. 0.8
          K = (918.9*s^2 + 3.558e5*s + 3.439e7) / (s^3 + 1.37e4*s^2 + 4.687e7*s)
        }
        controller Analogue : given for Stage { K = 0.1 / s }

        scenario Steps for Voltage, Plain {
          model = averaged; duration = 0.1 s
          at 0.02 s: reference = 95 V
          at 0.06 s: vin = 48 V, load = 30 ohm
        }
        """);

    public static DesignResult Integrator(string controller, string file = "loop.ctl") => Compile(file, $$"""
        plant Lag { G = 100 / (s + 100) }
        controller {{controller}} : given for Lag { sample_rate = 10 kHz; output = 0 .. 0.9; K = 20 / s }
        """);

    public static DesignModel Model(this DesignResult result, string space = "App") =>
        DesignModels.Verified(result, DesignCompiler.EmitC(result), space, className: "");

    private static DesignResult Compile(string file, string text)
    {
        var path = Path.Combine(Path.GetTempPath(), file);
        var result = DesignCompiler.Compile(path, new OneFile(path, text), new CompileOptions());
        Assert.True(result.Outcome == Outcome.Passed, string.Join("\n", result.Diagnostics.Select(d => d.FullMessage)));
        return result;
    }

    private sealed class OneFile(string name, string text) : IFileReader
    {
        public Stream? Open(string path) => path == name ? new MemoryStream(Encoding.UTF8.GetBytes(text)) : null;
    }
}
