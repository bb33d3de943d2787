namespace DesignAsCode.Control.Synthesis.Coefficients;

/// <summary>Constant + the sum of Weights[k] * coefficient[Offset + k] must not be negative.</summary>
internal sealed record Inequality(int Offset, double[] Weights, double Constant = 0);
