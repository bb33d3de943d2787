using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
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

    public static Diagnostic? Check(ControllerSetup setup) => setup.Source.SampleRate is not { } rate ? null : setup.Corners
        .Where(corner => corner is { IsDiscontinuous: false, Circuit.Phases.Count: > 2 } && corner.Circuit.Topology != Topology.Buck)
        .GroupBy(corner => corner.Circuit!.Phases.Count)
        .SelectMany(corners => Enumerable.Range(1, (corners.Key - 1) / 2)
            .Select(phase => 1 - 2.0 * phase / corners.Key)
            .Where(edge => corners.Any(corner => corner.Duty < edge + Near) && corners.Any(corner => corner.Duty > edge - Near))
            .Select(edge => (Duty: edge, Corner: corners.MaxBy(StepAt)!)))
        .Where(found => StepAt(found.Corner) > Noticeable * found.Corner.Circuit!.OutputVoltage.Value)
        .Select(found => SetupDiagnostics.SamplesOnEdge(setup.Name, found.Duty, StepAt(found.Corner), rate.Location))
        .FirstOrDefault();

    private static double StepAt(Corner corner) =>
        corner.Circuit!.CapacitorEsr.Value * corner.Circuit.TurnsRatio
        * OperatingPoint.Of(corner.Circuit).PhaseCurrents.Max(i => i.Value);
}
