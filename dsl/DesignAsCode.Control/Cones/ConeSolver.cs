using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DesignAsCode.Control.Cones;

/// <summary>
/// A primal-dual interior-point method for a <see cref="ConeProgram"/>: infeasible start, Nesterov-Todd scaling, Mehrotra's
/// predictor and corrector, dense normal equations. With s = A x + h in the cones and multipliers z, it drives
/// D x + c - A'z, A x + h - s and s'z to zero. It suits few unknowns and data scaled to about 1; the normal equations limit it
/// to some eight digits. It allocates only when a program has more cones than any before.
/// </summary>
internal sealed class ConeSolver(ConeProgram program)
{
    private const int MaxIterations = 60;
    /// <summary>The share of the way to the nearest cone's boundary that a step may go.</summary>
    private const double ToBoundary = 0.99;

    /// <summary>How far inside its cone each s starts, and with what share of the gap.</summary>
    private const double StartingDepth = 0.3;
    private const double StartingGap = 0.05;

    /// <summary>An iterate this many times larger than the data is a certificate of infeasibility or unboundedness.</summary>
    private const double Divergence = 1e7;

    private readonly int _size = program.Unknowns;
    private readonly double[] _dx = new double[program.Unknowns];
    private readonly double[] _dualResidual = new double[program.Unknowns];
    private readonly double[] _normal = new double[program.Unknowns * program.Unknowns];
    private readonly Lanes[] _sums = new Lanes[program.Unknowns * program.Unknowns];
    private Iterate[] _blocks = [];
    private Block[] _scaledColumns = [];
    private double _gap;

    public double[] X { get; } = new double[program.Unknowns];

    public double Objective { get; private set; }

    /// <summary>How much the objective would fall for each unit added to the cone's t.</summary>
    public double Multiplier(int cone) => _blocks[cone / Block.Width].Z.T[cone % Block.Width];

    public ConeStatus Solve(ConeTolerance tolerance)
    {
        Start();
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            if (Measure(tolerance) is { } status)
            {
                return status;
            }

            ScaleAndFactor();
            var shortfall = 1 - Math.Min(1, FindDirection());
            AimAtCentre(shortfall * shortfall * shortfall * _gap / (program.Blocks * Block.Width));
            var step = Math.Min(1, ToBoundary * FindDirection());
            if (!(step > 1e-12))
            {
                return ConeStatus.NumericalFailure;
            }

            Advance(step);
        }

