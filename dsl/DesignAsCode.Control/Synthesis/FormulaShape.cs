using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Formulas;

namespace DesignAsCode.Control.Synthesis;

/// <summary>How a formula depends on the unknowns once its common factors are cancelled.</summary>
/// <param name="IsAffineRatio">
/// Whether it is a ratio of terms affine in K and affine in Q. Only those can be synthesised for.
/// </param>
public readonly record struct FormulaShape(bool IsAffineRatio, bool DependsOnK, bool DependsOnQ)
{
    /// <param name="hasObserver">With one, S, T, KS and E depend on Q too. Without, Q is zero.</param>
    public static FormulaShape Of(Formula formula, bool hasObserver) => Of(new Algebra(hasObserver).Reduce(formula));

    internal static FormulaShape Of(Ratio ratio)
    {
        var (inK, inQ) = (Degree(ratio, Algebra.K), Degree(ratio, Algebra.Q));
        return new(!double.IsNaN(ratio.Scale) && inK <= 1 && inQ <= 1, inK > 0, inQ > 0);
    }

    private static int Degree(Ratio ratio, char symbol) => Math.Max(Degree(ratio.Top, symbol), Degree(ratio.Bottom, symbol));

    private static int Degree(List<Multinomial> factors, char symbol)
    {
        var degree = 0;
        foreach (var factor in factors)
        {
            degree += factor.DegreeIn(symbol);
        }

        return degree;
    }
}
