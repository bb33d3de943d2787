using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops;

/// <summary>The largest magnitude of a formula over a band.</summary>
public sealed record Peak(Formula Formula, Band Band)
{
    public Peak(Formula formula)
        : this(formula, Band.All)
    {
    }
}
