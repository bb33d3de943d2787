using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>The assumptions that belong beside a loop's figures.</summary>
internal static class LoopNotes
{
    public static IEnumerable<string> OfGrid(SynthesisProblem problem)
    {
        var (asked, used) = problem.GridPoints;
        if (problem.Grid.Risk is not null)
        {
            yield return $"The scenario bound asks for {asked} grid points.";
        }

        if (used < asked)
        {
            yield return $"The starting grid is thinned from {asked} to {used} points a corner. "
                + "Peaks are still verified over all frequencies.";
        }
    }

    public static IEnumerable<string> Of(ControllerSetup setup)
    {
        foreach (var corner in setup.Corners.Where(corner => corner.Plant.G is Sweep).Take(8))
        {
            var band = corner.Plant.G.Band.Within(new Band(0, setup.Timing.Nyquist));
            yield return $"On {corner.Name}, peaks and margins are over the measured band alone, "
                + $"{Frequency(band.From)} to {Frequency(band.To)}, "
                + $"and stability assumes unstable_poles = {corner.Plant.UnstablePoles}.";
        }

        if (setup.Timing.SampleRate is not null && double.IsInfinity(setup.Output.Max))
        {
            yield return "The output is not clamped. "
                + "State a range, as in output = 0 .. 0.9, before this code drives a converter.";
        }
    }
}
