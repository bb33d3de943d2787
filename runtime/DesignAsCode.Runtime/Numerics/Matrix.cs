namespace DesignAsCode.Runtime;

/// <summary>Small dense matrices, for setting a run up. The runtime takes no dependencies.</summary>
internal static class Matrix
{
    public static double[,] Identity(int size)
    {
        var identity = new double[size, size];
        for (var k = 0; k < size; k++)
        {
            identity[k, k] = 1;
        }

        return identity;
    }

    public static double[,] Product(double[,] a, double[,] b, bool transposeB = false)
    {
        var product = new double[a.GetLength(0), b.GetLength(transposeB ? 0 : 1)];
        for (var row = 0; row < product.GetLength(0); row++)
        {
            for (var column = 0; column < product.GetLength(1); column++)
            {
                for (var k = 0; k < a.GetLength(1); k++)
                {
                    product[row, column] += a[row, k] * (transposeB ? b[column, k] : b[k, column]);
                }
            }
        }

        return product;
    }

    /// <summary>Adds <paramref name="factor"/> times b to a.</summary>
    public static void Add(double[,] a, double factor, double[,] b)
    {
        for (var row = 0; row < a.GetLength(0); row++)
        {
            for (var column = 0; column < a.GetLength(1); column++)
            {
                a[row, column] += factor * b[row, column];
            }
        }
    }

    /// <summary>
    /// Overwrites b with a^-1 b, and destroys a. Gauss-Jordan with row pivoting: a singular a leaves values that are not
    /// finite.
    /// </summary>
    public static void Solve(double[,] a, double[,] b)
    {
        var size = a.GetLength(0);
        for (var k = 0; k < size; k++)
        {
            var pivot = k;
            for (var row = k + 1; row < size; row++)
            {
                pivot = Math.Abs(a[row, k]) > Math.Abs(a[pivot, k]) ? row : pivot;
            }

            var scale = 1 / a[pivot, k];
            Promote(a, pivot, k, scale);
            Promote(b, pivot, k, scale);
            for (var row = 0; row < size; row++)
            {
                var factor = row == k ? 0 : a[row, k];
                SubtractRow(a, row, factor, k);
                SubtractRow(b, row, factor, k);
            }
        }
    }

    /// <summary>
    /// The lower factor of a covariance, by Cholesky's method. Directions that rounding has emptied are left out.
    /// </summary>
    public static double[,] Cholesky(double[,] covariance)
    {
        var size = covariance.GetLength(0);
        var root = new double[size, size];
        for (var column = 0; column < size; column++)
        {
            for (var row = column; row < size; row++)
            {
                var rest = covariance[row, column];
                for (var k = 0; k < column; k++)
                {
                    rest -= root[row, k] * root[column, k];
                }

                if (row == column && rest <= 1e-12 * covariance[row, row])
                {
                    break;
                }

                root[row, column] = row == column ? Math.Sqrt(rest) : rest / root[column, column];
            }
        }

        return root;
    }

    private static void Promote(double[,] matrix, int from, int to, double scale)
    {
        for (var column = 0; column < matrix.GetLength(1); column++)
        {
            (matrix[from, column], matrix[to, column]) = (matrix[to, column], matrix[from, column] * scale);
        }
    }

    private static void SubtractRow(double[,] matrix, int from, double factor, int row)
    {
        for (var column = 0; column < matrix.GetLength(1); column++)
        {
            matrix[from, column] -= factor * matrix[row, column];
        }
    }
}
