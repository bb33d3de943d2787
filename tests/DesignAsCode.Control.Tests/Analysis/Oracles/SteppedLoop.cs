using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using MathNet.Numerics.LinearAlgebra;

namespace DesignAsCode.Control.Tests.Analysis.Oracles;

/// <summary>
/// A sampled loop in the time domain, block by block: a real state-space plant behind a hold and a delay line, and trapezoidal
/// integrators for K, Q and the inverse model. The delay after the hold must not be zero.
/// </summary>
internal sealed class SteppedLoop
{
    private readonly Block _plant, _k, _q, _inverse;
    private readonly int _samples;
    private readonly double[,] _beforeChange, _afterChange;

    public SteppedLoop(ControlLoop loop)
    {
        var period = 1 / loop.Timing.SampleRate!.Value;
        var delay = Math.Round(loop.Timing.Delay / period - 0.5, 12);
        var observer = loop.Compensator.Observer ?? new(TransferFunction.Constant(0), TransferFunction.Constant(1));
        _samples = (int)Math.Ceiling(delay);
        _plant = new((TransferFunction)loop.Plant.G, period, _samples);
        _k = new(loop.Compensator.K, period, _plant.End);
        _q = new(observer.Q, period, _k.End);
        _inverse = new(observer.InverseModel, period, _q.End);
        _beforeChange = Exp(_plant.WithHeldInput * (1 - (_samples - delay)));
        _afterChange = Exp(_plant.WithHeldInput * (_samples - delay));
    }

    public int Size => _inverse.End;

    /// <summary>The factor by which the slowest motion changes in one step.</summary>
    public double SpectralRadius()
    {
        var columns = Enumerable.Range(0, Size).Select(k =>
        {
            var state = new double[Size];
            state[k] = 1;
            Step(state, 0);
            return state;
        });
        var transition = Balanced(Matrix<double>.Build.DenseOfColumnArrays(columns));
        return transition.Evd(Symmetricity.Asymmetric).EigenValues.Max(z => z.Magnitude);
    }

    /// <summary>Advances one sample and returns the error. The state begins with the delay line, newest first.</summary>
    public double Step(double[] state, double reference)
    {
        var held = state[_samples - 1];
        var output = _plant.Output(state, held);
        var wanted = _k.Trapezoid(state, reference - output, advance: true);
        var estimate = _inverse.Trapezoid(state, output, advance: true);
        double atZero = _q.Trapezoid(state, 0, advance: false), through = _q.Trapezoid(state, 1, advance: false) - atZero;
        var duty = (wanted - atZero - through * estimate) / (1 - through);
        _q.Trapezoid(state, estimate - duty, advance: true);

        Array.Copy(state, 0, state, 1, _samples - 1);
        state[0] = duty;
        _plant.Hold(state, _beforeChange, held);
        _plant.Hold(state, _afterChange, state[_samples - 1]);
        return reference - output;
    }

    /// <summary>By scaling and squaring a Taylor series.</summary>
    private static double[,] Exp(Matrix<double> matrix)
    {
        var squarings = Math.Max(Math.ILogB(matrix.L1Norm()), -2) + 2;
        var sum = Matrix<double>.Build.DenseIdentity(matrix.RowCount);
        var term = sum;
        for (var n = 1; n <= 16; n++)
        {
            term = term * matrix / Math.ScaleB(n, squarings);
            sum += term;
        }

        for (var n = 0; n < squarings; n++)
        {
            sum *= sum;
        }

        return sum.ToArray();
    }

    private static Matrix<double> Balanced(Matrix<double> matrix)
    {
        for (var pass = 0; pass < 4 * matrix.RowCount; pass++)
        {
            var k = pass % matrix.RowCount;
            var scale = Math.Sqrt((matrix.Row(k).L1Norm() + 1e-9) / (matrix.Column(k).L1Norm() + 1e-9));
            matrix.SetColumn(k, matrix.Column(k) * scale);
            matrix.SetRow(k, matrix.Row(k) / scale);
        }

        return matrix;
    }

    /// <summary>A companion form, with time in periods, whose states start at an offset in the loop's.</summary>
    private sealed class Block
    {
        private readonly int _start, _order;
        private readonly double[] _c, _scratch;
        private readonly double _d;
        private readonly double[,] _halfStep;

        public Block(TransferFunction system, double period, int start)
        {
            var (top, bottom) = (system.Monic().Numerator, system.Monic().Denominator);
            (_start, _order, _d) = (start, bottom.Degree, top[bottom.Degree]);
            (_c, _scratch) = (new double[_order], new double[_order + 1]);
            var lowest = bottom.LowestPower;
            var scale = lowest == _order ? 1 / period : Math.Pow(Math.Abs(bottom[lowest]), 1.0 / (_order - lowest));
            WithHeldInput = Matrix<double>.Build.Dense(_order + 1, _order + 1);
            for (var k = 0; k < _order; k++)
            {
                WithHeldInput[k, k + 1] = scale * period;
                WithHeldInput[_order - 1, k] -= scale * period * bottom[k] * Math.Pow(scale, k - _order);
                _c[k] = (top[k] - _d * bottom[k]) * Math.Pow(scale, k - _order);
            }

            _halfStep = (Matrix<double>.Build.DenseIdentity(_order + 1) - WithHeldInput / 2).Inverse().ToArray();
        }

        /// <summary>The state matrix, with the input as a last state that does not change.</summary>
        public Matrix<double> WithHeldInput { get; }

        public int End => _start + _order;

        public double Output(double[] state, double input) => Output(state.AsSpan(_start, _order), input);

        public void Hold(double[] state, double[,] transition, double input) =>
            Apply(transition, state, input).CopyTo(state.AsSpan(_start));

        /// <summary>The implicit midpoint rule, which is Tustin's for a linear system.</summary>
        public double Trapezoid(double[] state, double input, bool advance)
        {
            var middle = Apply(_halfStep, state, input);
            for (var k = 0; advance && k < _order; k++)
            {
                state[_start + k] = 2 * middle[k] - state[_start + k];
            }

            return Output(middle, input);
        }

        private double Output(Span<double> states, double input)
        {
            var output = _d * input;
            for (var k = 0; k < _order; k++)
            {
                output += _c[k] * states[k];
            }

            return output;
        }

        private Span<double> Apply(double[,] matrix, double[] state, double input)
        {
            for (var i = 0; i < _order; i++)
            {
                _scratch[i] = matrix[i, _order] * input;
                for (var k = 0; k < _order; k++)
                {
                    _scratch[i] += matrix[i, k] * state[_start + k];
                }
            }

            return _scratch.AsSpan(0, _order);
        }
    }
}
