using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Data;

/// <summary>Reasons to doubt a sweep that was read without fault.</summary>
internal static class SweepDiagnostics
{
    public static readonly DiagnosticKind InvertedSign = new(
        "CTL2320", Severity.Warning, "The sign of a sweep looks inverted",
        "At its low end the phase is about 180 degrees from what the slope of the magnitude calls for. An analyser that "
        + "injects into a closed loop records minus the loop gain, so write -measured(...). If the plant is unstable in open "
        + "loop, set unstable_poles.");

    public static readonly DiagnosticKind Noisy = new(
        "CTL2321", Severity.Warning, "A sweep is too noisy to trust",
        "Many points lie far from the line between their neighbours, so margins and peaks read from them are those of the "
        + "noise. Measure again with more drive or a narrower receiver bandwidth, or cut a noisy end off with from and to.");

    public static readonly DiagnosticKind Coarse = new(
        "CTL2322", Severity.Warning, "A sweep is too coarse to unwrap",
        "The phase steps by more than 90 degrees between neighbours. It is taken to go the shorter way round; if it went the "
        + "other, the count that proves stability is wrong, and a resonant peak may lie between the points. Measure more points "
        + "there.");

    public static readonly DiagnosticKind PastNyquist = new(
        "CTL2323", Severity.Warning, "A sweep goes past the Nyquist frequency",
        "A sampled loop has no response of its own above half its sample rate, so those points are not used. Check the sample "
        + "rate and the unit of frequency, and cut the sweep with to.");

    public static readonly DiagnosticKind PoorFit = new(
        "CTL2324", Severity.Warning, "A rational fit is far from its sweep",
        "The fitted transfer function misses the sweep by more than 1 dB or 6 degrees rms, or by 3 dB or 20 degrees at some "
        + "point, and whatever is verified on the fit is not verified on the measurement. Raise the order, or narrow the band "
        + "with from and to.");

    public static readonly DiagnosticKind NoFit = new(
        "CTL2325", Severity.Error, "A sweep cannot be fitted",
        "A fit of order n needs more than n + 1 points, and a response that stays within the range of the arithmetic. Lower "
        + "the order.");

    public static Diagnostic Inverted(
        Location location, string plant, double omega, double degrees, double expected) => InvertedSign.At(
        location,
        $"The sign of '{plant}' looks inverted: at {Frequency(omega)} its phase is {Number(Math.Round(degrees))} deg, "
        + $"where its slope calls for about {Number(Math.Round(expected))} deg.",
        "Analysers record minus the loop gain: put a minus in front of measured(...), or take away the one that is there.");

    public static Diagnostic TooNoisy(
        Location location, string plant, int count, int total, double from, double to, double decibels) => Noisy.At(
        location,
        $"The sweep of '{plant}' is too noisy to trust: {count} of its {total} points, "
        + $"from {Frequency(from)} to {Frequency(to)}, "
        + $"stray from their neighbours, which differ by up to {Number(decibels, 2)} dB.",
        "Measure again with more drive or averaging, or cut that part off with from = ... or to = ... in measured.");

    public static Diagnostic TooCoarse(Location location, string plant, double from, double to, double degrees) => Coarse.At(
        location,
        $"The sweep of '{plant}' is too coarse to unwrap: its phase steps by {Number(degrees, 3)} deg from "
        + $"{Frequency(from)} to {Frequency(to)}.",
        "Measure more points there, or cut that part off with from = ... or to = ... in measured.");

    public static Diagnostic BeyondNyquist(Location location, string plant, int count, double nyquist) => PastNyquist.At(
        location,
        $"The sweep of '{plant}' has {count} unused {(count == 1 ? "point" : "points")} past the Nyquist "
        + $"frequency, {Frequency(nyquist)}.",
        $"Check the sample rate, and add to = {Frequency(nyquist)} to measured(...).");

    public static Diagnostic FitsPoorly(Location location, string description) => PoorFit.At(
        location,
        description,
        "Raise the order with fit(..., order = n), or narrow the sweep with from = ... and to = ... in measured.");

    public static Diagnostic CannotFit(Location location, int order, int points) => NoFit.At(
        location,
        $"No transfer function of order {order} can be fitted to this sweep of {points} points.",
        "Lower the order.");
}
