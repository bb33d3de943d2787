namespace DesignAsCode.Control.Cones;

internal enum ConeStatus
{
    Solved,

    /// <summary>The multipliers prove that no point lies in all the cones.</summary>
    Infeasible,

    /// <summary>The iterate is a ray that stays in the cones and lowers the cost without end.</summary>
    Unbounded,

    OutOfIterations,

    /// <summary>Rounding stopped progress. The last sound iterate is kept.</summary>
    NumericalFailure,
}

/// <summary>When a program counts as solved. The data are taken to be scaled to about 1.</summary>
/// <param name="Absolute">On the residuals, and on the duality gap.</param>
/// <param name="Relative">A share of the objective that is allowed on top of that.</param>
internal readonly record struct ConeTolerance(double Absolute, double Relative);
