using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Synthesis.Coefficients;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Synthesis.Scanning;

namespace DesignAsCode.Control.Synthesis.Steps;

/// <summary>
/// How the forms change with a step in the free coefficients, each in units of its scale. This is exact while the step
/// stays in one stage and each polynomial is one section, and first-order otherwise.
/// </summary>
internal sealed class Tangent(Form[] forms, List<int> free, bool turnsWithJ)
{
    private readonly Complex[] _forms = new Complex[forms.Length + 2];
    private readonly Complex[] _slopes = new Complex[free.Count];
    private readonly Part[] _parts = new Part[free.Count];
    private Station _station = null!;
    private Complex _x, _y, _n, _m;

    /// <summary>Whether cones are written in a frame that turns with their denominator.</summary>
    public bool TurnsWithJ { get; } = turnsWithJ;

    /// <summary>The one last moved to.</summary>
    public Candidate Candidate { get; private set; } = null!;

    public double[] Scales { get; } = new double[free.Count];

    public void MoveTo(Candidate candidate)
    {
        Candidate = candidate;
        for (var i = 0; i < Scales.Length; i++)
        {
            (Scales[i], _parts[i]) = (candidate.Layout.Scale(candidate, free[i]), candidate.Layout.Owners[free[i]].Part);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(Station station)
    {
        var (at, omega) = (Candidate, station.Warped);
        (_x, _y) = (Candidate.OnAxis(at.X.Rising, omega), Candidate.OnAxis(at.Y.Rising, omega));
        (_n, _m) = (Candidate.OnAxis(at.N.Rising, omega), Candidate.OnAxis(at.M.Rising, omega));
        _station = station;
        for (var i = 0; i < _slopes.Length; i++)
        {
            // The other sections of the polynomial, times this coefficient's power of s.
            var section = at.Layout.Owners[free[i]];
            var slope = section.Part == Part.N
                ? 1
                : (section.Part == Part.X ? _x : section.Part == Part.Y ? _y : _m)
                    / Candidate.OnAxis(at.Vector.AsSpan(section.Offset, section.Degree + 1), omega);
            for (var power = section.Offset; power < free[i]; power++)
            {
                slope = new Complex(-slope.Imaginary * omega, slope.Real * omega);
            }

            _slopes[i] = Scales[i] * slope;
        }
    }

    /// <summary>Returns a form's value at the station moved to, and writes its slope along each free coefficient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex Slopes(int form, Span<Complex> slopes)
    {
        var (ym, xm) = (_station.Coefficient(forms[form].YM), _station.Coefficient(forms[form].XM));
        var (yn, xn) = (_station.Coefficient(forms[form].YN), _station.Coefficient(forms[form].XN));
        ReadOnlySpan<Complex> byPart = [xm * _m + xn * _n, ym * _m + yn * _n, yn * _y + xn * _x, ym * _y + xm * _x];
        for (var i = 0; i < slopes.Length; i++)
        {
            slopes[i] = byPart[(int)_parts[i]] * _slopes[i];
        }

        return byPart[(int)Part.X] * _x + byPart[(int)Part.Y] * _y;
    }

    /// <summary>The value of every form at a station; valid until the next call.</summary>
    public ReadOnlySpan<Complex> Forms(Station station)
    {
        station.Evaluate(Candidate, forms, _forms);
        return _forms;
    }
}
