namespace DesignAsCode.Runtime;

/// <summary>
/// When a new duty takes effect. Each phase's pulse is centred in its own period, which begins at counter zero.
/// </summary>
public enum PwmUpdate
{
    /// <summary>At once, in every phase.</summary>
    Immediate,

    /// <summary>Each phase latches the newest duty at its own counter zero, as a shadowed ePWM compare register does.</summary>
    AtCounterZero,
}
