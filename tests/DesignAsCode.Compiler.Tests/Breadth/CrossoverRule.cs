using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Tests.Breadth;

/// <summary>
/// The crossover that a converter's physics allows, by the textbook's rules and without any synthesis. No corner may cross
/// above the ceiling: a tenth of the switching frequency (a twentieth if sampled) and a fifth of the lowest right-half-plane
/// zero. If that is three times the resonance, a Type-III shape is scaled to it; otherwise an integrator is scaled to keep
/// every resonance 6 dB under unity. What is asked is 90 % of where that loop first crosses at its weakest corner, with 45
/// degrees of phase left there.
/// </summary>
internal sealed class CrossoverRule
{
    private readonly List<TransferFunction> _corners;
    private readonly double _switching;
    private readonly double _ceiling;
    private readonly double[] _resonances;

    public CrossoverRule(RandomConverter converter)
    {
        (_corners, _switching) = (converter.Corners(), Math.Tau * converter.SwitchingFrequency);
        var poles = _corners.SelectMany(g => g.Denominator.Roots()).ToList();
        _ceiling = Zeros.Where(zero => zero.Real > 0).Select(zero => zero.Magnitude / 5)
            .Append(_switching / (converter.IsSampled ? 20 : 10)).Min();

        // The full-load corners conduct continuously, so their natural frequency is the LC resonance even if it is overdamped.
        _resonances =
            [.. poles.Where(pole => pole.Imaginary > 0).Select(pole => pole.Magnitude), Math.Sqrt(_corners[0].Denominator[0])];
        IsUnstable = poles.Exists(pole => pole.Real > -1e-6 * _resonances[0]);
    }

    public bool IsUnstable { get; }

    public bool CrossesAboveResonance => _ceiling >= 3 * _resonances.Max();

    private IEnumerable<Complex> Zeros => _corners.SelectMany(g => g.Numerator.Roots());

    private IEnumerable<double> Omegas => Enumerable.Range(0, 4000).Select(k => _ceiling * Math.Pow(1e-7, 1 - k / 3999.0));

    /// <summary>In rad/s.</summary>
    public double Crossover() => 0.9 * (CrossesAboveResonance ? WithType3() : WithIntegrator());

    private double WithType3()
    {
        var (resonance, esrZero) =
            (_resonances.Min(), Zeros.Where(zero => zero.Real < 0).Select(zero => zero.Magnitude).Append(_switching).Min());
        for (var zero = resonance / 2; ; zero /= 2)
        {
            var shape = new TransferFunction(Lag(zero) * Lag(resonance), Polynomial.S * Lag(esrZero) * Lag(_switching / 2));
            var loops = _corners.ConvertAll(g => g * shape);
            var gain = 1 / loops.Max(loop => loop.At(_ceiling).Magnitude);
            var (weakest, crossover) =
                loops.Select(loop => (Loop: loop, Omega: FirstCrossover(gain * loop))).MinBy(pair => pair.Omega);

            // A discontinuous corner is nearly an integrator itself, and has no margin if it crosses under the first zero.
            if (zero < crossover || !LagsTooFar(weakest.At(crossover)))
            {
                return crossover;
            }
        }
    }

    private double WithIntegrator()
    {
        var loops = _corners.ConvertAll(g => g / TransferFunction.S);
        var gain = 1 / loops.Max(loop => new[]
        {
            loop.At(_ceiling).Magnitude,
            2 * _resonances.Max(omega => loop.At(omega).Magnitude),
            Omegas.Select(loop.At).FirstOrDefault(LagsTooFar).Magnitude,
        }.Max());
        return loops.Min(loop => FirstCrossover(gain * loop));
    }

    private double FirstCrossover(TransferFunction loop) =>
        Omegas.FirstOrDefault(omega => loop.At(omega).Magnitude < 1, _ceiling);

    /// <summary>Within 45 degrees of the negative real axis.</summary>
    private static bool LagsTooFar(Complex loop) => loop.Real < -Math.Abs(loop.Imaginary);

    private static Polynomial Lag(double corner) => new(1, 1 / corner);
}
