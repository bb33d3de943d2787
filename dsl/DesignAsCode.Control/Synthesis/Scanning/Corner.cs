using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>One plant, and the standing grid on which every candidate is looked at.</summary>
internal sealed class Corner
{
    /// <summary>Stations closer than this are one.</summary>
    public const double Resolution = 1e-7;

    private readonly FormTable _table;
    private readonly LoopTiming _timing;

    public Corner(PlantOutline outline, BoundSet bounds, LoopTiming timing, IEnumerable<double> omegas)
    {
        (Outline, _table, _timing) = (outline, bounds.Table, timing);
        Bands = new Band[bounds.Curves.Count];
        foreach (var bound in bounds.Curves)
        {
            Bands[bound.Index] = bound.BandAt(outline);
        }

        foreach (var omega in omegas)
        {
            Include(omega);
        }

        foreach (var band in Bands)
        {
            Include(band.From);
            Include(band.To);
        }
    }

    public PlantOutline Outline { get; }

    /// <summary>In rising order.</summary>
    public List<Station> Stations { get; } = [];

    /// <summary>Where each bound applies.</summary>
    public Band[] Bands { get; }

    public Station At(double position)
    {
        var warped = Math.Exp(position);
        return At(position, _timing.Unwarp(warped), warped);
    }

    /// <summary>Adds a frequency to the grid, unless it is there already or the loop is not known there.</summary>
    public bool Include(double omega)
    {
        var band = Outline.Seen.Band;
        if (!(omega > 0 && omega >= band.From && omega <= band.To && double.IsFinite(omega)))
        {
            return false;
        }

        // The Tustin variable is infinite at the Nyquist frequency itself.
        omega = Math.Min(omega, _timing.Nyquist * (1 - Resolution));
        var warped = _timing.Warp(omega);
        var (position, index) = (Math.Log(warped), Stations.Count);
        while (index > 0 && Stations[index - 1].Position > position - Resolution)
        {
            index--;
        }

        if (index < Stations.Count && Stations[index].Position < position + Resolution)
        {
            return false;
        }

        Stations.Insert(index, At(position, omega, warped));
        return true;
    }

    private Station At(double position, double omega, double warped) =>
        new(position, omega, warped, _table.KnownValues(Outline.Plant, Outline.Seen.At(omega), omega, warped));
}
