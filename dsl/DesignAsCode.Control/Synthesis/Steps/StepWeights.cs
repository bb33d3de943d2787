namespace DesignAsCode.Control.Synthesis.Steps;

/// <summary>The two weights in a <see cref="Subproblem"/>'s cost, adapted from round to round.</summary>
internal sealed class StepWeights
{
    private const double LeastStiffness = 1e-5;
    private const double MostStiffness = 1e6;
    private const double LeastPenalty = 0.1;
    private const double MostPenalty = 1e4;

    /// <summary>On the squared length of a step.</summary>
    public double Stiffness { get; private set; } = 0.03;

    /// <summary>On the violation of the held limits.</summary>
    public double Penalty { get; private set; } = 10;

    public bool IsStuck => Stiffness > MostStiffness;

    /// <summary>
    /// The stiffness moves as in Levenberg and Marquardt's method; after a failure, at least to where it begins to shorten the
    /// step. The penalty stays at twice the limits' multipliers: less would trade them for cost, and more would refuse
    /// good steps for small violations.
    /// </summary>
    /// <param name="quality">The share of the predicted fall that the step achieved.</param>
    /// <param name="holds">Whether the limits held where it began.</param>
    public void Update(Step step, double quality, bool holds)
    {
        Stiffness = quality switch
        {
            > 0.7 => Math.Max(Stiffness / 4, LeastStiffness),
            > 0.3 => Stiffness * 0.8,
            > 0 => Stiffness * 2,
            _ => Math.Max(Stiffness * 4, Math.Min(step.PredictedFall / step.SquaredLength, 1e3 * Stiffness)),
        };
        Penalty = Math.Max(Math.Min(2 * step.Price, MostPenalty), holds ? Math.Max(LeastPenalty, Penalty / 2) : Penalty);
    }

    /// <summary>Makes what is left of a violation worth removing. False once that has been tried to the full.</summary>
    public bool RaisePenalty()
    {
        (Penalty, Stiffness) = (10 * Penalty, Math.Min(Stiffness, 1));
        return Penalty <= 10 * MostPenalty;
    }
}
