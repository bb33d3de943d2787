using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DesignAsCode.Control.Cones;

/// <summary>The Nesterov-Todd scaling W of a block: the symmetric map of each cone onto itself with W z = W^-1 s.</summary>
internal readonly struct Scaling
{
    private readonly Block _axis;
    private readonly Lanes _shrink;
    private readonly Lanes _bend;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Scaling(in Block s, in Block z)
    {
        var (sizeOfS, sizeOfZ) = (Vector256.Sqrt(s.Determinant), Vector256.Sqrt(z.Determinant));
        var unitS = Lanes.One / sizeOfS * s;
        var unitZ = Lanes.One / sizeOfZ * z;
        var length = Vector256.Sqrt((Lanes.One + unitS.Dot(unitZ)) * 2);
        _axis = Lanes.One / length * new Block(unitS.T + unitZ.T, unitS.U - unitZ.U, unitS.V - unitZ.V);
        _shrink = Vector256.Sqrt(sizeOfZ / sizeOfS);
        _bend = Lanes.One / (Lanes.One + _axis.T);
    }

    /// <summary>W^-1 a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block Inverse(in Block a)
    {
        var along = _axis.U * a.U + _axis.V * a.V;
        var shift = along * _bend - a.T;
        return _shrink * new Block(_axis.T * a.T - along, a.U + shift * _axis.U, a.V + shift * _axis.V);
    }
}
