using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>A controller or a scenario that cannot be set up as written.</summary>
internal static class SetupDiagnostics
{
    public static readonly DiagnosticKind DelayUnderHold = new("CTL2101", Severity.Warning, "The delay is shorter than the hold",
        "`delay` is the loop's total delay, and holding the duty for a sample already costs half of one. A shorter delay "
        + "makes the margins optimistic, unless the plant's response includes it, as a sweep of a digital loop does.");

    public static readonly DiagnosticKind DelayUnderTarget = new(
        "CTL2102", Severity.Error, "The delay is shorter than the target's",
        "The loop would be verified with less delay than the board code has. "
        + "Leave `delay` out, or use it only to add more, such as a sensor filter's.");

    public static readonly DiagnosticKind ModelHasNoInverse = new(
        "CTL2103", Severity.Error, "The observer's model has no stable inverse",
        "The observer runs the inverse of its model, with right-half-plane zeros mirrored. "
        + "A zero on the imaginary axis cannot be mirrored away.");

    public static readonly DiagnosticKind CrossoverOutOfReach = new(
        "CTL2104", Severity.Error, "The plant is not known at the crossover",
        "The K-factor method reads the plant's gain and phase at the crossover. "
        + "There it is zero, or above Nyquist, or outside the measured band.");

    public static readonly DiagnosticKind UnboundedGain = new("CTL2105", Severity.Error, "Nothing limits the gain",
        "The objective improves without end, because the plant has no delay, right-half-plane zero or switching "
        + "frequency that would stop it. State the limit that the hardware has: a `delay`, a `sample_rate`, a "
        + "highest `crossover`, or a bound on `peak(KS)`.");

    public static readonly DiagnosticKind TargetOfImported = new(
        "CTL2106", Severity.Error, "A target is apart from its controller",
        "A target sets the delay that its controller is synthesised and verified with, so both must be in one file.");

    public static readonly DiagnosticKind NothingToRegulate = new("CTL2107", Severity.Error, "A corner has no load to regulate",
        "With a diode and no load, the duty is zero and nothing can bring the output down, "
        + "so there is no linear loop to verify.");

    public static readonly DiagnosticKind FasterThanPwm = new(
        "CTL2108", Severity.Warning, "The loop samples faster than the PWM can act",
        "Each phase has two edges a period. The default delay assumes that every new duty acts at once, which "
        + "holds only for a modulator that compares continuously. One that latches its duty waits for up to a "
        + "period, and that belongs in `delay`.");

    public static readonly DiagnosticKind SampleOnEdge = new("CTL2109", Severity.Warning, "The ADC samples as a phase switches",
        "With three or more phases, one of them switches at the sampling instant at certain duties. The sample then jumps by "
        + "that phase's current times the ESR, which no margin shows, and the loop may hunt around that duty.");

    public static readonly DiagnosticKind BadScenario = new("CTL2201", Severity.Error, "The scenario cannot be simulated",
        "It needs too many steps, has a value that is not physical, or shapes its noise with an unstable filter. "
        + "The message says which.");

    public static Diagnostic ShorterThanHold(double delay, double hold, Location location) => DelayUnderHold.At(location,
        $"delay = {Format(delay, "s")} is less than the {Format(hold, "s")} that the hold alone takes, "
        + "so the margins are optimistic.",
        "Give the total delay, or leave it out for a hold and one sample.");

    public static Diagnostic ShorterThanTarget(double delay, double real, Location location) => DelayUnderTarget.At(location,
        $"delay = {Format(delay, "s")} is less than the {Format(real, "s")} that the target has.",
        "Leave it out to use the target's.");

    public static Diagnostic NoInverse(double omega, Location location) => ModelHasNoInverse.At(location,
        $"The observer's model has a zero on the imaginary axis, at {Frequency(omega)}, so it has no stable inverse.",
        "Give the observer a model without it, as in model = Other.");

    public static Diagnostic NoGainAtCrossover(double omega, Location location) => CrossoverOutOfReach.At(location,
        $"The plant's gain at {Frequency(omega)} is zero or not known.",
        "Choose a crossover below Nyquist and inside the measured band.");

    public static Diagnostic Unbounded(string controller, Location location) => UnboundedGain.At(location,
        $"Nothing limits the gain of {controller}, so it has no best design.",
        "Add a delay, a sample_rate, or a limit such as: require crossover <= 10 kHz.");

    public static Diagnostic ImportedController(Declared.Target target) => TargetOfImported.At(target.Location,
        $"{target.Controller.Name} is verified in {Path.GetFileName(target.Controller.Location.File)}, "
        + "without this target's delay.",
        "Move the target into that file.");

    public static Diagnostic Oversampled(double rate, double switching, Location location) => FasterThanPwm.At(location,
        $"sample_rate = {Format(rate, "Hz")} is faster than a PWM at {Format(switching, "Hz")} can take new duties, "
        + "so the margins may be optimistic.",
        "State the real delay; a PWM that latches once a period has at least delay = "
        + $"{Format(0.5 / switching + 1 / rate, "s", 3)}.");

    public static Diagnostic SamplesOnEdge(string controller, double duty, double step, Location location) =>
        SampleOnEdge.At(location,
            $"Near duty {Number(duty, 3)}, a phase switches just as {controller} samples, "
            + $"and the sample jumps by up to {Format(step, "V", 2)}.",
            "Filter the ADC's input or lower the ESR, and limit the ripple in a switching scenario at that duty.");

    public static Diagnostic NoLoad(string corner, Location location) => NothingToRegulate.At(location,
        $"{corner} has a diode and no load, so the duty has no linear effect on its output.",
        "Give the least real load, such as the feedback divider's, or use rectifier = synchronous.");

    public static Diagnostic CannotSimulate(Declared.Scenario scenario, string reason) =>
        BadScenario.At(scenario.Location, $"{scenario.Name} cannot be simulated. {reason}", "Check its duration and its values.");
}
