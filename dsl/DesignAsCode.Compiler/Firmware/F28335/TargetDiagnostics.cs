using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Firmware.F28335;

/// <summary>What the F28335 cannot do, or does badly.</summary>
internal static class TargetDiagnostics
{
    public static readonly DiagnosticKind UnknownPeripheral = new(
        "CTL2510", Severity.Error, "The chip has no such module or pin",
        "The F28335 has the PWM modules epwm1 to epwm6, and the analogue inputs adcina0 to adcina7 and adcinb0 to adcinb7.");

    public static readonly DiagnosticKind WrongModules = new(
        "CTL2511", Severity.Error, "The PWM modules do not match the phases",
        "Each phase needs an ePWM module of its own. List as many different ones in `pwm` as the converter has phases.");

    public static readonly DiagnosticKind UnreachableFrequency = new(
        "CTL2512", Severity.Error, "The PWM cannot make this switching frequency",
        "The period register has 16 bits and counts up and down at the system clock, so at 150 MHz the lowest frequency is "
        + "1145 Hz. A board has one frequency, which all the converters of its controller must share.");

    public static readonly DiagnosticKind UnreachableSampleRate = new(
        "CTL2513", Severity.Error, "The PWM cannot trigger this sample rate",
        "The PWM starts the ADC in every period, every second or every third. Set `sample_rate` to the switching frequency, "
        + "a half or a third of it.");

    public static readonly DiagnosticKind OutsideAdcRange = new(
        "CTL2514", Severity.Error, "A voltage is beyond the ADC's range",
        "The ADC reads 0 to 3.0 V at the pin, not 3.3 V. The loop would never see a higher reference reached, and would never "
        + "trip at a higher level. Lower `sensor_gain`.");

    public static readonly DiagnosticKind TripInUse = new(
        "CTL2515", Severity.Error, "The trip level is not above the reference",
        "The converter would trip on its way to a reference that the design uses. Raise `trip_above`, "
        + "with room for overshoot and ripple.");

    public static readonly DiagnosticKind SettingOutOfRange = new(
        "CTL2516", Severity.Error, "A setting is beyond what the chip can do",
        "The system clock lies from 4 to 150 MHz, the duty from 0 to 1, the dead time within 1023 clocks and a quarter of a "
        + "period, and the soft start within 2^32 samples. The message gives the limit that was passed.");

    public static readonly DiagnosticKind NoTimeForStep = new(
        "CTL2517", Severity.Error, "The step cannot run within one sample",
        "Even at one cycle for each operation, the interrupt handler takes longer than a sample. Sample every second or third "
        + "period, or use a controller of lower order.");

    public static readonly DiagnosticKind LittleTimeForStep = new(
        "CTL2518", Severity.Warning, "The step may not run within one sample",
        "The handler fits only if the compiler does better than a cautious estimate. Sample less often, or run it and check that "
        + "the board code's count of late steps stays at zero.");

    public static readonly DiagnosticKind CoarsePwm = new(
        "CTL2519", Severity.Warning, "The PWM is coarser than the ADC",
        "If one PWM count moves the output by more than one ADC count, there may be no duty at which the error reads zero. The "
        + "integrator then hunts between two duties, which is a limit cycle. Lower `sensor_gain` or the switching frequency, "
        + "or accept the ripple that a scenario shows.");

    public static readonly DiagnosticKind RectifierNotDriven = new(
        "CTL2520", Severity.Warning, "The board does not drive the synchronous rectifier",
        "Without `dead_time` the board code uses only the A output of each module. The converter is verified as synchronous, so "
        + "something else must switch its rectifier; on the body diode it is another plant at light load. Set `dead_time` to get "
        + "the complement on B. If the gate driver makes that itself, set it all the same and leave B unconnected.");

    public static Diagnostic NoDeadTime(Location at, Converter converter) => RectifierNotDriven.At(
        at,
        $"'{converter.Name}' is synchronous, but with no dead_time the board code drives only its main switch.",
        "Add one, such as dead_time = 100 ns, to drive the rectifier from the B output.");

    public static Diagnostic NoSuchModule(Located<string> name) =>
        UnknownPeripheral.At(name.Location, $"The F28335 has no PWM module '{name.Value}'.", "Choose from epwm1 to epwm6.");

    public static Diagnostic NoSuchInput(Located<string> name) => UnknownPeripheral.At(
        name.Location,
        $"The F28335 has no analogue input '{name.Value}'.",
        "Choose from adcina0 to adcina7 and adcinb0 to adcinb7.");

    public static Diagnostic ModuleTwice(Located<string> name) =>
        WrongModules.At(name.Location, $"'{name.Value}' is listed twice.", "Give each phase a module of its own.");

