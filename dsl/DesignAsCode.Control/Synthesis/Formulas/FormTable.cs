using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Formulas;

/// <summary>
/// A polynomial a + b K + c Q + d K Q, multiplied through to a Y M + b X M + c Y N + d X N.
/// Each field is the slot of that coefficient among the known values, or -1 if it is zero.
/// </summary>
internal readonly record struct Form(int YM, int XM, int YN, int XN);

/// <summary>|formula| = |form Top| / |form Bottom| / (the known value in slot Attenuation).</summary>
internal sealed record Fraction(int Top, int Bottom, int Attenuation);

/// <summary>
/// The forms that a problem's formulas are made of, and the known values that they need at each frequency.
/// Bounds share them, so the return difference is worked out once for S, T and KS.
/// </summary>
internal sealed class FormTable
{
    /// <summary>The form J = Y (M - N) (1 + L), whose roots are the closed-loop poles.</summary>
    public const int Closed = 0;

    /// <summary>The form Y (M - N), the denominator of L.</summary>
    public const int Open = 1;

    private readonly List<Multinomial> _polynomials = [];
    private readonly List<Slot> _slots = [];
    private readonly TransferFunction? _inverseModel;

    public FormTable(ObserverStructure? observer)
    {
        _inverseModel = observer?.InverseModel;
        Algebra = new Algebra(observer is not null);
        var (open, feedback) = (Multinomial.Of(1), Multinomial.Of(1, $"{Algebra.K}"));
        if (observer is not null)
        {
            open += Multinomial.Of(-1, $"{Algebra.Q}");
            feedback += Multinomial.Of(1, $"{Algebra.Q}{Algebra.InverseModel}");
        }

        AddForm(open + Multinomial.Of(1, $"{Algebra.G}") * feedback);
        AddForm(open);
    }

    public Algebra Algebra { get; }

    public Form[] Forms { get; private set; } = [];

    /// <exception cref="ArgumentException">The ratio is not affine in K and in Q.</exception>
    public Fraction Add(Ratio ratio)
    {
        if (!FormulaShape.Of(ratio).IsAffineRatio)
        {
            throw new ArgumentException("A formula is not a ratio of terms affine in K and affine in Q.", nameof(ratio));
        }

        var (top, above) = FormOf(ratio.Top);
        var (bottom, below) = FormOf(ratio.Bottom);
        _slots.Add(new Slot(null, below / (above * ratio.Scale), ratio.Bottom.FindAll(IsKnown), ratio.Top.FindAll(IsKnown)));
        return new Fraction(top, bottom, _slots.Count - 1);
    }

    /// <summary>The numerator of E over <see cref="Closed"/>, as a multiple of a form.</summary>
    public (int Form, double Multiple) AddError() =>
        FormOf([_polynomials[Closed] + Multinomial.Of(-1, $"{Algebra.G}") * Multinomial.Of(1, $"{Algebra.K}")]);

    /// <summary>The value of every slot at one frequency.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex[] KnownValues(Plant plant, Complex g, double omega, double warped)
    {
        var count = Algebra.FirstKnown + Algebra.Knowns.Count;
        var symbols = count <= 64 ? stackalloc Complex[count] : new Complex[count];
        (symbols[Algebra.G], symbols[Algebra.InverseModel]) = (g, _inverseModel?.At(warped) ?? 0);
        for (var k = 0; k < Algebra.Knowns.Count; k++)
        {
            symbols[Algebra.FirstKnown + k] = Evaluate(Algebra.Knowns[k], plant, g, omega);
        }

        var values = new Complex[_slots.Count];
        for (var k = 0; k < values.Length; k++)
        {
            var slot = _slots[k];
            values[k] = slot.Coefficient?.At(symbols)
                ?? Math.Abs(slot.Scale) * Math.Sqrt(SquaredProduct(slot.Above, symbols) / SquaredProduct(slot.Below, symbols));
        }

        return values;
    }

    private static Complex Evaluate(Formula formula, Plant plant, Complex g, double omega) => formula switch
    {
        Formula.Known known => known.Response.At(omega),
        Formula.OfLoop { Signal: Signal.G } => g,
        Formula.OfLoop loop => plant.Disturbance(loop.Signal).At(omega),
        Formula.Product(var a, var b) => Evaluate(a, plant, g, omega) * Evaluate(b, plant, g, omega),
        Formula.Sum(var a, var b) => Evaluate(a, plant, g, omega) + Evaluate(b, plant, g, omega),
        Formula.Difference(var a, var b) => Evaluate(a, plant, g, omega) - Evaluate(b, plant, g, omega),
        Formula.Quotient(var a, var b) => Evaluate(a, plant, g, omega) / Evaluate(b, plant, g, omega),
        _ => throw new ArgumentOutOfRangeException(nameof(formula)),
    };

    private static double SquaredProduct(List<Multinomial> factors, ReadOnlySpan<Complex> symbols)
    {
        var product = 1.0;
        foreach (var factor in factors)
        {
            product *= factor.At(symbols).Squared();
        }

        return product;
    }

    private static bool IsKnown(Multinomial factor) => factor.DegreeIn(Algebra.K) + factor.DegreeIn(Algebra.Q) == 0;

    /// <summary>The factors that hold K or Q, as a multiple of a form.</summary>
    private (int Form, double Multiple) FormOf(List<Multinomial> factors)
    {
        var product = Multinomial.Of(1);
        foreach (var factor in factors)
        {
            product = IsKnown(factor) ? product : product * factor;
        }

        for (var form = 0; form < _polynomials.Count; form++)
        {
            if (product.Over(_polynomials[form]) is { Terms: [{ Symbols: "" } multiple] })
            {
                return (form, multiple.Coefficient);
            }
        }

        AddForm(product);
        return (Forms.Length - 1, 1);
    }

    private void AddForm(Multinomial polynomial)
    {
        _polynomials.Add(polynomial);
        Forms =
            [.. Forms, new Form(SlotOf(""), SlotOf($"{Algebra.K}"), SlotOf($"{Algebra.Q}"), SlotOf($"{Algebra.K}{Algebra.Q}"))];

        int SlotOf(string unknowns)
        {
            var coefficient = Multinomial.Of(0);
            foreach (var term in polynomial.Terms)
            {
                var known = term.Symbols.TrimStart(Algebra.K).TrimStart(Algebra.Q);
                if (term.Symbols == unknowns + known)
                {
                    coefficient += Multinomial.Of(term.Coefficient, known);
                }
            }

            var slot = _slots.FindIndex(other => other.Coefficient?.IsSameAs(coefficient) == true);
            if (slot >= 0 || coefficient.Terms.Count == 0)
            {
                return slot;
            }

            _slots.Add(new Slot(coefficient, 0, [], []));
            return _slots.Count - 1;
        }
    }

    /// <summary>The coefficient of a form, or else the magnitude of Scale * Above / Below.</summary>
    private sealed record Slot(Multinomial? Coefficient, double Scale, List<Multinomial> Above, List<Multinomial> Below);
}
