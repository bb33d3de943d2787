using DesignAsCode.Compiler.Firmware.F28335;
using DesignAsCode.Compiler.Firmware.Realisation;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>
/// The opening comments of the generated files. They say nothing that differs between a synthesised and a locked build.
/// </summary>
internal static class Description
{
    public static List<string> OfController(
        ControllerResult result, DigitalController controller, TargetBoard? board, string designPath)
    {
        var design = result.Designed ?? controller.AsBuilt;
        List<string> lines =
        [
            $"Controller {result.Name} of {Path.GetFileName(designPath)}, "
                + $"to be stepped at {Format(controller.SampleRate, "Hz", 7)}.",
            "",
            "Sign convention: error = reference - measured, in volts of output, and",
            design.Observer is null ? "  duty = K error" : "  duty = K error - Q (Gn^-1 measured - duty)",
            $"{Clamp(controller)}. Tustin's rule gives the sampled form; poles and zeros are those in s, in rad/s.",
            "",
            .. Roots("K", design.K),
        ];
        if (result.IntegralGain is { } gain)
        {
            lines.Add($"{"",-7}integral gain: {Number(gain, 5)} per volt-second");
        }

        if (design.Observer is { } observer)
        {
            lines.AddRange([.. Roots("Q", observer.Q), .. Roots("Gn^-1", observer.InverseModel)]);
        }

        return
        [
            .. lines,
            "",
            $"Verified with these float32 constants and a loop delay of {Format(result.Timing.Delay, "s")}, at the worst corner:",
            Figure("phase margin", result.PhaseMargin, "deg"),
            Figure("gain margin", result.GainMargin, "dB"),
            Figure("peak |S|", result.PeakS, ""),
            "",
            .. Cost(controller, board),
            "Compile with no fused or reordered float operations: -ffp-contract=off for gcc and clang, --fp_reassoc=off for TI.",
        ];
    }

    public static List<string> OfBoard(string name, TargetBoard board)
    {
        var (setup, rate) = (board.Setup, board.Timing.SampleRate!.Value);
        var input = $"ADCIN{(setup.AdcChannel < 8 ? 'A' : 'B')}{setup.AdcChannel % 8}";
        var deadTime = setup.DeadBand is { } clocks
            ? $", with {Format(clocks / setup.Clock, "s")} of dead time"
            : "; the B outputs are not used";
        List<string> lines = [$"TMS320F28335 board code for controller {name}, on TI's DSP2833x headers.", ""];
        foreach (var module in setup.Modules.OrderBy(m => m.Phase ?? int.MaxValue))
        {
            var (number, pin) = (module.Number, 2 * module.Number - 2);
            var complement = setup.DeadBand is null ? "" : $", and its complement EPWM{number}B on GPIO{pin + 1}";
            lines.Add(module.Phase is { } phase
                ? $"phase {phase + 1,-7}EPWM{number}A on GPIO{pin}{complement}, active high"
                : $"sync         the counter of ePWM{number}, and none of its pins");
        }

        return
        [
            .. lines,
            $"clock        {Format(setup.Clock, "Hz")}",
            $"switching    {Format(board.SwitchingFrequency, "Hz", 7)}, in {setup.Period} steps of duty{deadTime}",
            $"output       {input}, {Format(board.AdcStep, "V")} a count, sampled at {Format(rate, "Hz", 7)}",
            $"reference    {Format(setup.Reference, "V")}, reached in {Format(setup.SoftStartSamples / rate, "s")}",
            $"trip         above {Format(board.TripLevel, "V")}",
            $"loop delay   {Format(board.Timing.Delay, "s")}, "
                + $"if the duty is written within {setup.Deadline} cycles of the sample",
            "",
            "It takes the ADC's first sequencer, ADCINT and HISPCP for itself. It has been tested against a model of the",
            "registers, and not on a chip: check the gates with the power stage off before you trust it.",
        ];
    }

    /// <summary>Two sentences: the operations, and their time against the budget.</summary>
    public static string[] Cost(DigitalController controller, TargetBoard? board)
    {
        var cost = StepCost.Of(controller.Program);
        var (cycles, budget) = board is null
            ? (cost.Cycles, Chip.MaxClock / controller.SampleRate)
            : (board.CyclesFor(cost), board.SampleCycles);
        return
        [
            $"A step takes at most {cost.Multiplications} multiplications, {cost.Additions} additions "
                + $"and {cost.Comparisons} comparisons.",
            $"That is an estimated {cycles} cycles {(board is null ? "on a 150 MHz F28335" : "with the interrupt handler")}, "
                + $"{Percent(cycles / budget, 2)} of the budget of {Number(Math.Floor(budget), 6)} cycles a sample.",
        ];
    }

    private static string Clamp(DigitalController controller) =>
        controller is { OutputMin: -DigitalController.NoClamp, OutputMax: DigitalController.NoClamp }
            ? "with no clamp"
            : $"clamped to {Number(controller.OutputMin, 6)} .. {Number(controller.OutputMax, 6)}";

    private static string[] Roots(string name, TransferFunction f) =>
        [$"{name,-7}zeros: {Roots(f.Numerator)}", $"{"",-7}poles: {Roots(f.Denominator)}"];

    private static string Roots(Polynomial p) => p.Degree == 0 ? "none" : string.Join(", ", Mode.Of(p).Select(Root));

    private static string Root(Mode mode) =>
        Number(mode.Root.Real, 5) + (mode.IsPair ? $" +/- {Number(mode.Root.Imaginary, 5)}j" : "");

    private static string Figure(string name, Worst? worst, string unit) =>
        $"  {name,-14}" + (worst is null ? "none observed" : $"{Format(worst.Value, unit)} at {Place(worst)} ({worst.Corner})");

    private static string Place(Worst worst) => double.IsFinite(worst.Omega) ? Frequency(worst.Omega) : "high frequency";
}
