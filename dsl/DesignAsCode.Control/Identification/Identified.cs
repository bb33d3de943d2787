using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Identification;

public enum IdentificationFault
{
    /// <summary>The duty does not move the output enough, or not at enough frequencies, to fix the model.</summary>
    TooLittleExcitation,

    /// <summary>No stable continuous model, of the order asked for or a lower one, was found.</summary>
    NoStableModel,
}

/// <summary>The response to one input.</summary>
/// <param name="KnownUpTo">
/// In rad/s: how far up the standard error stays within 10 %. It leaves out bias, such as that of too low an order.
/// </param>
public sealed record IdentifiedResponse(TransferFunction Model, double KnownUpTo);

/// <summary>The outcome of an identification. Nothing but <see cref="Fault"/> has meaning where there is one.</summary>
public sealed record Identified(IdentificationFault? Fault)
{
    /// <summary>For each input, duty first; null for one that was not excited enough.</summary>
    public IReadOnlyList<IdentifiedResponse?> Responses { get; init; } = [];

    /// <summary>Lower than was asked for if the data show no more modes.</summary>
    public int Order { get; init; }

    /// <summary>1 - rms(y - simulated y) / rms(y - mean y) on samples that took no part in the estimate. 1 is perfect.</summary>
    public double Fit { get; init; }

    /// <summary>Of a record, with those that are held out.</summary>
    public int Samples { get; init; }

    public int HeldOutSamples { get; init; }
}
