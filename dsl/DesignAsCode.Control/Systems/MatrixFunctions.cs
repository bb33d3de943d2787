namespace DesignAsCode.Control.Systems;

/// <summary>Small dense matrix functions that MathNet lacks.</summary>
public static class MatrixFunctions
{
    public static double[,] Exp(double[,] a) => throw new NotImplementedException();
}
