using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Compiler.Models;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>
/// Margins describe a loop that is off its rails, so the clamp has to let each operating point be held, and be returned to.
/// </summary>
internal static class DutyHeadroom
{
    public static Diagnostic? Check(ControllerSetup setup, PlantLibrary library)
    {
        // A continuous controller has a clamp only if it states one.
        if (setup.Source is { SampleRate: null, Output: null })
        {
            return null;
        }

        var location = setup.Source.Output?.Location ?? setup.Source.Location;

        // A plant's formula may hold a modulator's gain, so only a target says that the output is the converter's duty.
        var driven = setup.Board is null
            ? []
            : PowerStages.Of(setup.Source).SelectMany(stage => library.TryGet(stage)?.Corners ?? []);
        var converters = setup.Corners.Where(corner => corner.Circuit is not null).Concat(driven).ToList();
        if (converters.Find(corner => corner.Duty <= setup.Output.Min || corner.Duty >= setup.Output.Max) is { } clamped)
        {
            return VerdictDiagnostics.DutyOutsideClamp(setup, clamped, location);
        }

        return converters.Find(corner => FoldsBack(corner, setup.Output.Max)) is { } folding
            ? VerdictDiagnostics.LatchesAtClamp(setup, folding, location)
            : null;
    }

    /// <summary>
    /// Past its peak a boost's output falls with the duty. If it is under the reference at the rail, the loop stays there.
    /// </summary>
    private static bool FoldsBack(Corner corner, double maxDuty)
    {
        var simulator = new Simulator(corner.Circuit!, SimulationModel.Averaged);
        try
        {
            simulator.SettleAt(new Duty(Math.Min(maxDuty, 0.9999)));
            return simulator.Output < corner.Circuit!.OutputVoltage;
        }
        catch (ArgumentException)
        {
            // The output rises without end, so it is far from folding back.
            return false;
        }
    }
}
