using System.Numerics;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Classical;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>A well-formed design that does not hold.</summary>
internal static class VerdictDiagnostics
{
    public const string LockedAdvice = "These coefficients come from the lock file; run 'ctl update' to synthesise again.";

    public static readonly DiagnosticKind RequirementViolated = new("CTL3001", Severity.Error, "A requirement is violated",
        "The controller as built misses a `require`. The message has the worst figure, and the corner, frequency "
        + "or event at which it was found. A figure that does not exist, such as the settling time of a response "
        + "that never settles, is a miss.");

    public static readonly DiagnosticKind PreferenceMissed = new("CTL3002", Severity.Warning, "A preference is missed",
        "The controller as built misses a `prefer`. "
        + "Synthesis meets preferences when it can, but never at the cost of a requirement.");

    public static readonly DiagnosticKind Unstable = new("CTL3003", Severity.Error, "The loop is unstable",
        "An unstable loop always fails, whatever its margins look like. A pole that a zero cancels still counts.");

    public static readonly DiagnosticKind StabilityUnproved = new("CTL3004", Severity.Error, "Stability could not be proved",
        "The loop is too near the boundary for the arithmetic to tell, or a sweep does not cover what the Nyquist count needs. "
        + "What is not proved does not pass.");

    public static readonly DiagnosticKind PeakWithoutValue = new(
        "CTL3005", Severity.Error, "A minimised peak has no finite value",
        "The formula grows without limit, usually through an improper weight or a weight's integrator that the loop does not "
        + "match, or its band lies where the loop is not known.");

    public static readonly DiagnosticKind PastHalfSwitching = new(
        "CTL3006", Severity.Error, "The loop crosses above half the switching frequency",
        "A modulator acts once a period, so the averaged model, and every margin read from it, means nothing up there.");

    public static readonly DiagnosticKind ClampExcludesDuty = new(
        "CTL3007", Severity.Error, "The clamp excludes an operating point",
        "At one corner the converter needs a duty outside `output`, "
        + "so the controller would sit on a rail and its margins would not apply.");

    public static readonly DiagnosticKind ClampLatches = new(
        "CTL3008", Severity.Warning, "The converter can latch at the upper clamp",
        "Past a certain duty, losses make the output of a boost, buck-boost or flyback fall. At the upper limit of `output` "
        + "it is below the reference, so a controller that a large transient drives there stays there, at a very high current.");

    public static readonly DiagnosticKind MarginWithoutCrossover = new(
        "CTL3009", Severity.Warning, "The loop gain never crosses unity",
        "The phase margin is then infinite and any lower limit on it holds, though the loop probably regulates nothing.");

    public static readonly DiagnosticKind PoleMisplaced = new("CTL3010", Severity.Error, "A synthesised pole is out of place",
        "A pole of K or Q is outside `min_damping` or `pole_limit`. The verifier checks this apart from the synthesis.");

    public static readonly DiagnosticKind KFactorBoost = new(
        "CTL3011", Severity.Error, "The K-factor method cannot give this boost",
        "A Type II compensator adds between 0 and 90 deg to its integrator, and a Type III between 0 and 180 deg.");

    public static readonly DiagnosticKind KFactorCrossover = new(
        "CTL3012", Severity.Warning, "The loop does not cross where it was placed",
        "With `boost` and `gain`, the K-factor method does not look at the plant. "
        + "Give `phase_margin` in their place to have both worked out.");

    public static readonly DiagnosticKind NetworkImpossible = new(
        "CTL3013", Severity.Error, "No op-amp network has this response",
        "The RC network gives an integrator with positive gain, and real left-half-plane zeros that each lie below a real pole.");

    public static readonly DiagnosticKind NearSwitching = new(
        "CTL3014", Severity.Warning, "The loop crosses above a quarter of the switching frequency",
        "The averaged model leaves out the modulator's sidebands, which cost phase up there, so the margins are optimistic.");

    public static readonly DiagnosticKind MissBetweenCorners = new(
        "CTL3015", Severity.Warning, "The loop falls short between two listed corners",
        "One listed value has continuous conduction and the next has not. The resonance is sharpest just before "
        + "the change, and there the loop is unstable or misses a required margin by more than 5 %. A range, unlike "
        + "a list, makes that point a corner.");

    public static Diagnostic MissesBetween(ControllerResult controller, string how) => MissBetweenCorners.At(controller.Location,
        $"Between its listed corners, {controller.Name} {how}.",
        "If the converter runs there, give the values as a range, as in: vary load over 2 ohm .. 50 ohm.");

    public static Diagnostic Missed(Check check, string required, string advice)
    {
        var found = check.Achieved is { } value ? $"it is {Distinguished(value, check)} {check.Where}" : check.Where;
        return (check.IsPreference ? PreferenceMissed : RequirementViolated).At(
            check.Location, $"{check.Subject} misses {required}: {found}.", advice);
    }

    /// <summary>With digits enough to tell the figure from the limit that it misses.</summary>
    public static string Distinguished(double value, Check check)
    {
        var digits = 4;
        while (!check.Holds && digits < 12 && (ReadsAs(check.Min) || ReadsAs(check.Max)))
        {
            digits++;
        }

        return Format(value, check.Unit, digits);

        bool ReadsAs(double limit) => Number(value, digits) == Number(limit, digits);
    }

