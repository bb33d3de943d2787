using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>
/// One compensator closed round every corner. It knows the coefficients and the design, and nothing of their origin.
/// </summary>
internal sealed class LoopVerification
{
    private readonly ControllerSetup _setup;
    private readonly Compensator _asBuilt;
    private readonly ControlLoop[] _loops;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<Peak, Worst?> _peaks = [];

    public LoopVerification(ControllerSetup setup, Compensator designed, Compensator asBuilt, CancellationToken cancellation)
    {
        (_setup, _asBuilt, _cancellation) = (setup, asBuilt, cancellation);
        _loops = [.. setup.Corners.Select(corner => new ControlLoop(corner.Plant, asBuilt, setup.Timing))];
        Corners = AtEachCorner((corner, loop) =>
        {
            // Rounding can split a cancellation on the axis and leave its pole a hair inside, so the design must be stable too.
            var proof = Verifier.Stability(loop);
            if (proof.Verdict == Stability.Stable && designed != asBuilt)
            {
                var unrounded = Verifier.Stability(new ControlLoop(corner.Plant, designed, setup.Timing));
                proof = unrounded.Verdict == Stability.Stable ? proof : unrounded;
            }

            return new CornerResult(corner, proof, proof.Verdict == Stability.Stable ? Verifier.Margins(loop) : null);
        });
    }

    public IReadOnlyList<CornerResult> Corners { get; }

    public bool IsStable => Corners.All(corner => corner.Margins is not null);

    /// <summary>The worst of the minimised peaks; null if there are none, or one of them is not known.</summary>
    public Worst? Gamma => WorstOf(_setup.Minimize);

    /// <summary>The largest over the corners; null if at some corner nothing is known in its band.</summary>
    public Worst? PeakOf(Peak peak)
    {
        if (!_peaks.TryGetValue(peak, out var worst))
        {
            var peaks = AtEachCorner((corner, loop) =>
                Verifier.Peak(loop, peak) is { } found ? new Worst(found.Value, found.Omega, corner.Name) : null);
            _peaks[peak] = worst = Largest(peaks);
        }

        return worst;
    }

    /// <summary>The result with its figures. Those of a loop that is not stable would mislead, so it gets none.</summary>
    public ControllerResult Describe(ControllerResult result)
    {
        result = result with { Corners = Corners, IntegralGain = IntegralGain(_asBuilt.K) };
        return !IsStable ? result : result with
        {
            Gamma = Gamma,
            GammaK = WorstOf(MovedBy(shape => shape.DependsOnK))?.Value,
            GammaQ = WorstOf(MovedBy(shape => shape.DependsOnQ))?.Value,
            PhaseMargin = Smallest(margins => margins.PhaseDegrees),
            GainMargin = Smallest(margins => margins.GainDecibels),
            DelayMargin = Smallest(margins => margins.DelaySeconds),
            PeakS = PeakOf(new Peak(Signal.S)),
            PeakT = PeakOf(new Peak(Signal.T)),
            Bounds = [.. Bounds()],
        };
    }

    private IEnumerable<BoundResult> Bounds()
    {
        var minimised = _setup.Minimize.Select(bound => BoundOf(bound.Source.Text, bound.Peak, null));
        var limited = _setup.Demands
            .Where(demand => demand.Peak is not null && double.IsFinite(demand.Source.Max))
            .Select(demand => BoundOf(demand.Source.FigureText, demand.Peak!, demand.Source.Max));
        return minimised.Concat(limited).OfType<BoundResult>();
    }

    private BoundResult? BoundOf(string text, Peak peak, double? limit) =>
        PeakOf(peak) is { } worst ? new(text, peak, limit, worst) : null;

    private IEnumerable<Bound> MovedBy(Predicate<FormulaShape> moves) =>
        _setup.Minimize.Where(bound => moves(FormulaShape.Of(bound.Peak.Formula, _asBuilt.Observer is not null)));

    private Worst? WorstOf(IEnumerable<Bound> bounds) => Largest([.. bounds.Select(bound => PeakOf(bound.Peak))]);

    private static Worst? Largest(Worst?[] figures) => figures.Contains(null) ? null : figures.MaxBy(figure => figure!.Value);

    private Worst? Smallest(Func<Margins, Reading?> margin) => Corners
        .Select(corner => margin(corner.Margins!) is { } found ? new Worst(found.Value, found.Omega, corner.Corner.Name) : null)
        .OfType<Worst>()
        .MinBy(worst => worst.Value);

    private T[] AtEachCorner<T>(Func<Corner, ControlLoop, T> measure)
        where T : class? => AllCores.Map(_loops.Length, index =>
        {
            _cancellation.ThrowIfCancellationRequested();
            return measure(_setup.Corners[index], _loops[index]);
        });

    private static double? IntegralGain(TransferFunction k) =>
        k.Denominator[0] == 0 && k.Denominator[1] != 0 ? k.Numerator[0] / k.Denominator[1] : null;
}
