namespace DesignAsCode.Control.Loops;

/// <summary>The responses that a loop offers to a formula.</summary>
public enum Signal
{
    /// <summary>The plant as the controller sees it: with the loop's hold and delay.</summary>
    G,
    Gv,
    Gi,
    K,
    Q,

    /// <summary>1 / (1 + G C).</summary>
    S,

    /// <summary>G C S.</summary>
    T,

    /// <summary>C S.</summary>
    KS,

    /// <summary>Reference to error: 1 - G K S / (1 - Q).</summary>
    E,
}
