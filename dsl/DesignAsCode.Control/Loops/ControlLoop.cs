using System.Numerics;
using DesignAsCode.Control.Loops.Curves;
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

    internal LoopAlgebra Algebra => field ??= new(this);

    /// <summary>Where a formula is known: the loop's band, less what a swept weight, Gv or Gi leaves out.</summary>
    public Band BandOf(Formula formula) => Band.Within(formula.KnownBand(Plant));

    /// <summary>The loop gain G C.</summary>
    public Complex GainAt(double omega) => Seen.At(omega) * ControllerAt(omega);

    /// <summary>
    /// Plain arithmetic, for plots: at a pole of any part, as an integrator has at zero, the result is not finite.
    /// </summary>
    /// <exception cref="ArgumentException">The formula names a Gv or Gi that the plant lacks.</exception>
    public Complex At(Formula formula, double omega) => formula switch
    {
        Formula.Known known => known.Response.At(omega),
        Formula.OfLoop signal => At(signal.Signal, omega),
        Formula.Sum sum => At(sum.Left, omega) + At(sum.Right, omega),
        Formula.Difference difference => At(difference.Left, omega) - At(difference.Right, omega),
        Formula.Product product => At(product.Left, omega) * At(product.Right, omega),
        Formula.Quotient quotient => At(quotient.Left, omega) / At(quotient.Right, omega),
        _ => throw new ArgumentOutOfRangeException(nameof(formula)),
    };

    /// <summary>C, or only the observer's share of it.</summary>
    internal Complex ControllerAt(double omega, bool withK = true)
    {
        var k = withK ? PartAt(Compensator.K, omega) : 0;
        if (Compensator.Observer is not { } observer)
        {
            return k;
        }

        var q = PartAt(observer.Q, omega);
        return (k + q * PartAt(observer.InverseModel, omega)) / (1 - q);
    }

    private Complex At(Signal signal, double omega) => signal switch
    {
        Signal.G => Seen.At(omega),
        Signal.Gv or Signal.Gi => Plant.Disturbance(signal).At(omega),
        Signal.K => PartAt(Compensator.K, omega),
        Signal.Q => Compensator.Observer is { } observer ? PartAt(observer.Q, omega) : 0,
        Signal.S => 1 / (1 + GainAt(omega)),
        Signal.T => GainAt(omega) / (1 + GainAt(omega)),
        Signal.KS => ControllerAt(omega) / (1 + GainAt(omega)),
        Signal.E => (1 + Seen.At(omega) * ControllerAt(omega, withK: false)) / (1 + GainAt(omega)),
        _ => throw new ArgumentOutOfRangeException(nameof(signal)),
    };

    /// <summary>Tustin's rule warps the polynomials but not a delay.</summary>
    private Complex PartAt(TransferFunction part, double omega)
    {
        var rational = part.RationalAt(Timing.Warp(omega));
        return part.Delay == 0 ? rational : rational * Complex.FromPolarCoordinates(1, -omega * part.Delay);
    }
}
