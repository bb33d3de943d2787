using System.Numerics;
using DesignAsCode.Control.Synthesis.Coefficients;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Steps;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Starts;

/// <summary>
/// The compensators that an engineer would try first, as starts: zeros and poles by rule of thumb, and the gain for a
/// crossover.
/// </summary>
internal sealed class LoopShapes
{
    private const int Shapes = 6;

    private readonly SynthesisProblem _problem;
    private readonly Scanner _scanner;
    private readonly Layout _layout;
    private readonly double _resonance;
    private readonly double _slowest = double.PositiveInfinity;
    private readonly Band _crossovers = Band.All;

    public LoopShapes(SynthesisProblem problem, Scanner scanner, Layout layout)
    {
        (_problem, _scanner, _layout) = (problem, scanner, layout);
        var resonance = double.PositiveInfinity;
        foreach (var corner in scanner.Corners)
        {
            resonance = Math.Min(resonance, corner.Outline.Resonance);
            _slowest = Math.Min(_slowest, corner.Outline.Slowest);
            _crossovers = _crossovers.Within(new Band(0, corner.Outline.Ceiling));
        }

        _slowest = Math.Min(_slowest, layout.Roots.To / 10);
        _resonance = double.IsFinite(resonance) ? resonance : _slowest;
        foreach (var requirement in problem.Requirements)
        {
            if (requirement is { Figure: Figure.Crossover, IsPreference: false })
            {
                _crossovers = _crossovers.Within(new Band(requirement.Min, requirement.Max));
            }
        }
    }

    /// <summary>Whether a requirement rules out a loop as slow as <see cref="SlowIntegrator"/>.</summary>
    private bool MustBeFast => _crossovers.From > _slowest / 5;

    /// <summary>A crossover far under all the plant's dynamics, which stabilises any stable plant that passes DC.</summary>
    public Survey? SlowIntegrator()
    {
        for (var crossover = _slowest / 5; crossover > _slowest * 1e-24; crossover /= 5)
        {
            if (Shape(crossover, 0) is { } shaped && _scanner.Scan(shaped) is { } survey)
            {
                return survey;
            }
        }

        return null;
    }

    /// <summary>
    /// Of each shape, the stable crossover that comes closest to the problem's aims; the closest of these first.
    /// </summary>
    public List<Candidate> Ranked()
    {
        var (from, to) =
            (_crossovers.From > 0 ? _crossovers.From * 1.05 : _slowest / 3, Math.Min(_crossovers.To, _layout.Roots.To));
        var ratio = Math.Max(_crossovers.From > 0 ? 1.4 : 2, Math.Pow(to / from, 1 / 14.0));
        List<Survey> ranked = [];
        for (var shape = 0; shape < Shapes; shape++)
        {
            Survey? best = null;
            for (var crossover = Math.Min(from, to); crossover > 0 && crossover <= to; crossover *= ratio)
            {
                var survey = Shape(crossover, shape) is { } shaped ? _scanner.ScanRoughly(shaped) : null;
                best = survey is not null && (best is null || Distance(survey) < Distance(best)) ? survey : best;
            }

            if (best is not null)
            {
                var place = ranked.FindIndex(other => Distance(other) > Distance(best));
                ranked.Insert(place < 0 ? ranked.Count : place, best);
            }
        }

        return ranked.ConvertAll(static survey => survey.Candidate);
    }

    /// <summary>A stabilising K, with an observer too slow to upset it if the problem has one.</summary>
    public Survey? WithSlowObserver(TransferFunction k)
    {
        var (zeros, poles) = (k.Numerator.Roots(), Placement.PolesBesideIntegrator(k.Denominator));
        var gain = Math.Abs(k.Numerator[0] / k.Denominator[1]);
        return _scanner.Scan(Placement.Place(_layout, gain, zeros, poles, ObserverPoles(_slowest / 100)));
    }

    private Complex[] LowestZeros(int shape, double crossover) => shape switch
    {
        0 => Pair(_resonance, 0.7),
        1 => [-crossover / 4, -crossover / 3],
        2 => [-_resonance / 4, -_resonance / 1.5],
        3 => [-crossover / 4, -crossover * 8],
        4 => [-crossover / 10, -_resonance],
        _ => Pair(_resonance, 0.15),
    };

    /// <summary>Missing a limit counts for several times more than cost.</summary>
    private double Distance(Survey survey)
    {
        var bounds = _scanner.Bounds;
        var miss = Math.Max(0, Aim.Excess(bounds.Required, survey));
        foreach (var preference in bounds.Preferred)
        {
            miss = Math.Max(miss, Aim.Excess(preference, survey) / 2);
        }

        return 5 * miss + (new Aim(bounds.Minimised, []).For(Stage.K)?.Cost(survey) ?? 0);
    }

    private Candidate? Shape(double crossover, int shape)
    {
        // Past the first two, zeros and poles cancel in pairs, spread out above the crossover.
        var (zeros, poles) = (new Complex[_problem.Structure.Zeros], new Complex[_problem.Structure.Poles - 1]);
        var (lowest, busiest) = (LowestZeros(shape, crossover), Math.Max(crossover, _resonance));
        for (var k = 0; k < Math.Max(zeros.Length, poles.Length); k++)
        {
            var spare = k < Math.Min(zeros.Length, poles.Length) ? -busiest * Math.Pow(1.7, k - 1) : -_layout.Roots.To;
            if (k < zeros.Length)
            {
                zeros[k] = zeros.Length == 1 ? -lowest[0].Magnitude : k < 2 ? lowest[k] : spare;
            }

            if (k < poles.Length)
            {
                poles[k] = k < 2 ? -8 * busiest * (1 + k) : spare;
            }
        }

        // The weakest corner crosses there if the crossover must be high, and otherwise the strongest.
        var unit = Placement.Place(_layout, 1, zeros, poles, []);
        var (least, most) = (double.PositiveInfinity, 0.0);
        foreach (var corner in _scanner.Corners)
        {
            var seen = corner.Outline.Seen;
            var size = seen.At(Math.Clamp(crossover, seen.Band.From, Math.Max(seen.Band.From, seen.Band.To * 0.9))).Magnitude;
            (least, most) = (Math.Min(least, size), Math.Max(most, size));
        }

        var s = new Complex(0, crossover);
        var gain = (unit.Y.At(s) / unit.X.At(s)).Magnitude / (MustBeFast ? least : most);
        return double.IsNormal(gain) ? Placement.Place(_layout, gain, zeros, poles, ObserverPoles(crossover)) : null;
    }

    private Complex[] ObserverPoles(double crossover)
    {
        var poles = new Complex[_problem.Observer?.Order ?? 0];
        for (var k = 0; k < poles.Length; k++)
        {
            poles[k] = -Math.Min(crossover, _slowest) / 10 * Math.Pow(5, k);
        }

        return poles;
    }

    private static Complex[] Pair(double omega, double damping) =>
        [-Complex.FromPolarCoordinates(omega, Math.Acos(damping)), -Complex.FromPolarCoordinates(omega, -Math.Acos(damping))];
}
