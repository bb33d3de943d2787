using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Coefficients;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>A local maximum, over frequency, of a bound's value at one corner.</summary>
/// <param name="Instant">Of a transient, whose maxima are over time: which of its times.</param>
internal sealed record Maximum(Bound Bound, Corner Corner, Station Station, double Value, int Instant = 0);

/// <summary>A stable candidate, and for each bound its highest local maxima over all corners, the highest first.</summary>
internal sealed class Survey(Candidate candidate, List<Maximum>[] maxima)
{
    public Candidate Candidate { get; } = candidate;

    public List<Maximum> Maxima(Bound bound) => maxima[bound.Index];

    /// <summary>Zero if the bound's band is empty.</summary>
    public double Value(Bound bound) => maxima[bound.Index] is [var highest, ..] ? highest.Value : 0;
}
