using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>
/// The ADC samples midway between the first phase's pulses. With three or more phases, another one switches at that instant
/// at certain duties. Unless it is a buck's, its current then steps across the ESR, and the loop sees a relay: it may hunt.
/// </summary>
internal static class SamplingEdge
{
    /// <summary>In duty.</summary>
    private const double Near = 0.02;

    /// <summary>A step of less than this share of the output is not worth a warning.</summary>
    private const double Noticeable = 1e-3;

    public static Diagnostic? Check(ControllerSetup setup, Location location)
    {
        var byPhases = setup.Corners
            .Where(corner => corner is { IsDiscontinuous: false, Circuit: { Phases.Count: > 2, Topology: not Topology.Buck } })
            .GroupBy(corner => corner.Circuit!.Phases.Count);
        foreach (var corners in byPhases)
        {
            for (var phase = 1; 2 * phase < corners.Key; phase++)
            {
                var edge = 1 - 2.0 * phase / corners.Key;
                var isReached = corners.Any(c => c.Duty < edge + Near) && corners.Any(c => c.Duty > edge - Near);
                if (isReached && corners.MaxBy(StepAt) is { } worst
                    && StepAt(worst) > Noticeable * worst.Circuit!.OutputVoltage.Value)
                {
                    return SetupDiagnostics.SamplesOnEdge(setup.Name, edge, StepAt(worst), location);
                }
            }
        }

        return null;
    }

    /// <summary>In volts: the largest phase current across the ESR.</summary>
    private static double StepAt(Corner corner) =>
        corner.Circuit!.CapacitorEsr.Value * corner.Circuit.TurnsRatio
        * OperatingPoint.Of(corner.Circuit).PhaseCurrents.Max(i => i.Value);
}
