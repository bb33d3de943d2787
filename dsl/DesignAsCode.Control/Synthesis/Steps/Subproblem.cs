using System.Runtime.CompilerServices;
using DesignAsCode.Control.Cones;
using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Coefficients;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Synthesis.Scanning;

namespace DesignAsCode.Control.Synthesis.Steps;

/// <param name="PredictedFall">The fall in merit that the cone program expects.</param>
/// <param name="Price">The sum of the held limits' multipliers: what a unit of violation would gain.</param>
internal sealed record Step(Candidate Candidate, double PredictedFall, double Price, double SquaredLength);

/// <summary>
/// The cone program of one round. Its unknowns are a step in the free coefficients, the relative change t of the cost and the
/// violation v of the held limits; it minimises t + penalty v + stiffness |step|^2 / 2.
/// </summary>
internal sealed class Subproblem
{
    /// <summary>
    /// In one round a coefficient may grow by this many times its scale, and shrink by the share that undoes that.
    /// </summary>
    private const double Growth = 3;

    private const double Shrinkage = Growth / (1 + Growth);

    /// <summary>A cone with a smaller multiplier does not bind.</summary>
    private const double Binds = 2e-3;

    private readonly List<int> _free;
    private readonly Tangent _tangent;
    private readonly Cone _cone;
    private readonly ConeProgram _program;
    private readonly ConeSolver _solver;
    private readonly List<Row> _rows = [];
    private readonly WorkingSet _workingSet = new();

    public Subproblem(Form[] forms, List<int> free, bool polishes)
    {
        (_free, _tangent, _cone) = (free, new Tangent(forms, free, polishes), new Cone(free.Count));
        _program = new ConeProgram(free.Count + 2);
        _solver = new ConeSolver(_program);
    }

    private int CostColumn => _free.Count;

    private int ViolationColumn => _free.Count + 1;

    /// <summary>The limits that the last solution leaned on.</summary>
    public List<Limit> Binding { get; } = [];

    /// <summary>Gives the worst peaks of a disappointing step a cone in the coming rounds.</summary>
    public void Remember(Survey survey, Aim aim, double expectedCost)
    {
        _workingSet.RememberAbove(survey, aim.Lowered, Math.Exp(expectedCost));
        _workingSet.RememberAbove(survey, aim.Held, 1);
    }

    public Step Solve(Survey at, Aim aim, double stiffness, double penalty)
    {
        _workingSet.NextRound();
        _tangent.MoveTo(at.Candidate);
        _program.RemoveCones();
        _rows.Clear();

        var level = Math.Exp(aim.Cost(at));
        foreach (var limit in aim.Lowered)
        {
            AddCones(at, limit, limit.Level * level, CostColumn);
        }

        foreach (var limit in aim.Held)
        {
            AddCones(at, limit, limit.Level * Math.Exp(-Aim.Backoff), ViolationColumn);
        }

        AddCostRow(at.Candidate, aim);
        AddRegion(at.Candidate);
        Array.Fill(_program.Curvature, stiffness, 0, _free.Count);
        (_program.Cost[CostColumn], _program.Cost[ViolationColumn]) = (1, penalty);

        // A step need not be exact to be useful: whatever the solver ends with is judged by its true merit.
        _solver.Solve(new ConeTolerance(Absolute: 1e-6, Relative: 0.01));
        return ReadStep(at, aim, penalty);
    }

    private void AddCones(Survey at, Limit limit, double level, int slack)
    {
        foreach (var maximum in _workingSet.Choose(at, limit.Bound, level))
        {
            AddCone(maximum, limit, level, slack);
        }
    }

    /// <summary>Scaled to about 1. One that overflows is left out: the scan still judges the step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCone(Maximum maximum, Limit limit, double level, int slack)
    {
        limit.Bound.Convexify(maximum, level, _tangent, _cone);
        var size = _cone.Head * _cone.Head + _cone.Tail * _cone.Tail;
        for (var i = 0; i < _free.Count; i++)
        {
            size += _cone.Heads[i] * _cone.Heads[i] + _cone.Tails[i].Squared();
        }

        if (!double.IsFinite(size))
        {
            return;
        }

        var unit = 1 / Math.Sqrt(Math.Max(1, size / 4));
        _program.AddCone();
        _program.Set(_program.Constant, unit * _cone.Head, unit * _cone.Tail);
        _program.Set(slack, unit);
        for (var i = 0; i < _free.Count; i++)
        {
            _program.Set(i, unit * _cone.Heads[i], unit * _cone.Tails[i].Real, unit * _cone.Tails[i].Imaginary);
        }

        _rows.Add(new Row(maximum, limit, unit, slack == ViolationColumn));
    }

