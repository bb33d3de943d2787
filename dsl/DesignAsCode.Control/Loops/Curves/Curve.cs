using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops.Curves;

/// <summary>
/// A finite response that is not zero, over a band that is not empty. A band that reaches zero, Nyquist or infinity is cut off
/// where every factor has settled on its asymptote; beyond that the curve is a power of frequency, and the cut stands for the
/// limit.
/// </summary>
internal sealed class Curve
{
    /// <summary>No search takes more enclosures than this, beyond a few for each point of a sweep.</summary>
    private const int BaseBudget = 400_000;

    private const double WidestPiece = 6;

    /// <summary>Settled means that the other terms are below exp(-27.6) = 1e-12 of the leading one.</summary>
    private const double Settled = 27.6;

    /// <summary>The square of a frequency of exp(340) is still a number.</summary>
    private const double Farthest = 340;

    private readonly Factor[] _factors;
    private readonly LoopTiming _timing;
    private readonly Arc _gain;

    public Curve(Factored response, LoopTiming timing, Band band)
    {
        (_factors, _timing, Band) = (response.Factors, timing, band);
        _gain = new Arc { Log = new(Math.Log(Math.Abs(response.Gain)), response.Gain < 0 ? Math.PI : 0) };
        ReachesZero = band.From == 0;
        ReachesTop = IsTop(band.To);
        var from = ReachesZero ? Bottom() : IsTop(band.From) ? Top() : Math.Log(timing.Warp(band.From));
        To = ReachesTop ? Math.Max(from, Top()) : band.To == 0 ? from : Math.Log(timing.Warp(band.To));
        From = Math.Min(from, To);
    }

    public Band Band { get; }

    public bool ReachesZero { get; }

    /// <summary>The band goes up to Nyquist, or to infinity in a continuous loop.</summary>
    public bool ReachesTop { get; }

    public double From { get; }

    public double To { get; }

    /// <summary>
    /// False if it settles only at frequencies that the arithmetic cannot hold. Nothing can then be read from it.
    /// </summary>
    public bool IsInRange => From >= -Farthest && To <= Farthest;

    public static int Budget(int pieces) => BaseBudget + 8 * pieces;

    public double OmegaAt(double u) => u >= To ? Band.To : u <= From ? Band.From : _timing.Unwarp(Math.Exp(u));

    public Arc At(double u) => Over(new Stretch(u, u, _timing));

    public Arc Over(Interval interval) => Over(new Stretch(interval.From, interval.To, _timing));

    /// <summary>The band in rising pieces, none of which has a point of a sweep inside it.</summary>
    public List<Interval> Pieces()
    {
        var cuts = Knots();
        for (var u = From + WidestPiece; u < To; u += WidestPiece)
        {
            cuts.Add(u);
        }

        cuts.Add(To);
        cuts.Sort();
        var pieces = new List<Interval>(cuts.Count);
        var from = From;
        foreach (var to in cuts)
        {
            if (to > from)
            {
                pieces.Add(new(from, to));
                from = to;
            }
        }

        return pieces;
    }

    /// <summary>The points of its sweeps inside the band, where the curve has kinks.</summary>
    public List<double> Knots()
    {
        var sweeps = new List<Sweep>();
        foreach (var factor in _factors)
        {
            foreach (var term in factor.Base.Terms)
            {
                sweeps.AddRange(term.Carrier.Sweeps);
            }
        }

        var knots = new List<double>();
        foreach (var sweep in sweeps.Distinct())
        {
            foreach (var omega in sweep.Omegas)
            {
                if (Math.Log(_timing.Warp(omega)) is var u && u > From && u < To)
                {
                    knots.Add(u);
                }
            }
        }

        return knots;
    }

    private bool IsTop(double omega) => omega >= _timing.Nyquist * (1 - 1e-12);

    private Arc Over(in Stretch stretch)
    {
        var arc = _gain;
        arc.Half = stretch.Half;
        foreach (var factor in _factors)
        {
            arc.Multiply(Enclosure.Of(factor.Base.Terms, stretch), factor.Power);
        }

        return arc;
    }

    private double Bottom()
    {
        var bottom = _timing.SampleRate is { } rate ? Math.Log(rate) - Settled : 0;
        foreach (var factor in _factors)
        {
            bottom = Math.Min(bottom, -LastCorner(factor.Base.Terms, -1));
            foreach (var term in factor.Base.Terms)
            {
                bottom = Math.Min(bottom, -Math.Log(Math.Abs(term.Carrier.Delay)) - Settled);
            }
        }

        return PastUnity(bottom, -1);
    }

    private double Top()
    {
        var top = _timing.SampleRate is { } rate ? Math.Log(2 * rate) + Settled : 0;
        foreach (var factor in _factors)
        {
            var terms = factor.Base.Terms;
            top = Math.Max(top, LastCorner(terms, 1));
            foreach (var term in terms)
            {
                // By then the delay turns this term many times in any stretch, against the first one or by itself.
                var extraDelay = Math.Abs(term.Carrier.Delay - (term == terms[0] ? 0 : terms[0].Carrier.Delay));
                top = extraDelay == 0 ? top : Math.Max(top, Settled / 2 - Math.Log(extraDelay));
            }
        }

        return PastUnity(top, 1);
    }

    /// <summary>An asymptote that still heads for unity gain is followed until it has crossed.</summary>
    private double PastUnity(double u, int direction)
    {
        // Over a stretch, not at a point, where the slope would be that of a delay's ripple.
        var arc = Over(new Interval(u - 0.5, u + 0.5));
        var ahead = -direction * arc.Log.Real / arc.Slope.Real;
        return Math.Abs(arc.Slope.Real) > 0.5 && ahead > -1 ? u + direction * (ahead + 1) : u;
    }

    /// <summary>Going up (direction 1) or down (-1), the value of direction * u from which a sum has settled.</summary>
    private double LastCorner(Term[] terms, int direction)
    {
        var (leadingOrder, leadingSize, corner) = (int.MinValue, 0.0, double.NegativeInfinity);
        ForEachMonomial((order, size) =>
        {
            if (order > leadingOrder || (order == leadingOrder && size > leadingSize))
            {
                (leadingOrder, leadingSize) = (order, size);
            }
        });
        ForEachMonomial((order, size) =>
            corner = order == leadingOrder ? corner : Math.Max(corner, (size - leadingSize + Settled) / (leadingOrder - order)));
        return corner;

        void ForEachMonomial(Action<int, double> visit)
        {
            foreach (var term in terms)
            {
                // Towards zero, s and w agree. Towards Nyquist, s stands still.
                var truePower = term.Carrier.TruePower;
                var standing = direction > 0 && truePower != 0 ? truePower * Math.Log(_timing.Nyquist) : 0;
                for (var k = 0; k < term.Logs.Length; k++)
                {
                    if (term.Polynomial[k] != 0)
                    {
                        visit(direction > 0 ? k : -k - truePower, term.Logs[k] + standing);
                    }
                }
            }
        }
    }
}
