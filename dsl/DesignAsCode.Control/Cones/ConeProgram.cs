using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DesignAsCode.Control.Cones;

/// <summary>
/// Minimise the sum of Cost[i] x[i] + Curvature[i] x[i]^2 / 2, subject to cones |u(x) + j v(x)| &lt;= t(x) with t, u and v
/// affine. A cone without u and v is a linear inequality. The storage is kept from one program to the next.
/// </summary>
internal sealed class ConeProgram(int unknowns)
{
    private Block[] _columns = [];

    public int Unknowns { get; } = unknowns;

    /// <summary>The column that holds the constant terms.</summary>
    public int Constant => Unknowns;

    public double[] Cost { get; } = new double[unknowns];

    /// <summary>Not negative.</summary>
    public double[] Curvature { get; } = new double[unknowns];

    public int Cones { get; private set; }

    public int Blocks => (Cones + Block.Width - 1) / Block.Width;

    /// <summary>For each block of cones, a column for each unknown and then the constants.</summary>
    public ReadOnlySpan<Block> Columns => _columns.AsSpan(0, Blocks * (Unknowns + 1));

    public void RemoveCones() => Cones = 0;

    /// <summary>Adds the cone 0 &lt;= 1, for <see cref="Set"/> to fill in. Spare lanes of the last block hold the same.</summary>
    public void AddCone()
    {
        if (Cones++ % Block.Width != 0)
        {
            return;
        }

        var end = Blocks * (Unknowns + 1);
        if (end > _columns.Length)
        {
            Array.Resize(ref _columns, 4 * end);
        }

        Array.Clear(_columns, end - Unknowns - 1, Unknowns);
        _columns[end - 1] = new Block(Vector256<double>.One, default, default);
    }

    /// <summary>Sets the coefficients of one unknown, or the <see cref="Constant"/> terms, in the newest cone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int column, double t, double u = 0, double v = 0)
    {
        var (block, lane) = ((Cones - 1) / Block.Width, (Cones - 1) % Block.Width);
        var entries = MemoryMarshal.Cast<Block, double>(_columns.AsSpan(block * (Unknowns + 1) + column, 1));
        entries[lane] = t;
        entries[Block.Width + lane] = u;
        entries[2 * Block.Width + lane] = v;
    }
}
