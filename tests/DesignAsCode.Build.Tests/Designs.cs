namespace DesignAsCode.Build.Tests;

/// <summary>
/// Designs that cost next to nothing to compile. The loop 2000 / (s (s + 100)) has about 78 deg of phase margin.
/// </summary>
internal static class Designs
{
    public const string Lag = "plant Lag { G = 100 / (s + 100) }\n";

    public const string Holds = "require phase_margin >= 45 deg";
    public const string Fails = "require phase_margin >= 89 deg";
    public const string Warns = "prefer phase_margin >= 89 deg";

    public const string Synthesised = Lag + """
        controller Voltage : pi for Lag {
          sample_rate = 10 kHz; output = 0 .. 0.9
          require phase_margin >= 60 deg
          require crossover <= 100 Hz
        }
        """;

    /// <summary>The requirement is on line 4.</summary>
    public static string Loop(string requirement = Holds, string name = "Voltage", string plant = Lag) => plant + $$"""
        controller {{name}} : given for Lag {
          sample_rate = 10 kHz; output = 0 .. 0.9; K = 20 / s
          {{requirement}}
        }
        """;
}
