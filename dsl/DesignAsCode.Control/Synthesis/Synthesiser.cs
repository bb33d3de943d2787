namespace DesignAsCode.Control.Synthesis;

/// <summary>Fixed-order H-infinity synthesis by the convex-concave procedure.</summary>
public static class Synthesiser
{
    /// <exception cref="ArgumentException">A formula is not an affine ratio; see <see cref="FormulaShape"/>.</exception>
    public static SynthesisResult Solve(SynthesisProblem problem, CancellationToken cancellation = default) =>
        throw new NotImplementedException();
}