    public static Diagnostic ModuleCount(Location at, int listed, Converter converter) => WrongModules.At(
        at,
        $"'{converter.Name}' has {Count(converter.Nominal.Phases, "phase")}, but pwm lists {Count(listed, "module")}.",
        $"Write pwm = [{string.Join(", ", Enumerable.Range(1, converter.Nominal.Phases).Select(k => $"epwm{k}"))}].");

    public static Diagnostic TwoFrequencies(Location at, Converter first, Converter other) => UnreachableFrequency.At(
        at,
        $"'{first.Name}' switches at {Format(first.Nominal.SwitchingFrequency, "Hz")} and '{other.Name}' at "
        + $"{Format(other.Nominal.SwitchingFrequency, "Hz")}, but the board has one switching frequency.",
        "Give each converter its own controller and target.");

    public static Diagnostic PeriodOutOfRange(Located<double> frequency, double period, double clock) => UnreachableFrequency.At(
        frequency.Location,
        $"Switching at {Format(frequency.Value, "Hz")} needs a period register of {Number(period, 6)} on the F28335, "
        + (period > Chip.MaxPeriod ? $"which has 16 bits and ends at {Chip.MaxPeriod}." : "which is too few counts for a PWM."),
        period > Chip.MaxPeriod
            ? $"Switch at {Format(Math.Ceiling(clock / 2 / Chip.MaxPeriod), "Hz")} or more."
            : "Switch more slowly.");

    public static Diagnostic CannotTrigger(Located<double> rate, double switching) => UnreachableSampleRate.At(
        rate.Location,
        $"A PWM at {Format(switching, "Hz")} cannot trigger the F28335's ADC at a sample rate of {Format(rate.Value, "Hz")}.",
        $"Set sample_rate to {Format(switching, "Hz")}, {Format(switching / 2, "Hz")} or {Format(switching / 3, "Hz")}.");

    public static Diagnostic BeyondAdc(string what, Located<double> volts, double gain) => OutsideAdcRange.At(
        volts.Location,
        $"{what} of {Format(volts.Value, "V")} puts {Format(volts.Value * gain, "V")} on the pin, beyond the ADC's 3.0 V.",
        $"Lower sensor_gain to about {Number(0.9 * Chip.AdcVolts / volts.Value, 2)}.");

    public static Diagnostic TripBelowReference(Located<double> trip, double reference) => TripInUse.At(
        trip.Location,
        $"The trip level of {Format(trip.Value, "V")} is not above the reference of {Format(reference, "V")}.",
        $"Raise trip_above, for instance to {Format(1.2 * reference, "V", 3)}.");

    public static Diagnostic BadClock(Located<double> clock) => SettingOutOfRange.At(
        clock.Location, $"The board code cannot run on a system clock of {Format(clock.Value, "Hz")}.",
        "Give one from 4 MHz to 150 MHz.");

    public static Diagnostic NotADuty(Location at, string controller) => SettingOutOfRange.At(
        at,
        $"The output of '{controller}' must lie within 0 .. 1 to drive a PWM.",
        "Clamp it, for instance with output = 0 .. 0.9.");

    public static Diagnostic DeadTimeTooLong(Located<double> time, double most) => SettingOutOfRange.At(
        time.Location, $"A dead time of {Format(time.Value, "s")} is more than this PWM can make.",
        $"Give at most {Format(most, "s")}.");

    public static Diagnostic SoftStartTooLong(Located<double> time, double most) => SettingOutOfRange.At(
        time.Location, $"A soft start of {Format(time.Value, "s")} is more samples than the board code counts.",
        $"Give under {Format(most, "s")}.");

    public static Diagnostic OverBudget(Located<double> rate, int fewest, int budget) => NoTimeForStep.At(
        rate.Location,
        $"At {Format(rate.Value, "Hz")} the F28335 has {budget} cycles for a sample, and the handler needs at least {fewest}.",
        "Lower sample_rate, or the controller's order.");

    public static Diagnostic TightBudget(Located<double> rate, int estimate, int budget) => LittleTimeForStep.At(
        rate.Location,
        $"At {Format(rate.Value, "Hz")} the handler must finish in {budget} cycles, and a cautious estimate is {estimate}.",
        "Lower sample_rate, or check on the board that no step is late.");

    public static Diagnostic LimitCycle(Located<double> gain, double pwmVolts, double adcVolts) => CoarsePwm.At(
        gain.Location,
        $"One PWM count moves the output by {Format(pwmVolts, "V", 3)} and one ADC count is {Format(adcVolts, "V", 3)}: "
        + "the PWM's resolution is the coarser, which makes limit cycles.",
        $"Lower sensor_gain below {Number(gain.Value * adcVolts / pwmVolts, 2)}, or switch more slowly.");

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
