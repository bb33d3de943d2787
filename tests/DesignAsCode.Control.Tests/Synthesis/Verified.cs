using System.Numerics;
using DesignAsCode.Control.Analysis;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Tests.Synthesis;

/// <summary>A synthesis and the verifier's figures for it, each at its worst corner.</summary>
internal sealed class Verified
{
    private readonly SynthesisProblem _problem;
    private readonly List<ControlLoop> _loops;

    /// <summary>Asserts the status, and stability at every corner.</summary>
    public Verified(SynthesisProblem problem, SynthesisStatus expected = SynthesisStatus.Solved)
    {
        (_problem, Result) = (problem, Synthesiser.Solve(problem));
        Assert.Equal(expected, Result.Status);
        _loops = [.. problem.Corners.Select(corner => new ControlLoop(corner, Result.Compensator!, problem.Timing))];
        Assert.All(_loops, loop => Assert.Equal(Stability.Stable, Verifier.Stability(loop).Verdict));
    }

    public SynthesisResult Result { get; }

    public TransferFunction K => Result.Compensator!.K;

    public TransferFunction Q => Result.Compensator!.Observer!.Q;

    public double IntegralGain => K.Numerator[0] / K.Denominator[1];

    /// <summary>Without the integrator.</summary>
    public Complex[] Poles => K.Denominator.Roots()[1..];

    public double Gamma => _problem.Minimize.Max(Peak);

    public double PhaseMargin => Margins.Min(margins => margins.PhaseDegrees!.Value.Value);

    public double GainMargin => Margins.Min(margins => margins.GainDecibels?.Value ?? double.PositiveInfinity);

    public IEnumerable<Margins> Margins => _loops.Select(Verifier.Margins);

    public double Peak(Formula formula) => Peak(new Peak(formula));

    public double Peak(Peak peak) => _loops.Max(loop => Verifier.Peak(loop, peak)!.Value.Value);
}