    public static Diagnostic NotStable(ControllerResult controller, CornerResult corner, int count)
    {
        var others = count > 1 ? $" It fails at {count} of {controller.Corners.Count} corners." : "";
        var place = $"on {corner.Corner.Name}: {corner.Stability.Evidence}.{others}";
        return corner.Stability.Verdict == Stability.Unstable
            ? Unstable.At(controller.Location, $"{controller.Name} is unstable {place}",
                "Check the sign and the gain of K, or have it synthesised for these corners.")
            : StabilityUnproved.At(controller.Location, $"{controller.Name} is not proved stable {place}",
                "Give the loop more margin, or measure over a wider band.");
    }

    public static Diagnostic NoGamma(string controller, Declared.Peak peak, Worst? worst) => worst is null
        ? PeakWithoutValue.At(
            peak.Location, $"{peak.Text} of {controller} lies outside the measured data or above Nyquist.", "Move its band.")
        : PeakWithoutValue.At(
            peak.Location, $"{peak.Text} of {controller} is infinite {LoopChecks.Where(worst.Omega, worst.Corner)}.",
            "Make the weight proper and stable, or limit the band with from and to.");

    public static Diagnostic CrossesNearSwitching(ControllerResult controller, CornerResult corner, bool isPastHalf) =>
        (isPastHalf ? PastHalfSwitching : NearSwitching).At(
            controller.Location,
            $"{controller.Name} crosses at {Frequency(corner.Margins!.Crossovers[^1])} on {corner.Corner.Name}, "
            + $"which switches at only {Format(corner.Corner.SwitchingFrequency!.Value, "Hz")}.",
            $"Lower the gain, or add: require crossover <= {Format(corner.Corner.SwitchingFrequency.Value / 5, "Hz")}.");

    public static Diagnostic DutyOutsideClamp(ControllerSetup setup, Corner corner, Location location) =>
        ClampExcludesDuty.At(location,
            $"{corner.Name} needs duty {Number(corner.Duty!.Value)}, "
            + $"but {setup.Name} has output = {Number(setup.Output.Min)} .. {Number(setup.Output.Max)}.",
            "Widen the output range, with room for transients.");

    public static Diagnostic LatchesAtClamp(ControllerSetup setup, Corner corner, Location location) => ClampLatches.At(location,
        $"At duty {Number(setup.Output.Max)} the output of {corner.Name} has fallen back below vout, "
        + $"so {setup.Name} could latch there.",
        $"Lower the top of the output range towards the {Number(corner.Duty!.Value, 3)} that this corner needs.");

    public static Diagnostic NoCrossover(string controller, string corner, Location location) =>
        MarginWithoutCrossover.At(location,
            $"The loop gain of {controller} never crosses unity on {corner}, so its phase margin is infinite.",
            "Check the gain of K, and require a crossover too.");

    public static Diagnostic PoleOutOfPlace(ControllerResult controller, Complex pole, double minDamping, double limit) =>
        PoleMisplaced.At(controller.Location,
            $"{controller.Name} has a pole at {Frequency(pole.Magnitude)} with damping {Number(-pole.Real / pole.Magnitude, 3)}, "
            + $"outside min_damping = {Number(minDamping)} or pole_limit = {Frequency(limit)}.",
            "Run 'ctl update', or relax these limits.");

    public static Diagnostic BoostOutOfRange(string controller, Declared.ControllerMethod.KFactor method, KFactorResult result) =>
        KFactorBoost.At(
            (method.PhaseMargin ?? method.Boost)!.Location,
            $"{controller} needs a boost of {Format(result.BoostDegrees, "deg")} at {Frequency(method.Crossover.Value)}, "
            + $"but type {method.Type} gives between 0 and {Format(result.MaxBoostDegrees, "deg")}.",
            result.BoostDegrees <= 0 ? "Raise the crossover or the phase margin: an integrator alone has more margin here."
                : method.Type == 2 ? "Use type = 3, or lower the crossover or the phase margin."
                : "Lower the crossover or the phase margin.");

    public static Diagnostic CrossesElsewhere(string controller, double asked, double? found, Location location) =>
        KFactorCrossover.At(location,
            $"{controller} is placed for {Frequency(asked)}, "
            + $"but its loop {(found is { } omega ? $"crosses at {Frequency(omega)}" : "does not cross")}.",
            "Give phase_margin in place of boost and gain.");

    public static Diagnostic NoNetwork(string controller, NetworkFault? fault, Location location) =>
        NetworkImpossible.At(location,
            $"K of {controller} cannot be built as an op-amp network: " + fault switch
            {
                NetworkFault.ComplexRoots => "it has complex poles or zeros.",
                NetworkFault.RightHalfPlane => "it has a pole or zero in the right half plane.",
                NetworkFault.NegativeGain => "its gain is negative.",
                NetworkFault.PoleBelowZero => "a pole lies below the zero that it would pair with.",
                _ => "it is neither Type II nor Type III.",
            },
            "Use a type2 or kfactor controller, or leave the network out.");
}
