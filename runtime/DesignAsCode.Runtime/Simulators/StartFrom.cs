namespace DesignAsCode.Runtime;

/// <summary>The state in which a simulation begins.</summary>
public enum StartFrom
{
    /// <summary>Running, in the periodic steady state.</summary>
    Steady,

    /// <summary>At rest with the supply on and zero duty. A boost then passes its input to its output.</summary>
    Off,
}
