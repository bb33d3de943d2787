using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops.Curves;

/// <summary>
/// The part of a term that is no polynomial in the loop variable: (j omega)^TruePower exp(-j omega Delay) times sweeps.
/// </summary>
/// <param name="TruePower">Only in a sampled loop, where weights are functions of s and the loop is one of w.</param>
internal sealed record Carrier(int TruePower, double Delay, Sweep[] Sweeps)
{
    public static Carrier None { get; } = new(0, 0, []);

    public bool IsNone => TruePower == 0 && Delay == 0 && Sweeps.Length == 0;

    public Carrier Times(Carrier other) =>
        IsNone ? other
        : other.IsNone ? this
        : new(TruePower + other.TruePower, Delay + other.Delay, [.. Sweeps, .. other.Sweeps]);

    public bool Matches(Carrier other)
    {
        var delaysDiffer = Math.Abs(Delay - other.Delay) > 1e-14 * Math.Abs(Delay);
        if (delaysDiffer || TruePower != other.TruePower || Sweeps.Length != other.Sweeps.Length)
        {
            return false;
        }

        foreach (var sweep in Sweeps)
        {
            if (Sweeps.Count(s => s == sweep) != other.Sweeps.Count(s => s == sweep))
            {
                return false;
            }
        }

        return true;
    }
}
