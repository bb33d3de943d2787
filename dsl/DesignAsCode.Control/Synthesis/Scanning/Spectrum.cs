using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>The frequencies at which a problem has something going on, and from them the starting grid.</summary>
internal sealed class Spectrum
{
    private const double PointsPerDecade = 8;
    private const int MaxUserPoints = 2000;

    /// <summary>A weight's root this far from the plant's only stands in for zero or infinity.</summary>
    private const double Remote = 1e3;

    private readonly SynthesisProblem _problem;
    private readonly List<Complex> _weightRoots = [];
    private readonly List<double> _sweepPoints = [];
    private bool _usesDisturbances;

    public Spectrum(SynthesisProblem problem, PlantOutline[] plants)
    {
        _problem = problem;
        foreach (var peak in problem.Minimize)
        {
            Visit(peak.Formula);
        }

        if (problem.Observer is { } observer)
        {
            Visit(observer.InverseModel);
            Visit(observer.FixedQ ?? TransferFunction.Constant(1));
        }

        foreach (var plant in plants)
        {
            Array.ForEach(plant.Poles, pole => Cover(pole.Magnitude > plant.Origin ? pole.Magnitude : 0));
            Array.ForEach(plant.Zeros, zero => Cover(zero.Magnitude));
            Cover(plant.Plant.G.Band.From);
            Cover(plant.Plant.G.Band.To);
            Cover(1 / plant.Delay);
        }

        foreach (var requirement in problem.Requirements)
        {
            Visit(requirement.Peak?.Formula ?? 1);
            Cover(requirement.Figure == Figure.Crossover ? requirement.Min : requirement.Peak?.Band.From ?? 0);
            Cover(requirement.Figure == Figure.Crossover ? requirement.Max : requirement.Peak?.Band.To ?? 0);
        }

        var near = Slowest > Fastest ? Band.All : new Band(Slowest / Remote, Fastest * Remote);
        _weightRoots.ForEach(root => Cover(root.Magnitude >= near.From && root.Magnitude <= near.To ? root.Magnitude : 0));
        Cover(Slowest > Fastest ? 1 : 0);
        Cover(Slowest > problem.Timing.Nyquist / 10 ? problem.Timing.Nyquist / 10 : 0);
    }

    public double Slowest { get; private set; } = double.PositiveInfinity;

    public double Fastest { get; private set; }

    /// <summary>The true frequencies, rising, at which to look at a plant in a search up to <paramref name="reach"/>.</summary>
    public List<double> Grid(PlantOutline plant, double reach)
    {
        List<double> omegas = [.. _sweepPoints, plant.Seen.Band.From, plant.Seen.Band.To];
        if (plant.Plant.G is Sweep sweep)
        {
            omegas.AddRange(sweep.Omegas);
        }

        // Even in the logarithm where the dynamics lie; then ever sparser, towards the limits at zero and infinity.
        var (from, to) = (Slowest / 10, 2 * reach);
        var ratio = Math.Pow(10, 1 / PointsPerDecade);
        for (var warped = from; warped < to; warped *= ratio)
        {
            omegas.Add(_problem.Timing.Unwarp(warped));
        }

        for (var factor = 1.2; factor < 1e9; factor *= Math.Min(Math.Sqrt(2 * factor), 100))
        {
            omegas.Add(from / factor);
            omegas.Add(factor < 1e5 ? _problem.Timing.Unwarp(to * factor) : 0);
        }

        // A delay turns the curve evenly in frequency, not in its logarithm.
        for (var turn = 1.5; turn < 16 && plant.Delay > 0 && plant.Plant.G is not Sweep; turn += 0.5)
        {
            omegas.Add(turn / plant.Delay);
        }

        AddResonances(plant.Poles, omegas);
        AddResonances(plant.Zeros, omegas);
        AddResonances([.. _weightRoots], omegas);
        if (_usesDisturbances)
        {
            AddDisturbance(plant.Plant.Gv, omegas);
            AddDisturbance(plant.Plant.Gi, omegas);
        }

        AddUserGrid(from, _problem.Timing.Unwarp(to), omegas);
        omegas.Sort();
        return omegas;
    }

    private void AddUserGrid(double from, double to, List<double> omegas)
    {
        var grid = _problem.Grid;
        var points = grid.Points ?? (grid is { Risk: { } risk, Confidence: { } confidence }
            ? ScenarioBound.Points(risk, confidence, ScenarioBound.Unknowns(_problem.Structure, _problem.Observer?.Order ?? 0))
            : grid is { From: null, To: null } ? 0 : 50);
        (from, to, points) = (grid.From ?? from, grid.To ?? to, Math.Min(points, MaxUserPoints));
        for (var k = 0; k < points; k++)
        {
            omegas.Add(from * Math.Pow(to / from, k / Math.Max(1.0, points - 1)));
        }
    }

    private static void AddDisturbance(Response? response, List<double> omegas)
    {
        if (response is TransferFunction model)
        {
            AddResonances(model.Denominator.Roots(), omegas);
        }
        else if (response is Sweep sweep)
        {
            omegas.AddRange(sweep.Omegas);
        }
    }

    /// <summary>Around a lightly damped root, the spacing starts at its damping and doubles outwards.</summary>
    private static void AddResonances(Complex[] roots, List<double> omegas)
    {
        foreach (var root in roots)
        {
            for (var offset = Math.Max(0.3 * Math.Abs(root.Real) / root.Magnitude, 1e-6); root.Imaginary > 0 && offset < 0.15; offset *= 2.5)
            {
                omegas.Add(root.Magnitude * (1 - offset));
                omegas.Add(root.Magnitude * (1 + offset));
            }
        }
    }

    private void Cover(double omega)
    {
        if (omega > 0 && double.IsFinite(omega))
        {
            (Slowest, Fastest) = (Math.Min(Slowest, omega), Math.Max(Fastest, omega));
        }
    }

    private void Visit(Formula formula)
    {
        switch (formula)
        {
            case Formula.Known { Response: TransferFunction weight }:
                _weightRoots.AddRange(weight.Denominator.Roots());
                _weightRoots.AddRange(weight.Numerator.Roots());
                break;
            case Formula.Known { Response: Sweep sweep }:
                _sweepPoints.AddRange(sweep.Omegas);
                break;
            case Formula.OfLoop { Signal: Signal.Gv or Signal.Gi }:
                _usesDisturbances = true;
                break;
            default:
                Array.ForEach(Algebra.Operands(formula), Visit);
                break;
        }
    }
}
