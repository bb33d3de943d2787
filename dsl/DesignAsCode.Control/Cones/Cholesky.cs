using System.Runtime.CompilerServices;

namespace DesignAsCode.Control.Cones;

/// <summary>L D L' factors of a small dense symmetric matrix, in place in its lower triangle, row by row.</summary>
internal static class Cholesky
{
    /// <summary>A pivot that rounding has wiped out is raised to this share of its diagonal entry.</summary>
    private const double SmallestPivot = 1e-14;

    /// <summary>Leaves L below the diagonal and the reciprocal of D on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Factor(Span<double> matrix, int size)
    {
        for (var i = 0; i < size; i++)
        {
            var row = matrix.Slice(i * size, i + 1);
            for (var j = 0; j < i; j++)
            {
                var entry = row[j];
                for (var k = 0; k < j; k++)
                {
                    entry -= row[k] * matrix[j * size + k];
                }

                row[j] = entry;
            }

            var pivot = row[i];
            for (var j = 0; j < i; j++)
            {
                var entry = row[j] * matrix[j * size + j];
                pivot -= entry * row[j];
                row[j] = entry;
            }

            row[i] = 1 / Math.Max(pivot, SmallestPivot * row[i] + 1e-30);
        }
    }

    /// <summary>Overwrites the right-hand side with the solution, given what <see cref="Factor"/> left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(ReadOnlySpan<double> factors, Span<double> vector)
    {
        var size = vector.Length;
        for (var i = 0; i < size; i++)
        {
            var entry = vector[i];
            for (var k = 0; k < i; k++)
            {
                entry -= factors[i * size + k] * vector[k];
            }

            vector[i] = entry;
        }

        for (var i = size - 1; i >= 0; i--)
        {
            var entry = vector[i] * factors[i * size + i];
            for (var k = i + 1; k < size; k++)
            {
                entry -= factors[k * size + i] * vector[k];
            }

            vector[i] = entry;
        }
    }
}
