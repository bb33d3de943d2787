namespace DesignAsCode.Control.Loops.Curves;

/// <summary>
/// An interval of u = ln x, where x is the frequency of the loop variable: omega itself, or the warped frequency in a sampled
/// loop, whose Nyquist frequency is then at infinity. It holds what every term needs to know about the interval.
/// </summary>
internal readonly struct Stretch
{
    public Stretch(double from, double to, LoopTiming timing)
    {
        Half = (to - from) / 2;
        U = from + Half;
        X = Math.Exp(U);
        Spread = Half == 0 ? 1 : Math.Exp(Half);
        if (timing.SampleRate is not { } rate)
        {
            (Omega, LogOmega, LogOmegaSlope, OmegaBend) = (X, U, 1, X * Spread);
            return;
        }

        // With y = xT/2, omega is (2/T) atan y. Its first derivative by u, (2/T) y / (1 + y^2), also bounds its second.
        var y = X / (2 * rate);
        double highest = y * Spread, lowest = y / Spread;
        Omega = 2 * rate * Math.Atan(y);
        LogOmega = Math.Log(Omega);
        LogOmegaSlope = X / (1 + y * y) / Omega;
        LogOmegaBend = Math.Min(0.5, 2 * Math.Min(highest * highest, 1 / lowest));
        OmegaBend = 2 * rate * Math.Min(0.5, Math.Min(highest, 1 / lowest));
    }

    /// <summary>The centre.</summary>
    public double U { get; }

    /// <summary>Half the width.</summary>
    public double Half { get; }

    public double X { get; }

    /// <summary>x lies within this factor of <see cref="X"/>.</summary>
    public double Spread { get; }

    /// <summary>The true frequency at the centre.</summary>
    public double Omega { get; }

    public double LogOmega { get; }

    /// <summary>The derivative of ln omega by u at the centre.</summary>
    public double LogOmegaSlope { get; }

    /// <summary>A bound on the second derivative of ln omega.</summary>
    public double LogOmegaBend { get; }

    /// <summary>A bound on the second derivative of omega.</summary>
    public double OmegaBend { get; }
}
