namespace DesignAsCode.Control.Synthesis.Formulas;

/// <summary>
/// Scale * (product of Top) / (product of Bottom). It stays factored, so that common factors can be seen and cancelled.
/// A ratio that divides by zero, or grows beyond reason, has a scale of NaN and no factors.
/// </summary>
internal sealed class Ratio
{
    private const int MaxFactors = 256;
    private const int MaxTerms = 256;

    private Ratio(double scale, List<Multinomial> top, List<Multinomial> bottom)
    {
        Scale = double.IsFinite(scale) && top.Count + bottom.Count <= MaxFactors ? scale : double.NaN;
        if (Scale is 0 or double.NaN)
        {
            return;
        }

        for (var i = 0; i < top.Count; i++)
        {
            for (var k = 0; k < bottom.Count; k++)
            {
                if (top[i].Over(bottom[k]) is { } above)
                {
                    (top[i], bottom[k]) = (above, Multinomial.Of(1));
                }
                else if (bottom[k].Over(top[i]) is { } below)
                {
                    (top[i], bottom[k]) = (Multinomial.Of(1), below);
                }
            }
        }

        Scale *= Split(top, Top) / Split(bottom, Bottom);
    }

    public double Scale { get; }

    public List<Multinomial> Top { get; } = [];

    public List<Multinomial> Bottom { get; } = [];

    public static Ratio Constant(double value) => new(value, [], []);

    public static Ratio Symbol(char symbol) => new(1, [Multinomial.Of(1, symbol.ToString())], []);

    public static Ratio operator *(Ratio a, Ratio b) => new(a.Scale * b.Scale, [.. a.Top, .. b.Top], [.. a.Bottom, .. b.Bottom]);

    public static Ratio operator /(Ratio a, Ratio b) => new(a.Scale / b.Scale, [.. a.Top, .. b.Bottom], [.. a.Bottom, .. b.Top]);

    public static Ratio operator -(Ratio a, Ratio b) => a + Constant(-1) * b;

    public static Ratio operator +(Ratio a, Ratio b)
    {
        if (a.Scale == 0 || b.Scale == 0)
        {
            return a.Scale == 0 ? b : a;
        }

        // a + b = b (1 + a / b), and forming a / b removes all that the two share.
        var quotient = a / b;
        if (Expand(quotient.Scale, quotient.Top) is not { } above || Expand(1, quotient.Bottom) is not { } below)
        {
            return Constant(double.NaN);
        }

        var sum = above + below;
        return sum.Terms.Count == 0 ? Constant(0) : new(b.Scale, [.. b.Top, sum], [.. b.Bottom, .. quotient.Bottom]);
    }

    /// <summary>The product multiplied out, or null if it is not a number or too long.</summary>
    private static Multinomial? Expand(double scale, List<Multinomial> factors)
    {
        var product = Multinomial.Of(scale);
        foreach (var factor in factors)
        {
            product *= factor;
            if (product.Terms.Count > MaxTerms)
            {
                return null;
            }
        }

        return double.IsNaN(scale) ? null : product;
    }

    /// <summary>
    /// Makes each factor monic and each lone symbol a factor of its own. Returns the constant that is left over.
    /// </summary>
    private static double Split(List<Multinomial> factors, List<Multinomial> into)
    {
        var scale = 1.0;
        foreach (var factor in factors)
        {
            var lead = factor.Terms[0];
            scale *= lead.Coefficient;
            if (factor.Terms.Count > 1)
            {
                into.Add(factor * Multinomial.Of(1 / lead.Coefficient));
                continue;
            }

            foreach (var symbol in lead.Symbols)
            {
                into.Add(Multinomial.Of(1, symbol.ToString()));
            }
        }

        return scale;
    }
}
