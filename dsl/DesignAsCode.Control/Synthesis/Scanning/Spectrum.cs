using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>The frequencies at which a problem has something going on.</summary>
internal sealed class Spectrum
{
    /// <summary>A weight's root this far from the plant's only stands in for zero or infinity.</summary>
    private const double Remote = 1e3;

    public Spectrum(SynthesisProblem problem, PlantOutline[] plants)
    {
        foreach (var plant in plants)
        {
            Array.ForEach(plant.Poles, pole => Cover(pole.Magnitude > plant.Origin ? pole.Magnitude : 0));
            Array.ForEach(plant.Zeros, zero => Cover(zero.Magnitude));
            Cover(plant.Plant.G.Band);
            Cover(1 / plant.Delay);
        }

        foreach (var peak in problem.Minimize)
        {
            Visit(peak.Formula);
            Cover(peak.Band);
        }

        foreach (var requirement in problem.Requirements)
        {
            Visit(requirement.Peak?.Formula ?? 1);
            Cover(requirement.Figure == Figure.Crossover ? new(requirement.Min,
                requirement.Max) : requirement.Peak?.Band ?? Band.All);
        }

        AddRoots(problem.Observer?.InverseModel, ObserverRoots);
        AddRoots(problem.Observer?.FixedQ, ObserverRoots);
        var near = Slowest > Fastest ? Band.All : new Band(Slowest / Remote, Fastest * Remote);
        foreach (var root in (Complex[])[.. WeightRoots, .. ObserverRoots])
        {
            Cover(root.Magnitude >= near.From && root.Magnitude <= near.To ? root.Magnitude : 0);
        }

        Cover(Slowest > Fastest ? 1 : 0);
        Slowest = Math.Min(Slowest, problem.Timing.Nyquist / 10);
    }

    public double Slowest { get; private set; } = double.PositiveInfinity;

    public double Fastest { get; private set; }

    public List<Complex> WeightRoots { get; } = [];

    /// <summary>Of the inverse model and a given Q: in the Tustin variable, if the loop is sampled.</summary>
    public List<Complex> ObserverRoots { get; } = [];

    /// <summary>Of the weights that are sweeps.</summary>
    public List<double> SweptPoints { get; } = [];

    /// <summary>Whether a formula names Gv or Gi.</summary>
    public bool HasDisturbances { get; private set; }

    private void Cover(Band band)
    {
        Cover(band.From);
        Cover(band.To);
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
        var known = (formula as Formula.Known)?.Response;
        AddRoots(known as TransferFunction, WeightRoots);
        SweptPoints.AddRange((known as Sweep)?.Omegas ?? []);
        HasDisturbances |= formula is Formula.OfLoop { Signal: Signal.Gv or Signal.Gi };
        Array.ForEach(formula.Operands(), Visit);
    }

    private static void AddRoots(TransferFunction? filter, List<Complex> roots)
    {
        roots.AddRange(filter?.Denominator.Roots() ?? []);
        roots.AddRange(filter?.Numerator.Roots() ?? []);
    }
}