    /// <summary>
    /// t is at least the relative fall of the gain. When peaks are lowered instead, the row only keeps t finite.
    /// </summary>
    private void AddCostRow(Candidate at, Aim aim)
    {
        _program.AddCone();
        _program.Set(_program.Constant, aim.RaisesGain ? 0 : Growth);
        _program.Set(CostColumn, 1);
        for (var i = 0; i < _free.Count && aim.RaisesGain; i++)
        {
            // M[1], the observer's time constant, is the sum of its sections' first-order coefficients.
            var section = at.Layout.Owners[_free[i]];
            var addsToM1 = section.Part == Part.M && _free[i] == section.Offset + 1;
            _program.Set(i, _free[i] == 0 ? 1 : addsToM1 ? -_tangent.Scales[i] / at.M[1] : 0);
        }
    }

    /// <summary>
    /// v >= 0, the longest step of each coefficient, and the layout's inequalities where such a step can reach them.
    /// </summary>
    private void AddRegion(Candidate at)
    {
        _program.AddCone();
        _program.Set(_program.Constant, 0);
        _program.Set(ViolationColumn, 1);
        for (var i = 0; i < _free.Count; i++)
        {
            _program.AddCone();
            _program.Set(_program.Constant, (Growth + Shrinkage) / 2, (Shrinkage - Growth) / 2);
            _program.Set(i, 0, 1);
        }

        foreach (var inequality in at.Layout.Inequalities(at))
        {
            AddInequality(inequality, at.Vector);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddInequality(Inequality inequality, double[] vector)
    {
        var (room, reach, size) = (inequality.Constant, 0.0, 0.0);
        for (var k = 0; k < inequality.Weights.Length; k++)
        {
            room += inequality.Weights[k] * vector[inequality.Offset + k];
        }

        for (var i = 0; i < _free.Count; i++)
        {
            var k = _free[i] - inequality.Offset;
            var slope = _cone.Heads[i] = k >= 0 && k < inequality.Weights.Length ? inequality.Weights[k] * _tangent.Scales[i] : 0;
            (reach, size) = (reach + (slope < 0 ? -slope * Growth : slope * Shrinkage), size + Math.Abs(slope));
        }

        if (size > 0 && room < reach)
        {
            _program.AddCone();
            _program.Set(_program.Constant, Math.Max(room / size, 1e-7)); // Never quite on it, so that there is an interior.
            for (var i = 0; i < _free.Count; i++)
            {
                _program.Set(i, _cone.Heads[i] / size);
            }
        }
    }

    private Step ReadStep(Survey at, Aim aim, double penalty)
    {
        var (price, squaredLength) = (0.0, 0.0);
        Binding.Clear();
        for (var k = 0; k < _rows.Count; k++)
        {
            var multiplier = _rows[k].Unit * _solver.Multiplier(k);
            price += _rows[k].IsHeld ? multiplier : 0;
            if (multiplier > Binds)
            {
                _workingSet.Remember(_rows[k].Maximum);
                Binding.Add(_rows[k].Limit);
            }
        }

        double[] vector = [.. at.Candidate.Vector];
        for (var i = 0; i < _free.Count; i++)
        {
            vector[_free[i]] += Math.Clamp(_solver.X[i], -Shrinkage, Growth) * _tangent.Scales[i];
            squaredLength += _solver.X[i] * _solver.X[i];
        }

        var (t, v) = (_solver.X[CostColumn], Math.Max(0, _solver.X[ViolationColumn]));
        var promise = (t < 0 ? Math.Log(1 - t) : -Math.Log(1 + t)) + penalty * (aim.Violation(at) - Math.Log(1 + v));
        return new Step(at.Candidate.Layout.Confine(vector), promise, price, squaredLength);
    }

    private sealed record Row(Maximum Maximum, Limit Limit, double Unit, bool IsHeld);
}
