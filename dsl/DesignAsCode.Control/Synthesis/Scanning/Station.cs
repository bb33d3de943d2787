using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Synthesis.Coefficients;
using DesignAsCode.Control.Synthesis.Formulas;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>One frequency of one corner, with all that does not depend on the controller worked out.</summary>
/// <param name="Position">
/// The logarithm of <paramref name="Warped"/>: the axis along which everything is spaced and interpolated.
/// </param>
/// <param name="Warped">The frequency at which K and Q are read.</param>
/// <param name="Known">The slots of the <see cref="FormTable"/>.</param>
internal sealed record Station(double Position, double Omega, double Warped, Complex[] Known)
{
    /// <summary>Writes the value of each form, and after them Y M and X M.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(Candidate candidate, Form[] forms, Span<Complex> values)
    {
        var m = Candidate.OnAxis(candidate.M.Rising, Warped);
        var n = Candidate.OnAxis(candidate.N.Rising, Warped);
        var x = Candidate.OnAxis(candidate.X.Rising, Warped);
        var y = Candidate.OnAxis(candidate.Y.Rising, Warped);
        var (ym, xm, known) = (y * m, x * m, Known);
        for (var k = 0; k < forms.Length; k++)
        {
            var form = forms[k];
            var sum = form.YM < 0 ? default : known[form.YM] * ym;
            sum = form.XM < 0 ? sum : sum + known[form.XM] * xm;
            sum = form.YN < 0 ? sum : sum + known[form.YN] * y * n;
            values[k] = form.XN < 0 ? sum : sum + known[form.XN] * x * n;
        }

        values[forms.Length] = ym;
        values[forms.Length + 1] = xm;
    }

    public Complex Coefficient(int slot) => slot < 0 ? default : Known[slot];
}
