using System.Numerics;
using System.Runtime.CompilerServices;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis.Coefficients;
using DesignAsCode.Control.Synthesis.Formulas;
using DesignAsCode.Control.Synthesis.Scanning;
using DesignAsCode.Control.Synthesis.Steps;

namespace DesignAsCode.Control.Synthesis.Bounds;

/// <summary>The largest error of a transient. At each time that is a weighted sum of Re H, and H a ratio of two forms.</summary>
internal sealed class TransientBound : Bound
{
    private readonly TransientLimit _limit;
    private readonly Quadrature _quadrature;
    private readonly Form[] _forms;
    private readonly Corner _corner;
    private readonly Station[] _stations;

    /// <summary>H is this, at each station, times the form <see cref="_top"/> over <see cref="FormTable.Closed"/>.</summary>
    private readonly Complex[] _factors;
    private readonly int _top;

    /// <summary>Re H and its slope along each free coefficient, which all the cones of a round share.</summary>
    private (Tangent? Tangent, Candidate? At, double[] Real, double[][] Slopes) _linearised;

    /// <param name="bounds">With all its curves, so that its table has every form.</param>
    public TransientBound(TransientLimit limit, BoundSet bounds, SynthesisProblem problem)
    {
        var (transient, timing) = (limit.Transient, problem.Timing);
        (_limit, _quadrature) = (limit, new Quadrature(transient, timing, limit.From));
        (_top, var multiple) = transient.Disturbance is null ? bounds.Table.AddError() : (FormTable.Open, 1);
        _forms = bounds.Table.Forms;

        // The other bounds' weights are read here too, though not used, so the plant has to offer what they name.
        _corner = new Corner(new PlantOutline(problem.Corners[0] with { G = transient.G }, timing), bounds, timing, []);
        _stations = Array.ConvertAll(_quadrature.Omegas, omega => _corner.At(Math.Log(timing.Warp(omega))));
        _factors = Array.ConvertAll(_quadrature.Omegas, omega => multiple * (transient.Disturbance?.At(omega) ?? 1));
        Shape = new(true, true, problem.Observer is not null);
    }

    public override FormulaShape Shape { get; }

    public override bool HoldsAwayFromPeaks => true;

    /// <summary>The local maxima in time, the highest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Maximum> Maxima(Candidate candidate)
    {
        Span<Complex> values = stackalloc Complex[_forms.Length + 2];
        var real = new double[_stations.Length];
        for (var k = 0; k < real.Length; k++)
        {
            _stations[k].Evaluate(candidate, _forms, values);
            real[k] = (_factors[k] * values[_top] / values[FormTable.Closed]).Real;
        }

        var sizes = Array.ConvertAll(_quadrature.Errors(real), error => _limit.IsOvershoot ? -error : Math.Abs(error));
        List<Maximum> kept = [];
        for (var k = 0; k < sizes.Length; k++)
        {
            if (sizes[k] > 0 && (k == 0 || sizes[k] > sizes[k - 1]) && (k == sizes.Length - 1 || sizes[k] >= sizes[k + 1]))
            {
                MaximumFinder.Keep(new Maximum(this, _corner, _stations[0], sizes[k], Instant: k), kept);
            }
        }

        return kept;
    }

    /// <summary>A first-order model, which implies nothing: the true value judges the step.</summary>
    public override void Convexify(Maximum maximum, double level, Tangent tangent, Cone cone)
    {
        if (_linearised.Tangent != tangent || _linearised.At != tangent.Candidate)
        {
            Linearise(tangent);
        }

        var error = _quadrature.Error(maximum.Instant, _linearised.Real) / level;
        (cone.Head, cone.Tail) = _limit.IsOvershoot ? (1 + error, 0.0) : (1.0, error);
        for (var i = 0; i < cone.Heads.Length; i++)
        {
            var slope = _quadrature.Change(maximum.Instant, _linearised.Slopes[i]) / level;
            (cone.Heads[i], cone.Tails[i]) = _limit.IsOvershoot ? (slope, 0.0) : (0.0, slope);
        }
    }

    /// <summary>Only a simulation can judge a time response.</summary>
    public override Reading? Verify(ControlLoop loop, Lazy<Margins> margins) => null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Linearise(Tangent tangent)
    {
        var real = new double[_stations.Length];
        var slopes = Array.ConvertAll(tangent.Scales, _ => new double[real.Length]);
        Span<Complex> ofTop = stackalloc Complex[slopes.Length];
        Span<Complex> ofClosed = stackalloc Complex[slopes.Length];
        for (var k = 0; k < real.Length; k++)
        {
            tangent.MoveTo(_stations[k]);
            var over = 1 / tangent.Slopes(FormTable.Closed, ofClosed);
            var ratio = tangent.Slopes(_top, ofTop) * over;
            real[k] = (_factors[k] * ratio).Real;
            for (var i = 0; i < slopes.Length; i++)
            {
                slopes[i][k] = (_factors[k] * over * (ofTop[i] - ratio * ofClosed[i])).Real;
            }
        }

        _linearised = (tangent, tangent.Candidate, real, slopes);
    }
}
