using System.Numerics;

namespace DesignAsCode.Control.Identification;

/// <summary>A maximal-length binary sequence from a Galois shift register. It repeats after 2^degree - 1 values.</summary>
internal sealed class Prbs
{
    public const int LowestDegree = 7;

    /// <summary>A primitive polynomial for each degree up to 31: bit k stands for x^(k+1).</summary>
    private static readonly uint[] Polynomials =
    [
        0x60, 0xB8, 0x110, 0x240, 0x500, 0x829, 0x100D, 0x2015, 0x6000, 0xD008, 0x12000, 0x20400,
        0x40023, 0x90000, 0x140000, 0x300000, 0x420000, 0xE10000, 0x1200000, 0x2000023, 0x4000013,
        0x9000000, 0x14000000, 0x20000029, 0x48000000,
    ];

    private readonly uint _taps;
    private uint _state;

    /// <param name="random">Picks the place in the sequence at which to begin.</param>
    public Prbs(int degree, Random random)
    {
        _taps = Taps(degree);
        _state = (uint)random.NextInt64(1, 1L << degree);
    }

    public static uint Taps(int degree) => Polynomials[degree - LowestDegree];

    /// <summary>The lowest degree whose sequence does not repeat within so many values.</summary>
    public static int DegreeFor(int samples) => Math.Max(LowestDegree, BitOperations.Log2((uint)samples) + 1);

    /// <summary>+1 or -1.</summary>
    public int Next()
    {
        var bit = _state & 1;
        _state = (_state >> 1) ^ (bit * _taps);
        return 2 * (int)bit - 1;
    }
}
