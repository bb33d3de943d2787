using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops;

/// <summary>
/// What is controlled, at one operating point. Each response is a <see cref="TransferFunction"/> or a <see cref="Sweep"/>.
/// </summary>
/// <param name="G">Duty to output voltage.</param>
/// <param name="Gv">Input voltage to output voltage.</param>
/// <param name="Gi">Load current to output voltage.</param>
/// <param name="UnstablePoles">For a swept G only: how many right-half-plane poles it is taken to have.</param>
public sealed record Plant(Response G, Response? Gv = null, Response? Gi = null, int UnstablePoles = 0)
{
    /// <summary>Gv or Gi.</summary>
    /// <exception cref="ArgumentException">The plant lacks it.</exception>
    internal Response Disturbance(Signal signal) =>
        (signal == Signal.Gv ? Gv : Gi) ?? throw new ArgumentException($"The plant has no {signal}.", nameof(signal));
}
