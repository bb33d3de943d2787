using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Coefficients;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis.Scanning;

/// <summary>
/// The forms of one candidate along one corner's grid, which is halved wherever the closed loop or the controller turns fast.
/// That resolves every resonance that the candidate brings, and lets the turns of J be counted: Nyquist's criterion.
/// </summary>
internal sealed class Trace(Form[] forms)
{
    /// <summary>The tangent of the largest turn between neighbouring samples, 35 degrees.</summary>
    private const double LargestTurn = 0.7;

    /// <summary>
    /// How far, in radians, J may start and end from where a stable loop's does. A wrong count is off by pi at least.
    /// </summary>
    private const double PhaseAllowance = 2.6;

    private const int MaxAddedSamples = 1000;

    private readonly Stack<Station> _pending = new();
    private Station[] _stations = [];
    private Complex[] _values = [];

    /// <summary>The number of values that <see cref="Station.Evaluate"/> writes.</summary>
    private int Width { get; } = forms.Length + 2;

    /// <summary>The one last followed.</summary>
    public Corner Corner { get; private set; } = null!;

    public Candidate Candidate { get; private set; } = null!;

    public ReadOnlySpan<Station> Stations => _stations.AsSpan(0, Count);

    private int Count { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Complex> Values(int sample) => _values.AsSpan(sample * Width, Width);

    public Probe Probe(CurveBound bound, int sample) => new(_stations[sample], bound.Point(_stations[sample], Values(sample)));

    /// <summary>The first and last sample in a band.</summary>
    public (int First, int Last) Within(Band band)
    {
        var (first, last) = (0, Count - 1);
        while (first <= last && _stations[first].Omega < band.From * (1 - 2 * Corner.Resolution))
        {
            first++;
        }

        while (last >= first && _stations[last].Omega > band.To * (1 + 2 * Corner.Resolution))
        {
            last--;
        }

        return (first, last);
    }

    /// <summary>Samples the candidate. False if the count shows it unstable, or it is too wild to follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Follow(Corner corner, Candidate candidate)
    {
        (Corner, Candidate) = (corner, candidate);
        var (grid, reference) = (corner.Stations, forms.Length);
        if (_stations.Length < grid.Count + MaxAddedSamples)
        {
            _stations = new Station[2 * grid.Count + MaxAddedSamples];
            _values = new Complex[_stations.Length * Width];
        }

        _pending.Clear();
        var (next, turns) = (0, 0);
        for (Count = 0; next < grid.Count || _pending.Count > 0;)
        {
            if (Count == grid.Count + MaxAddedSamples)
            {
                return false;
            }

            var station = _stations[Count] = _pending.Count > 0 ? _pending.Pop() : grid[next++];
            var now = Values(Count);
            station.Evaluate(candidate, forms, now);
            if (Count > 0)
            {
                var before = Values(Count - 1);
                var abrupt = TurnsFast(before[FormTable.Closed], now[FormTable.Closed]);
                var gap = station.Position - _stations[Count - 1].Position;
                if (gap > 10 * Corner.Resolution && (abrupt || TurnsFast(before[FormTable.Open], now[FormTable.Open])
                    || TurnsFast(before[reference], now[reference]) || TurnsFast(before[reference + 1], now[reference + 1])))
                {
                    _pending.Push(station);
                    _pending.Push(corner.At(station.Position - gap / 2));
                    continue;
                }

                turns += Crossing(before[FormTable.Closed], now[FormTable.Closed], abrupt);
                turns -= Crossing(before[reference], now[reference], false);
            }

            Count++;
        }

        if (Count == 0)
        {
            return false;
        }

        // Y M is Hurwitz but for the integrator, so J has as many stable roots only if it ends at the same phase.
        var (first, expected) = (Values(0)[FormTable.Closed].Phase, corner.Outline.StartPhase);
        var branch = Math.Tau * Math.Round((expected - first) / Math.Tau);
        var lead = branch + Math.Tau * turns + Values(Count - 1)[FormTable.Closed].Phase - Values(Count - 1)[reference].Phase;
        return Math.Abs(first + branch - expected) < PhaseAllowance && Math.Abs(lead) < PhaseAllowance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TurnsFast(Complex a, Complex b) => Math.Abs(a.Cross(b)) > LargestTurn * a.Dot(b);

    /// <summary>
    /// 1 for an anticlockwise crossing of the negative real axis and -1 for a clockwise one. A jump that halving cannot resolve
    /// is a root on the axis; taken clockwise, it counts as stable if it is the plant's and as unstable if it is the closed
    /// loop's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Crossing(Complex a, Complex b, bool abrupt)
    {
        var (wasBelow, isBelow) = (double.IsNegative(a.Imaginary), double.IsNegative(b.Imaginary));
        if (wasBelow == isBelow)
        {
            return 0;
        }

        var clockwise = (abrupt && a.Dot(b) < 0) || a.Cross(b) < 0;
        return wasBelow != clockwise ? 0 : clockwise ? -1 : 1;
    }
}
