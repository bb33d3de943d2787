namespace DesignAsCode.Control.Loops.Curves;

/// <summary>The ends of a <see cref="Stretch"/>, in its variable u: what a search halves and queues.</summary>
internal sealed record Interval(double From, double To)
{
    /// <summary>Frequencies closer than this, relatively, cannot be told apart.</summary>
    private const double Narrowest = 2e-13;

    public double Middle => From + (To - From) / 2;

    public bool CanSplit => To - From > Narrowest;

    public Interval Lower => new(From, Middle);

    public Interval Upper => new(Middle, To);
}
