using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Data;

/// <summary>What can go wrong in identifying an <c>armax</c> plant.</summary>
internal static class IdentificationDiagnostics
{
    public static readonly DiagnosticKind BadExperiment = new(
        "CTL2401", Severity.Error, "The PRBS experiment cannot be run",
        "The converter is unstable in open loop, the sample rate is not the switching frequency over a whole number, or the "
        + "run is too short for the order or longer than the limit.");

    public static readonly DiagnosticKind TooLittleExcitation = new(
        "CTL2402", Severity.Error, "Too little excitation to identify a plant",
        "The duty is constant, is a single sine or step, or moves the output too little against the noise, so many models fit "
        + "the data equally well. Drive the duty with a PRBS, and make it larger or the record longer.");

    public static readonly DiagnosticKind NoModel = new(
        "CTL2403", Severity.Error, "No model describes the data",
        "No stable model was found, or the best one has a fit of under 30 % on the held-out data. The columns may be mixed "
        + "up, the order too low, the converter driven out of its linear range, or the output mostly noise and ripple.");

    public static readonly DiagnosticKind PoorFit = new(
        "CTL2404", Severity.Warning, "An identified model fits poorly",
        "Its fit on the held-out data is under 85 %. Noise alone lowers the fit of a good model; so do too low an order, an "
        + "input that is missing from the record, and a drive that saturates or changes the conduction mode, which make the "
        + "model wrong.");

    public static readonly DiagnosticKind IdleInput = new(
        "CTL2405", Severity.Warning, "An input is too quiet to be identified",
        "The input voltage or the load current does not move the output enough to fix its response, so the plant has no Gv or "
        + "no Gi.");

    public static readonly DiagnosticKind UnlikeAveraged = new(
        "CTL2406", Severity.Warning, "An identified plant differs from its converter's averaged model",
        "Below a twentieth of the sample rate, G, Gv or Gi is more than 1 dB or 5 degrees from the model that the circuit gives. "
        + "The PRBS has left the linear range, the noise hides the higher frequencies, or the order is too low: unequal phases "
        + "add slow modes.");

    public static Diagnostic CannotRun(Location location, string why, string nextStep) =>
        BadExperiment.At(location, $"{why}.", nextStep);

    public static Diagnostic Unexcited(ArmaxPlant plant, int order) => TooLittleExcitation.At(
        SourceOf(plant),
        $"There is too little excitation to identify '{plant}': the duty does not move the output enough, or not at enough "
        + $"frequencies, to fix a model of order {order}.",
        (plant.Record is null
            ? "Raise 'amplitude' or 'samples', or lower 'noise'"
            : "Record again with a PRBS of a few per cent on the duty")
        + (order == 1 ? "; if the plant has a resonance, raise the order." : "."));

    public static Diagnostic Unstable(ArmaxPlant plant, int order) =>
        NoModel.At(SourceOf(plant), $"No stable model of order {order} or lower was found for '{plant}'.", Advice(plant));

    public static Diagnostic Misfits(DiagnosticKind kind, ArmaxPlant plant, int order, double fit) => kind.At(
        SourceOf(plant),
        $"The model of order {order} for '{plant}' has a fit of only {Percent(fit, 3)} on the held-out data.",
        Advice(plant));

    public static Diagnostic Idle(ArmaxPlant plant, string input, string response) => IdleInput.At(
        SourceOf(plant),
        $"The {input} is not excited enough to identify {response}, so '{plant}' has none.",
        $"Give the {input} a larger or longer PRBS.");

    public static Diagnostic Differs(ArmaxPlant plant, string difference, double upTo) => UnlikeAveraged.At(
        SourceOf(plant),
        $"Below {Frequency(upTo)}, '{plant}' is off the averaged model of '{plant.Source}' by {difference}.",
        Advice(plant));

    private static Location SourceOf(ArmaxPlant plant) => plant.Record?.Location ?? plant.Location;

    private static string Advice(ArmaxPlant plant) => plant.Record is null
        ? "Try a lower 'amplitude' (the conduction mode may be changing), a higher 'order', or more 'samples' against the noise."
        : "Check the columns and the delay, try a higher order, or record again with more drive against the noise.";
}
