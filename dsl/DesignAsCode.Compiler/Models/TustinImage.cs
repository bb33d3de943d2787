using System.Numerics;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Models;

/// <summary>A compensator after Tustin's method. It is not rational in s, so it serves only in arithmetic on a sweep.</summary>
internal sealed class TustinImage(TransferFunction design, double sampleRate) : Response
{
    private readonly LoopTiming _timing = new(sampleRate, 0);

    // At Nyquist itself a strictly proper compensator is zero, and cannot be divided out.
    public override Band Band => new(0, 0.999 * _timing.Nyquist);

    public override Complex At(double omega) => design.At(_timing.Warp(omega));
}
