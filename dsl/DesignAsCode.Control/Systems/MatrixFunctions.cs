using MathNet.Numerics.LinearAlgebra;

namespace DesignAsCode.Control.Systems;

/// <summary>Small dense matrix functions that MathNet lacks.</summary>
public static class MatrixFunctions
{
    /// <summary>The matrix exponential, by scaling and squaring a Taylor series. Accurate relative to its norm, so balance the matrix first.</summary>
    public static double[,] Exp(double[,] a)
    {
        var matrix = Matrix<double>.Build.DenseOfArray(a);
        var squarings = Math.Clamp(Math.ILogB(matrix.L1Norm()), -2, 1024) + 2;
        matrix *= Math.ScaleB(1, -squarings);
        var sum = Matrix<double>.Build.DenseIdentity(matrix.RowCount);
        var term = sum;
        for (var n = 1; n <= 16; n++)
        {
            term = term * matrix / n;
            sum += term;
        }

        for (var n = 0; n < squarings; n++)
        {
            sum *= sum;
        }

        return sum.ToArray();
    }
}
