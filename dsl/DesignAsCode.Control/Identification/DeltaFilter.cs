using System.Runtime.CompilerServices;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// A state-variable filter: gives delta^k x / D(delta) for each k up to the degree of a monic D, block after block.
/// </summary>
internal sealed class DeltaFilter
{
    private readonly double[] _denominator;
    private readonly double[] _state;

    public DeltaFilter(Polynomial denominator, int blockLength)
    {
        _denominator = denominator.Rising[..^1].ToArray();
        _state = new double[_denominator.Length + 1];
        Outputs = Array.ConvertAll(_state, _ => new double[blockLength]);
    }

    /// <summary>For each power of delta, the last block.</summary>
    public double[][] Outputs { get; }

    public bool IsAtRest => Array.TrueForAll(_state, value => value == 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(ReadOnlySpan<double> input, double gain = 1)
    {
        var (denominator, state, outputs) = (_denominator, _state, Outputs);
        for (var t = 0; t < input.Length; t++)
        {
            var highest = gain * input[t];
            for (var k = 0; k < denominator.Length; k++)
            {
                highest -= denominator[k] * state[k];
            }

            state[^1] = outputs[^1][t] = highest;
            for (var k = 0; k < denominator.Length; k++)
            {
                outputs[k][t] = state[k];
                state[k] += state[k + 1];
            }
        }

        // A response that has died away would go on in slow subnormal arithmetic.
        if (Array.TrueForAll(state, value => Math.Abs(value) < 1e-30))
        {
            Array.Clear(state);
        }
    }
}