        return ConeStatus.OutOfIterations;
    }

    /// <summary>x = 0, with s moved inside its cones and z on the central path through it.</summary>
    private void Start()
    {
        if (_blocks.Length < program.Blocks)
        {
            _blocks = new Iterate[2 * program.Blocks];
            _scaledColumns = new Block[_blocks.Length * _size];
        }

        Array.Clear(X);
        for (var b = 0; b < program.Blocks; b++)
        {
            var h = program.Columns[b * (_size + 1) + _size];
            var inside = Vector256.Sqrt(h.U * h.U + h.V * h.V) + Vector256.Create(StartingDepth);
            var s = new Block(Vector256.Max(h.T, inside), h.U, h.V);
            _blocks[b].S = s;
            _blocks[b].Z = Vector256.Create(StartingGap) / s.Determinant * new Block(s.T, -s.U, -s.V);
        }
    }

    /// <summary>Finds the residuals and the gap, and the status if they settle it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ConeStatus? Measure(ConeTolerance tolerance)
    {
        var pull = _sums.AsSpan(0, _size);
        pull.Clear();
        Lanes gap = default, primal = default, offset = default;
        for (var b = 0; b < program.Blocks; b++)
        {
            ref var block = ref _blocks[b];
            var columns = program.Columns.Slice(b * (_size + 1), _size + 1);
            var residual = columns[_size] - block.S;
            for (var j = 0; j < pull.Length; j++)
            {
                residual += Vector256.Create(X[j]) * columns[j];
                pull[j] += columns[j].Dot(block.Z);
            }

            block.Residual = residual;
            primal += residual.Dot(residual);
            gap += block.S.Dot(block.Z);
            offset += columns[_size].Dot(block.Z);
        }

        double objective = 0, dual = 0, force = 0;
        for (var j = 0; j < pull.Length; j++)
        {
            var total = Block.Sum(pull[j]);
            _dualResidual[j] = program.Curvature[j] * X[j] + program.Cost[j] - total;
            objective += (program.Cost[j] + program.Curvature[j] * X[j] / 2) * X[j];
            dual += Math.Abs(_dualResidual[j]);
            force += Math.Abs(total);
        }

        (_gap, Objective) = (Block.Sum(gap), objective);
        var (allowed, outside) = (tolerance.Absolute + tolerance.Relative * Math.Abs(objective), Math.Sqrt(Block.Sum(primal)));
        return _gap <= allowed && dual <= allowed && outside <= allowed ? ConeStatus.Solved
            : -Block.Sum(offset) > Divergence * force ? ConeStatus.Infeasible
            : -objective > Divergence * (1 + outside) ? ConeStatus.Unbounded
            : null;
    }

    /// <summary>Factors D + (W^-1 A)'(W^-1 A), and aims straight at zero gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScaleAndFactor()
    {
        Array.Clear(_sums);
        for (var b = 0; b < program.Blocks; b++)
        {
            ref var block = ref _blocks[b];
            var scaling = block.Scaling = new Scaling(block.S, block.Z);
            block.Lambda = scaling.Inverse(block.S);
            block.ScaledResidual = scaling.Inverse(block.Residual);
            block.Aim = default(Block) - block.Lambda;

            var columns = program.Columns.Slice(b * (_size + 1), _size);
            var scaled = _scaledColumns.AsSpan(b * _size, _size);
            for (var i = 0; i < scaled.Length; i++)
            {
                var column = scaled[i] = scaling.Inverse(columns[i]);
                var row = _sums.AsSpan(i * _size, i + 1);
                for (var j = 0; j < row.Length; j++)
                {
                    row[j] += column.Dot(scaled[j]);
                }
            }
        }

        for (var i = 0; i < _size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                _normal[i * _size + j] = Block.Sum(_sums[i * _size + j]);
            }

            _normal[i * _size + i] += program.Curvature[i];
        }

        Cholesky.Factor(_normal, _size);
    }

    /// <summary>
    /// The Newton direction with W^-1 ds + W dz = Aim. Returns the step along it that reaches a cone's boundary.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FindDirection()
    {
        var blocks = _blocks.AsSpan(0, program.Blocks);
        for (var j = 0; j < _size; j++)
        {
            Lanes sum = default;
            for (var b = 0; b < blocks.Length; b++)
            {
                sum += _scaledColumns[b * _size + j].Dot(blocks[b].Aim - blocks[b].ScaledResidual);
            }

            _dx[j] = Block.Sum(sum) - _dualResidual[j];
        }

        Cholesky.Solve(_normal, _dx);
        Lanes approach = default;
        for (var b = 0; b < blocks.Length; b++)
        {
            ref var block = ref blocks[b];
            var ds = block.ScaledResidual;
            for (var j = 0; j < _size; j++)
            {
                ds += Vector256.Create(_dx[j]) * _scaledColumns[b * _size + j];
            }

            block.ScaledDs = ds;
            approach = Vector256.Max(approach, Vector256.Max(block.Lambda.Approach(ds), block.Lambda.Approach(block.Aim - ds)));
        }

        return 1 / Math.Max(Math.Max(approach[0], approach[1]), Math.Max(approach[2], approach[3]));
    }

    /// <summary>Mehrotra's corrector: aim at the central path, less the second-order term of the direction just found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AimAtCentre(double gapPerCone)
    {
        var centre = new Block(Vector256.Create(gapPerCone), default, default);
        foreach (ref var block in _blocks.AsSpan(0, program.Blocks))
        {
            block.Aim += block.Lambda.Into(centre - block.ScaledDs.Times(block.Aim - block.ScaledDs));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(double step)
    {
        for (var b = 0; b < program.Blocks; b++)
        {
            ref var block = ref _blocks[b];
            var columns = program.Columns.Slice(b * (_size + 1), _size);
            var ds = block.Residual;
            for (var j = 0; j < columns.Length; j++)
            {
                ds += Vector256.Create(_dx[j]) * columns[j];
            }

            block.S += Vector256.Create(step) * ds;
            block.Z += Vector256.Create(step) * block.Scaling.Inverse(block.Aim - block.ScaledDs);
        }

        for (var j = 0; j < _size; j++)
        {
            X[j] += step * _dx[j];
        }
    }

    private struct Iterate
    {
        public Block S;
        public Block Z;
        public Block Residual;
        public Scaling Scaling;

        /// <summary>W z, which equals W^-1 s.</summary>
        public Block Lambda;
        public Block ScaledResidual;
        public Block Aim;
        public Block ScaledDs;
    }
}
