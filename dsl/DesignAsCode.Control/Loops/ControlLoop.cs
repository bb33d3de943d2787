using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops;

/// <summary>One plant closed by one compensator. Frequencies are true ones, in rad/s, also when it is sampled.</summary>
public sealed class ControlLoop(Plant plant, Compensator compensator, LoopTiming timing)
{
    public Plant Plant { get; } = plant;

    public Compensator Compensator { get; } = compensator;

    public LoopTiming Timing { get; } = timing;

    public SeenPlant Seen { get; } = SeenPlant.Of(plant.G, timing);

    /// <summary>Where the loop is known: up to Nyquist, and inside the sweep if there is one.</summary>
    public Band Band => Seen.Band;

    /// <summary>The loop gain G C.</summary>
    public Complex GainAt(double omega) => throw new NotImplementedException();

    /// <exception cref="ArgumentException">The formula names a Gv or Gi that the plant lacks.</exception>
    public Complex At(Formula formula, double omega) => throw new NotImplementedException();
}
