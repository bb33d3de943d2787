using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops;

/// <summary>A disturbance observer: it subtracts Q (InverseModel y - u) from the duty.</summary>
/// <param name="InverseModel">Gn^-1, stable and proper.</param>
public sealed record Observer(TransferFunction Q, TransferFunction InverseModel);

/// <summary>
/// The control law u = K e - Q (Gn^-1 y - u). The plant sees C = (K + Q Gn^-1) / (1 - Q).
/// In a sampled loop each part is a function of the Tustin variable, so the same type holds
/// a design and its float32 realisation.
/// </summary>
public sealed record Compensator(TransferFunction K, Observer? Observer = null);
