using DesignAsCode.Compiler.Controllers;
using DesignAsCode.Compiler.Scenarios;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Search;

/// <summary>
/// Turns missed time requirements into frequency bounds. With H the response from what the event changed to the error:
/// deviation goes with peak(H); settling with peak(H / s), which is the area of a slow tail and also grows with ringing;
/// overshoot with how far peak(E) and peak(1 - E) exceed 1. These are proportions, not proofs: the scenario judges each result.
/// </summary>
internal sealed class TimeSteering(ControllerSetup setup)
{
    /// <summary>Aim a little past the limit, since the proportions are rough.</summary>
    private const double Aim = 0.95;

    private const double LargestCut = 0.5;

    private readonly List<Lever> _levers = [];

    /// <summary>Preferences, so that no requirement of the design is given up for one.</summary>
    public IEnumerable<Requirement> Bounds =>
        _levers.Select(lever => new Requirement(Figure.Peak, double.NegativeInfinity, lever.Limit, lever.Peak, IsPreference: true));

    public static bool Steers(Declared.Requirement requirement) =>
        requirement.Figure is Declared.Figure.Overshoot or Declared.Figure.Deviation or Declared.Figure.SettlingTime;

    public static IEnumerable<TimeMiss> Misses(Candidate candidate) =>
        candidate.Scenarios.SelectMany(scenario => scenario.Misses).Where(miss => Steers(miss.Requirement));

    /// <returns>Whether any bound moved.</returns>
    public bool Tighten(Candidate candidate)
    {
        var misses = Misses(candidate).ToList();
        var required = misses.FindAll(miss => !miss.Requirement.IsPreference);
        HashSet<Lever> moved = [];
        foreach (var miss in (required.Count > 0 ? required : misses).OrderByDescending(miss => miss.Ratio))
        {
            foreach (var lever in LeversFor(miss))
            {
                if (!moved.Contains(lever) && candidate.Loop!.PeakOf(lever.Peak) is { } peak && lever.Pull(peak.Value, Math.Max(Aim / miss.Ratio, LargestCut)))
                {
                    moved.Add(lever);
                }
            }
        }

        _levers.RemoveAll(lever => double.IsInfinity(lever.Limit));
        return moved.Count > 0;
    }

    private List<Lever> LeversFor(TimeMiss miss)
    {
        var toError = ResponseTo(miss.Event);
        return miss.Requirement.Figure switch
        {
            Declared.Figure.Deviation => [LeverOn(toError, floor: 0)],
            Declared.Figure.SettlingTime => [LeverOn(toError / TransferFunction.S, floor: 0)],
            _ => [LeverOn(Complement, floor: 1), LeverOn(Signal.E, floor: 1)],
        };
    }

    private static Formula Complement { get; } = (Formula)1 - Signal.E;

    private Formula ResponseTo(Declared.ScenarioEvent happening)
    {
        bool Changes(Declared.Parameter parameter) => happening.Changes.Any(change => change.Setting.Parameter == parameter);

        if (happening.Time == 0 || Changes(Declared.Parameter.Reference))
        {
            return Signal.E;
        }

        Formula path = Changes(Declared.Parameter.Load) && setup.Corners.All(corner => corner.Plant.Gi is not null) ? Signal.Gi
            : Changes(Declared.Parameter.Vin) && setup.Corners.All(corner => corner.Plant.Gv is not null) ? Signal.Gv
            : Signal.G;
        return path * Signal.S;
    }

    private Lever LeverOn(Formula formula, double floor)
    {
        var lever = _levers.Find(lever => lever.Peak.Formula == formula && lever.Floor == floor);
        if (lever is null)
        {
            _levers.Add(lever = new Lever(new Peak(formula), floor));
        }

        return lever;
    }

    /// <summary>A bound, of which only the part above <paramref name="floor"/> can be cut.</summary>
    private sealed class Lever(Peak peak, double floor)
    {
        private double _boldness = 1;

        public Peak Peak => peak;

        public double Floor => floor;

        public double Limit { get; private set; } = double.PositiveInfinity;

        /// <summary>Cuts the bound from what was achieved, by less each time that the last cut proved out of reach.</summary>
        public bool Pull(double achieved, double cut)
        {
            _boldness *= achieved > 1.005 * Limit ? 0.4 : 1;
            var limit = floor + (achieved - floor) * Math.Pow(cut, _boldness);
            if (!double.IsFinite(achieved) || limit > 0.998 * achieved)
            {
                return false;
            }

            Limit = limit;
            return true;
        }
    }
}
