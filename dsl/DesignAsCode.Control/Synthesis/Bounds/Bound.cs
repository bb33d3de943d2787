using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Steps;

namespace DesignAsCode.Control.Synthesis.Bounds;

/// <summary>A figure of the loop in the form that the search works with: a positive value that is to be kept low.</summary>
internal abstract class Bound
{
    /// <summary>Its place in the <see cref="BoundSet"/>.</summary>
    public int Index { get; set; }

    /// <summary>Whether the value is turned upside down at each corner, to hold a figure from its unusual side.</summary>
    public bool IsReversed { get; init; }

    public abstract FormulaShape Shape { get; }

    /// <summary>
    /// Whether its cone means something at a former maximum. That of a margin, or of a reversed bound, does not.
    /// </summary>
    public virtual bool HoldsAwayFromPeaks => false;

    /// <summary>Writes a convex stand-in for value &lt;= <paramref name="level"/> at the maximum.</summary>
    public abstract void Convexify(Maximum maximum, double level, Tangent tangent, Cone cone);

    /// <summary>The verifier's own figure for one corner, before any reversal.</summary>
    public abstract Reading? Verify(ControlLoop loop, Lazy<Margins> margins);
}
