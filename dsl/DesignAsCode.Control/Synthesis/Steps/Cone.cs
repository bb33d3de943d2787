using System.Numerics;

namespace DesignAsCode.Control.Synthesis.Steps;

/// <summary>|Tail + the sum of Tails[i] step[i]| &lt;= Head + the sum of Heads[i] step[i].</summary>
internal sealed class Cone(int unknowns)
{
    public double Head { get; set; }

    public double Tail { get; set; }

    public double[] Heads { get; } = new double[unknowns];

    public Complex[] Tails { get; } = new Complex[unknowns];
}
