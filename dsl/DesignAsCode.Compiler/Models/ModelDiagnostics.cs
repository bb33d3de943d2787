using DesignAsCode.Control.Systems;
using DesignAsCode.Language;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using DesignAsCode.Runtime;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Models;

/// <summary>A converter or a formula that has no usable model.</summary>
internal static class ModelDiagnostics
{
    public static readonly DiagnosticKind UnreachableOutput = new(
        "CTL2001", Severity.Error, "The circuit cannot give this output",
        "At one of its corners no duty gives `vout`. The message has the most, or the least, that the circuit can do there.");

    public static readonly DiagnosticKind UnusableCircuit = new("CTL2002", Severity.Error, "The circuit has no model",
        "Its values are too extreme to find an operating point from. "
        + "The usual cause is a wrong prefix: `m` is milli and `M` is mega.");

    public static readonly DiagnosticKind ZeroResponse = new("CTL2003", Severity.Error, "A transfer function is zero",
        "A zero plant or compensator closes no loop, and a zero weight would make its bound hold whatever the loop does.");

    public static readonly DiagnosticKind Unrealisable = new(
        "CTL2004", Severity.Error, "A transfer function is improper or not causal",
        "Its gain would grow without limit, or it would answer before it is asked. Give each extra zero a pole, such as "
        + "`/ (1 + s / 100 kHz)`. A polynomial that is only a building block belongs in a `let`.");

    public static readonly DiagnosticKind BadArithmetic = new("CTL2005", Severity.Error, "A formula cannot be worked out",
        "It divides by zero, adds terms with different delays, or has a coefficient outside 1e-150 to 1e150.");

    public static readonly DiagnosticKind TooHighOrder = new("CTL2006", Severity.Error, "A transfer function's order is too high",
        $"Numerator and denominator may each have degree {Limits.Order} at most. "
        + "Nothing is cancelled, so write it in its lowest terms.");

    public static readonly DiagnosticKind NeedsPolynomials = new("CTL2007", Severity.Error, "A ratio of polynomials is needed",
        "K, Q and a noise shape are run as filters, so they can hold neither a delay nor measured data. "
        + "State a delay with the controller's `delay`, and turn a sweep into a model with `fit`.");

    public static readonly DiagnosticKind BadSweepArithmetic = new(
        "CTL2008", Severity.Error, "Arithmetic on a sweep gives no response",
        "Sweeps combine point by point over the band that they share, and the result must be finite and not zero. "
        + "`tustin(...)` is known only point by point too, so it must meet a sweep directly.");

    public static readonly DiagnosticKind MissingResponse = new("CTL2009", Severity.Error, "The plant has no such response",
        "A plant identified from a record has `Gv` and `Gi` only if the record has the input voltage and the load current.");

    public static readonly DiagnosticKind NotAnAffineRatio = new(
        "CTL2010", Severity.Error, "A formula is not a ratio of affine terms",
        "Inside `peak`, numerator and denominator may each hold K once and Q once, after common factors are cancelled. "
        + "`W * S`, `S + T` and `(Q + G * K) / (1 + G * K)` qualify; `S * S` and `K * K` do not.");

    public static readonly DiagnosticKind UncountedPoles = new(
        "CTL2011", Severity.Error, "The unstable poles of a sweep must be stated",
        "Stability on a sweep rests on how many right-half-plane poles the plant has. The formula may bring some in, "
        + "and a frequency response alone cannot tell, so state `unstable_poles`.");

    public static readonly DiagnosticKind UnheldMode = new("CTL2012", Severity.Error, "A disturbance path is unstable on its own",
        "`Gv` or `Gi` has a right-half-plane pole that `G` lacks. "
        + "No controller could hold that mode, yet a peak would look finite.");

    public static Diagnostic UnstableDisturbance(string name, Location location) =>
        UnheldMode.At(location, $"{name} has an unstable pole that G does not have.", "Check the signs in its denominator.");

    public static Diagnostic Unreachable(string corner, Converter circuit, OperatingPoint nearest, Location location)
    {
        var (wanted, reached) = (Format(circuit.OutputVoltage.Value, "V"), Format(nearest.Output.Value, "V"));
        return nearest.Reach == Reach.TooHigh
            ? UnreachableOutput.At(
                location,
                $"{corner} cannot reach vout = {wanted}: the most it can give is {reached}, "
                + $"at duty {Number(nearest.Duty.Value, 3)}.",
                "Lower vout, raise vin, lighten the load or cut the losses.")
            : UnreachableOutput.At(location, $"{corner} cannot reach vout = {wanted}: the least it can give is {reached}.",
                "Raise vout, lower vin, or use a topology that steps down.");
    }

    public static Diagnostic NoModel(string corner, string reason, Location location) =>
        UnusableCircuit.At(location, $"{corner} has no model. {reason}", "Check its values and their prefixes.");

    public static Diagnostic Zero(string name, Location location) =>
        ZeroResponse.At(location, $"{name} is zero at every frequency.", "Check its gain and its signs, or leave it out.");

    public static Diagnostic Improper(string name, TransferFunction model, Location location) => Unrealisable.At(location,
        $"{name} is improper: its numerator has degree {model.Numerator.Degree} and its denominator degree "
        + $"{model.Denominator.Degree}.",
        "Give each extra zero a pole, such as / (1 + s / 100 kHz).");

    public static Diagnostic NegativeDelay(string name, double delay, Location location) => Unrealisable.At(
        location, $"{name} has a negative delay, {Format(delay, "s")}.", "Multiply by a delay; do not divide by it.");

    public static Diagnostic DivisionByZero(Location location) =>
        BadArithmetic.At(location, "This divides by a transfer function that is zero.", "Check the denominator.");

    public static Diagnostic SumOfDelays(Location location) => BadArithmetic.At(
        location, "This adds terms with different delays.", "Write one delay as a factor of the whole transfer function.");

    public static Diagnostic Overflow(Location location) => BadArithmetic.At(
        location, "A coefficient here overflows: it is outside 1e-150 to 1e150.", "Check the exponents and the units.");

    public static Diagnostic OrderTooHigh(int order, Location location) => TooHighOrder.At(
        location, $"This transfer function has order {order}; the limit is {Limits.Order}.", "Use a reduced model.");

    public static Diagnostic NotRational(string name, Location location) => NeedsPolynomials.At(location,
        $"{name} must be a ratio of polynomials in s, with no delay and no measured data.",
        "State a delay in the controller, as in delay = 150 us, and use fit(...) on a sweep.");

    public static Diagnostic EmptySweep(Location location) => BadSweepArithmetic.At(location,
        "These responses share no band, or their combination is zero or infinite at one of its points.",
        "Check the bands and the formula.");

    public static Diagnostic TustinAlone(Location location) => BadSweepArithmetic.At(location,
        "tustin(...) can only be combined directly with a sweep.",
        "Write measured(\"loop.csv\") / tustin(K, 200 kHz), with any gain inside K.");

    public static Diagnostic NoSuchResponse(string plant, string response, Location location) =>
        MissingResponse.At(location, $"{plant} has no {response}.", "Record that input too, or take the term out.");

    public static Diagnostic NotAffine(string text, Location location) => NotAnAffineRatio.At(location,
        $"{text} is not a ratio of terms affine in K and affine in Q.",
        "Use S, T, KS or E once in a product, and bound other factors by a peak of their own.");

    public static Diagnostic UnstablePolesUnknown(string plant, Location location) => UncountedPoles.At(location,
        $"G of {plant} combines a sweep with something unstable, so its number of unstable poles is not known.",
        "State it, as in unstable_poles = 0.");
}
