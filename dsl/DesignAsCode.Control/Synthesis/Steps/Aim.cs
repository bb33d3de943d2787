using DesignAsCode.Control.Synthesis.Bounds;
using DesignAsCode.Control.Synthesis.Scanning;

namespace DesignAsCode.Control.Synthesis.Steps;

/// <summary>
/// Lower the worst of some bounds, each relative to its level, while holding others. All figures are natural logarithms.
/// </summary>
/// <param name="Lowered">With none, raise the integral gain, times the observer's bandwidth if Q is free.</param>
/// <param name="Enough">Stop once the cost is down to this.</param>
internal sealed record Aim(List<Limit> Lowered, List<Limit> Held, double Enough = double.NegativeInfinity)
{
    /// <summary>Limits are aimed under by this share, so that they still hold with float32 coefficients.</summary>
    public const double Backoff = 2e-4;

    /// <summary>How much of the back-off a finished search may use up.</summary>
    public const double Leeway = Backoff / 2;

    /// <summary>An excess this small is rounding: T(0) is exactly 1, and peak(T) &lt;= 1 can be met.</summary>
    public const double Rounding = 1e-12;

    public bool RaisesGain => Lowered.Count == 0;

    public double Cost(Survey survey) => RaisesGain
        ? Math.Log((survey.Candidate.Layout.Numerator is null ? 1 : survey.Candidate.M[1]) / survey.Candidate.IntegralGain)
        : Excess(Lowered, survey);

    public double Violation(Survey survey) => Math.Max(0, Excess(Held, survey) + Backoff);

    public double Merit(Survey survey, double penalty) => Cost(survey) + penalty * Violation(survey);

    public bool Holds(Survey survey) => Violation(survey) <= Leeway;

    /// <summary>The one of lower cost, if both hold; otherwise the one nearer to holding.</summary>
    public Survey Better(Survey a, Survey b) => (Holds(a) ? Holds(b) && Cost(b) < Cost(a) : Violation(b) < Violation(a)) ? b : a;

    /// <summary>The part of the aim that a stage can move; null if it can lower nothing.</summary>
    public Aim? For(Stage stage)
    {
        var part = this with { Lowered = Lowered.FindAll(Moves), Held = Held.FindAll(Moves) };
        return part.RaisesGain == RaisesGain ? part : null;

        bool Moves(Limit limit) => stage == Stage.K ? limit.Bound.Shape.DependsOnK : limit.Bound.Shape.DependsOnQ;
    }

    public static bool Meets(List<Limit> limits, Survey survey) => Excess(limits, survey) <= Rounding;

    /// <summary>The logarithm of the worst value over its level.</summary>
    public static double Excess(List<Limit> limits, Survey survey)
    {
        var worst = 1e-100;
        foreach (var limit in limits)
        {
            worst = Math.Max(worst, survey.Value(limit.Bound) / limit.Level);
        }

        return Math.Log(worst);
    }
}
