using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// Runs a model's one-step predictor over a record, which may come in pieces, and keeps only the Gauss-Newton normal equations
/// of its errors. Time is linear in the samples, and memory does not depend on them.
/// </summary>
internal sealed class PredictionErrors
{
    private const int BlockLength = 256;

    /// <summary>On the scaled equations. It keeps them solvable when the order is too high or an input is idle.</summary>
    private const double Ridge = 1e-12;

    private readonly DeltaFilter _output;
    private readonly DeltaFilter[] _inputs;
    private readonly DeltaFilter _transient;
    private readonly DeltaFilter _noise;
    private readonly double[] _impulse = new double[BlockLength];
    private readonly double[] _errors = new double[BlockLength];

    /// <summary>Minus the gradient of the error for each parameter, and last the error.</summary>
    private readonly double[][] _columns;
    private readonly double[,] _products;
    private double _outputSum;
    private double _outputSquares;

    public PredictionErrors(ArmaxModel model)
    {
        Model = model;
        var (c, delayed) = (model.C, model.C * ArmaxModel.Z);
        (_output, _noise, _transient) = (new(c, BlockLength), new(c, BlockLength), new(delayed, BlockLength));
        _inputs = Array.ConvertAll(model.Degrees, degree => new DeltaFilter(degree > model.Order ? delayed : c, BlockLength));
        _impulse[0] = 1;
        _columns =
        [
            .. _output.Outputs[..^1],
            .. _inputs.SelectMany((filter, input) => filter.Outputs[..(model.Degrees[input] + 1)]),
            .. _transient.Outputs,
            [.. Enumerable.Repeat(1.0, BlockLength)],
            .. _noise.Outputs[..^1],
            _errors,
        ];
        _products = new double[_columns.Length, _columns.Length];
    }

    public ArmaxModel Model { get; }

    public int Count { get; private set; }

    /// <summary>The sum of the squared errors.</summary>
    public double Loss => _products[_columns.Length - 1, _columns.Length - 1];

    /// <summary>The sum of the squares of the output about its mean.</summary>
    public double OutputSpread => _outputSquares - _outputSum * _outputSum / Count;

    public static PredictionErrors Of(ArmaxModel model, Signals signals) => new PredictionErrors(model).Add(signals);

    /// <summary>Goes on from where the last piece ended.</summary>
    public PredictionErrors Add(Signals signals)
    {
        for (var start = 0; start < signals.Length; start += BlockLength)
        {
            AddBlock(signals, start, Math.Min(BlockLength, signals.Length - start));
        }

        return this;
    }

    /// <summary>The change of the free parameters that minimises the linearised loss, and the loss that it leaves.</summary>
    public (double[] Step, double Loss) Solve(Range free)
    {
        var step = new double[Model.Parameters.Length];
        var (first, count) = free.GetOffsetAndLength(step.Length);
        var gradient = CreateVector.Dense(count, k => _products[step.Length, first + k]);
        var solution = Solver(free)(gradient);
        solution.ToArray().CopyTo(step, first);
        return (step, Math.Max(Loss - solution.DotProduct(gradient), 1e-14 * Loss));
    }

    /// <summary>
    /// Multiplies by the inverse of the normal equations, which is the covariance of the parameters for errors of unit
    /// variance.
    /// </summary>
    public Func<Vector<double>, Vector<double>> Solver(Range free)
    {
        var (first, count) = free.GetOffsetAndLength(Model.Parameters.Length);
        var scales = CreateVector.Dense(
            count, k => _products[first + k, first + k] is > 0 and var square ? 1 / Math.Sqrt(square) : 1);
        var factors = CreateMatrix.Dense(
            count,
            count,
            (i, k) => _products[first + Math.Max(i, k), first + Math.Min(i, k)] * scales[i] * scales[k] + (i == k ? Ridge : 0))
            .LU();
        return right => factors.Solve(right.PointwiseMultiply(scales)).PointwiseMultiply(scales);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBlock(Signals signals, int start, int length)
    {
        var output = signals.Output.Span.Slice(start, length);
        _output.Run(output, gain: -1);
        for (var input = 0; input < _inputs.Length; input++)
        {
            _inputs[input].Run(signals.Inputs[input].Span.Slice(start, length));
        }

        // The unknown past is an impulse at the first sample, with parameters of its own. It is passed over once it is gone.
        var (skipFrom, skipCount) = Count > 0 && _transient.IsAtRest
            ? Model.Transient.GetOffsetAndLength(_columns.Length)
            : (0, 0);
        if (skipCount == 0)
        {
            _transient.Run(_impulse.AsSpan(0, length));
            _impulse[0] = 0;
        }

        var errors = _errors.AsSpan(0, length);
        errors.Clear();
        Subtract(errors, 1, _output.Outputs[^1]);
        for (var k = 0; k < Model.Parameters.Length - Model.Order; k++)
        {
            Subtract(errors, IsSkipped(k) ? 0 : Model.Parameters[k], _columns[k]);
        }

        _noise.Run(errors);
        for (var i = 0; i < _columns.Length; i++)
        {
            for (var k = 0; k <= i && !IsSkipped(i); k++)
            {
                _products[i, k] += IsSkipped(k) ? 0 : Dot(_columns[i].AsSpan(0, length), _columns[k]);
            }
        }

        _outputSum += Dot(output, _columns[^(Model.Order + 2)]);
        _outputSquares += Dot(output, output);
        Count += length;

        bool IsSkipped(int column) => column >= skipFrom && column < skipFrom + skipCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Subtract(Span<double> from, double factor, ReadOnlySpan<double> column)
    {
        var lanes = MemoryMarshal.Cast<double, Vector256<double>>(from);
        var others = MemoryMarshal.Cast<double, Vector256<double>>(column);
        for (var k = 0; k < lanes.Length; k++)
        {
            lanes[k] -= factor * others[k];
        }

        for (var t = lanes.Length * Vector256<double>.Count; t < from.Length; t++)
        {
            from[t] -= factor * column[t];
        }
    }

    /// <summary>In vectors of a fixed width, so that the sum is the same on every processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var left = MemoryMarshal.Cast<double, Vector256<double>>(a);
        var right = MemoryMarshal.Cast<double, Vector256<double>>(b);
        Vector256<double> even = default, odd = default;
        var k = 0;
        for (; k + 1 < left.Length; k += 2)
        {
            even += left[k] * right[k];
            odd += left[k + 1] * right[k + 1];
        }

        var lanes = even + odd;
        var sum = lanes[0] + lanes[1] + lanes[2] + lanes[3];
        for (var t = k * Vector256<double>.Count; t < a.Length; t++)
        {
            sum += a[t] * b[t];
        }

        return sum;
    }
}
